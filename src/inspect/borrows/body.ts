// One function's MIR, with the questions that the analysis asks of it.
import {
  isWithin,
  type MirFunction,
  type MirPlace,
  type MirSpan,
  type MirStatement,
} from '../mir/mir-types.ts';
import type { LineIndex } from '../mir/positions.ts';
import type { FileRange } from '../../toolchain/types.ts';
import type { Site } from './borrow-report.ts';

/** The names of each struct's fields, by the struct's name. */
export type FieldNames = ReadonlyMap<string, string[]>;

export const quoted = (code: string): string => `\`${code}\``;

/** Removes generic arguments, however deeply they nest. */
export function withoutGenerics(path: string): string {
  const shorter = path.replaceAll('->', '').replace(/(::)?<[^<>]*>/g, '');
  return shorter === path ? path : withoutGenerics(shorter);
}

export const lastName = (path: string): string => withoutGenerics(path).split('::').at(-1) ?? '';

/** MIR numbers fields, except where it builds a struct. */
export function fieldNamesIn(functions: readonly MirFunction[]): FieldNames {
  const names = new Map<string, string[]>();
  for (const { text } of functions.flatMap(({ statements }) => statements)) {
    const [, type, fields = ''] =
      /^\S+ = ([^{"]+) \{ ([^"]*) \}$/.exec(text.replace(/"(?:[^"\\]|\\.)*"/g, '')) ?? [];
    const found = [...fields.matchAll(/(?:^|, )([\p{XID_Continue}#]+): /gu)];
    if (type)
      names.set(
        lastName(type),
        found.map(([, name = '']) => name),
      );
  }
  return names;
}

/** The part of a range that is on its first line. A closure is shown by its head. */
export function siteOf(range: FileRange, source: LineIndex): Site {
  const text = source.textOf(range);
  const [shown = ''] = /^(?:async )?(?:move )?\|[^|\n]*\||^[^\r\n]*/.exec(text) ?? [];
  return { line: source.spanOf(range).line, start: range.start, end: range.start + shown.length };
}

/** A call or a drop happens where its text ends. A jump, or the start of a scope, is on no line. */
function lineOf({ kind, text, cleanup, borrow }: MirStatement, span?: MirSpan): number | undefined {
  if (!span || cleanup || kind === 'live' || kind === 'other') return undefined;
  if (text.endsWith(' = const ()') || text.startsWith('FakeRead(ForLet')) return undefined;
  return kind === 'mention' || kind === 'branch' || borrow || text.includes(' = {')
    ? span.line
    : span.endLine;
}

export const placesOf = ({
  moves,
  reads,
  borrow,
  subject,
  kind,
  assigns,
}: MirStatement): MirPlace[] => [
  ...moves,
  ...reads,
  ...(borrow ? [borrow.place] : []),
  ...(subject && (kind === 'drop' || kind === 'mention') ? [subject] : []),
  ...(assigns?.path.includes('*') ? [assigns] : []),
];

export class Body {
  readonly mir: MirFunction;
  readonly source: LineIndex;
  /** Where each statement is, as far as that is known. */
  readonly spans: (MirSpan | undefined)[];
  /** The line of each statement. */
  readonly lines: (number | undefined)[];
  /** The statements of each line that has any. */
  readonly byLine = new Map<number, number[]>();
  readonly #fields: FieldNames;
  readonly #regions = new Map<number, Set<number>>();

  constructor(mir: MirFunction, source: LineIndex, fields: FieldNames) {
    this.mir = mir;
    this.source = source;
    this.#fields = fields;
    this.spans = mir.statements.map(({ span }, at) => span ?? this.#inMacroCall(at));
    this.lines = mir.statements.map((statement, at) => lineOf(statement, this.spans[at]));
    for (const [at, line] of this.lines.entries()) {
      if (line)
        this.byLine
          .set(line, this.byLine.get(line) ?? [])
          .get(line)
          ?.push(at);
    }
  }

  /**
   * A macro such as `assert_eq!` borrows its arguments in its own code, where the dump gives only
   * the macro's file. The variable is then the next of its name in a macro's call.
   */
  #inMacroCall(statement: number): MirSpan | undefined {
    const { statements, variables, span } = this.mir;
    const own = statements[statement];
    const [variable] =
      own && !own.cleanup
        ? placesOf(own).flatMap((place) => variables[this.ownerOf(place)] ?? [])
        : [];
    if (!variable) return undefined;
    let from = span.start;
    const seen = new Set([statement]);
    for (const at of seen) {
      const before = statements[at] as MirStatement;
      if (before.span && lineOf(before, before.span)) {
        from = this.source.startsOf(span.file)[before.span.line - 1] ?? from;
        break;
      }
      const earlier = statements[at - 1]?.next.includes(at)
        ? at - 1
        : statements.findIndex(({ next }) => next.includes(at));
      if (earlier >= 0) seen.add(earlier);
    }
    const name = variable.name.split('.')[0] ?? '';
    const argument = new RegExp(
      `\\w!\\s*[([{](?:"(?:[^"\\\\]|\\\\.)*"|[^;"])*?(?<![\\w.])${name}(?!\\w)`,
      'u',
    );
    const found = argument.exec(this.source.textOf({ ...span, start: from }));
    if (!found) return undefined;
    const end = from + found.index + found[0].length;
    return this.source.spanOf({ file: span.file, start: end - name.length, end });
  }

  /** The index of the variable that a place is in, or -1 for a temporary. */
  ownerOf(place: MirPlace): number {
    return this.mir.variables.findIndex((variable) => isWithin(place, variable.place));
  }

  /** The regions in a local's type. A closure's or an `impl Trait`'s are those of what made it. */
  regionsOf(local: number): ReadonlySet<number> {
    const { locals, statements } = this.mir;
    let regions = this.#regions.get(local);
    if (regions) return regions;
    regions = new Set(locals[local]?.regions);
    this.#regions.set(local, regions);
    if (!/\{(closure|async)|\bimpl /.test(locals[local]?.type ?? '')) return regions;
    const makers = statements.filter(({ assigns }) => assigns?.local === local);
    for (const place of makers.flatMap(({ moves, reads }) => [...moves, ...reads])) {
      for (const region of this.regionsOf(place.local)) regions.add(region);
    }
    return regions;
  }

  /** The statements that can follow `from` while `goesOn` holds of them, nearest first. */
  following(from: number, goesOn: (at: number) => boolean): number[] {
    const seen = new Set<number>();
    const visit = (at: number): void => {
      for (const next of this.mir.statements[at]?.next ?? []) if (goesOn(next)) seen.add(next);
    };
    visit(from);
    for (const at of seen) visit(at);
    return [...seen];
  }

  /** Where a statement is. One in a macro's own code is put with the last before it that is not. */
  siteAt(statement: number): Site {
    const span = this.spans.findLast((each, at) => at <= statement && each);
    return siteOf(span ?? this.mir.span, this.source);
  }

  /** A place in words: "`point.x`", or "part of `shape`" where it has no name. */
  nameOf(place: MirPlace, statement: number): string {
    const variable = this.mir.variables[this.ownerOf(place)];
    if (!variable) return 'a temporary value';
    const { span } = this.mir.statements[statement] ?? {};
    const written = span ? this.source.textOf(span).replace(/^&\s*(mut\s+)?/, '') : '';
    const spelled = written.startsWith(`${variable.name}.`)
      ? written.slice(variable.name.length + 1).split(/[.[]/)
      : [];
    let { name, type } = variable;
    const skipped = variable.place.path.length;
    const steps = place.path.slice(skipped);
    for (const [at, step] of steps.entries()) {
      type = type.replace(/^&('\w+ )?(mut )?|^std::boxed::Box<(?=.*>$)/, '');
      if (step === '*') continue;
      if (step.startsWith('[')) return `an element of ${quoted(name)}`;
      const position = step.slice(1);
      const known = this.#fields.get(lastName(type))?.[Number(position)];
      const field =
        spelled.shift() ?? (type.startsWith('(') || /^\D/.test(position) ? position : known);
      if (!step.startsWith('.') || !/^[\p{XID_Continue}]+$/u.test(field ?? '')) {
        return `part of ${quoted(name)}`;
      }
      name += `.${field}`;
      type = place.types[skipped + at] ?? '';
    }
    return quoted(steps.at(-1) === '*' ? `*${name}` : name);
  }
}
