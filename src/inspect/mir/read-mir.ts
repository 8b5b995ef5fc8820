// Reads the text of `-Zdump-mir=nll`. Its form is that of the packed compiler, and is not stable.
import type { Files, MirDump } from '../../toolchain/types.ts';
import {
  spanHolds,
  type MirFunction,
  type MirLocal,
  type MirRegion,
  type MirSpan,
  type MirStatement,
  type MirVariable,
} from './mir-types.ts';
import { LineIndex, locatorOf, type Locate } from './positions.ts';
import { parseStatement, placeAt, withoutRegions } from './statement.ts';

const CODE_LINE = /^\s*(.*);\s*\/\/ (?:return place )?(?:in )?scope (\d+) at (.*)$/;

const localOf = (type: string, span?: MirSpan): MirLocal => ({
  type: withoutRegions(type),
  regions: [...type.matchAll(/'\?(\d+)/g)].map(([, region]) => Number(region)),
  span,
});

/** `blocks` has the index of each block's first statement. */
function regionsOf(lines: string[], blocks: number[]): Map<number, MirRegion> {
  const regions = new Map<number, MirRegion>();
  for (const line of lines) {
    const [, id, value] = /^\| '\?(\d+) \| U\d+ \| \{(.*)\}/.exec(line) ?? [];
    if (value !== undefined) {
      const points = new Set<number>();
      for (const [, block, first, last = first] of value.matchAll(
        /bb(\d+)\[(\d+)(?:\.\.=(\d+))?/g,
      )) {
        const base = blocks[Number(block)] ?? 0;
        for (let at = Number(first); at <= Number(last); at += 1) points.add(base + at);
      }
      regions.set(Number(id), {
        points,
        escapes: value.includes("'?"),
        universal: value.split(', ').includes(`'?${id}`),
        outlives: [],
      });
    }
    const [, longer, shorter] = /^\| '\?(\d+): '\?(\d+) due to/.exec(line) ?? [];
    if (longer) regions.get(Number(longer))?.outlives.push(Number(shorter));
  }
  return regions;
}

/** Whether the learner wrote this name there. rustc also names what `for` and `?` keep. */
function isDeclared(name: string, span: MirSpan, typed: LineIndex): boolean {
  const pattern = typed.textOf(span).replace(/^(&\s*('\w+\s+)?)?(ref\s+)?(mut\s+)?(r#)?/, '');
  const before = typed.textOf({ ...span, start: Math.max(0, span.start - 40), end: span.start });
  const looped =
    name === 'iter' && /\bin\s+(&(mut)?\s*)?$/.test(before + typed.textOf(span).slice(0, -4));
  return pattern.split(/\s*[@:]/)[0] === name && !looped;
}

function readBody(body: string, locate: Locate, typed: LineIndex): MirFunction | undefined {
  const lines = body.split('\n');
  const path = /^\/\/ MIR for `(.*)` /.exec(body)?.[1];
  const signature = lines.find((line) => line.startsWith('fn '));
  if (!path || !signature) return undefined;

  const parameters = signature
    .replace(/\) -> (?!.*\b_\d+: ).*$/, '')
    .split(/(?:\(|, )_\d+: /)
    .slice(1);
  const locals: MirLocal[] = [localOf('()'), ...parameters.map((type) => localOf(type))];
  const named: Omit<MirVariable, 'type' | 'role'>[] = [];
  const scopeParents: (number | undefined)[] = [undefined];
  const open = [0];
  const blocks: number[] = [];
  const parsed: (Omit<MirStatement, 'next'> & { targets: number[] })[] = [];
  let cleanup = false;

  for (const line of lines.slice(lines.indexOf(signature) + 1)) {
    if (line === '}') break;
    const [, code, scope, printed = ''] = CODE_LINE.exec(line) ?? [];
    const [, block, unwinding] = /^ {4}bb(\d+)( \(cleanup\))?: \{/.exec(line) ?? [];
    const span = code === undefined ? undefined : locate(printed);
    if (block) {
      blocks[Number(block)] = parsed.length;
      cleanup = Boolean(unwinding);
    } else if (blocks.length > 0) {
      if (code) parsed.push({ ...parseStatement(code), span, scope: Number(scope), cleanup });
    } else if (code) {
      const [, index, type = ''] =
        /^let (?:mut )?_(\d+): (.*?)(?: as UserType.*)?$/.exec(code) ?? [];
      if (index) locals[Number(index)] = localOf(type, span);
      const [, name, target = ''] = /^debug (\S+) => (.*)$/.exec(code) ?? [];
      const [place] = placeAt(target, 0) ?? [];
      if (name && place && span) named.push({ name, place, span, scope: Number(scope) });
    } else if (/^\s*scope \d+ /.test(line)) {
      const inner = Number(/\d+/.exec(line));
      scopeParents[inner] = open.at(-1);
      open.push(inner);
    } else if (line.trim() === '}') open.pop();
  }

  const variables: MirVariable[] = [];
  const fromOutside = new Set<MirSpan | undefined>();
  for (const each of named) {
    const { place, span } = each;
    const captured = place.path.length > 0;
    const local = locals[place.local];
    if (local && !captured) local.name = each.name;
    // A closure that captures only `point.x` calls it `point__x`.
    const name = captured ? each.name.replace(/(?<=.)__(?=.)/g, '.') : each.name;
    // A binding in an arm with a guard is declared a second time, as a reference for the guard.
    const twin = variables.findIndex((other) => other.name === name && other.span === span);
    // The body of an `async fn` captures each parameter, and at once moves it to a local.
    if (variables[twin]?.role === 'captured') fromOutside.add(variables.splice(twin, 1)[0]?.span);
    else if (twin >= 0 || !isDeclared(name.split('.')[0] ?? '', span, typed)) continue;
    const stored = place.types.findLast(Boolean) ?? local?.type ?? '';
    const type = place.path.at(-1) === '*' ? stored.replace(/^&(mut )?/, '') : stored;
    const role = captured ? 'captured' : place.local <= parameters.length ? 'parameter' : 'local';
    variables.push({ ...each, name, type, role });
  }
  variables.sort((a, b) => a.span.start - b.span.start);

  const span = extentOf(locals, variables, parsed, typed);
  if (!span) return undefined;
  const ends = new Set([...blocks, parsed.length].map((start) => start - 1));
  const statements = parsed.map(({ targets, ...statement }, at) => ({
    ...statement,
    // A `macro_rules!` of the learner's has its own lines, which are not where it is called.
    span: statement.span && spanHolds(span, statement.span) ? statement.span : undefined,
    next: ends.has(at) ? targets.map((block) => blocks[block] ?? 0) : [at + 1],
  }));
  return {
    path,
    span,
    locals,
    parameters: parameters.length,
    variables: variables.filter(
      (each) =>
        each.role === 'captured' || fromOutside.has(each.span) || spanHolds(span, each.span),
    ),
    scopeParents,
    statements,
    regions: regionsOf(lines, blocks),
  };
}

/** The dump gives no span for the function, but its result and its ways out mark both ends. */
function extentOf(
  [result]: MirLocal[],
  variables: MirVariable[],
  statements: Pick<MirStatement, 'text' | 'span'>[],
  typed: LineIndex,
): MirSpan | undefined {
  const exits = statements.filter(
    ({ text, span }) => span && /^(return|resume|coroutine_drop)$/.test(text),
  );
  // The names in a parameter's pattern are locals, which only their place tells from the others.
  const inSignature = ({ role, span }: MirVariable): boolean => {
    const start = result?.span?.file === span.file ? result.span.start : 0;
    const between = typed.textOf({ ...span, start: span.end, end: start });
    return role === 'local' && span.end <= start && !/\bfn\b|=>|\n\s*\n/.test(between);
  };
  const parameters = variables.filter((each) => each.role === 'parameter' || inSignature(each));
  const spans = [result, ...parameters, ...(exits.length > 0 ? exits : statements)].flatMap(
    (each) => each?.span ?? [],
  );
  const file = spans[0]?.file;
  if (!file) return undefined;
  const own = spans.filter((span) => span.file === file);
  return typed.spanOf({
    file,
    start: Math.min(...own.map(({ start }) => start)),
    end: Math.max(...own.map(({ end }) => end)),
  });
}

/** The functions and closures of `files`, in the order of their text. */
export function readMir(dumps: readonly MirDump[], files: Files): MirFunction[] {
  const typed = new LineIndex(files);
  const functions = new Map<string, MirFunction>();
  for (const dump of dumps) {
    const locate = locatorOf(dump, typed);
    for (const body of dump.bodies) {
      const read = readBody(body, locate, typed);
      // A library is compiled again with its tests.
      if (read) functions.set(`${read.span.file} ${read.span.start} ${read.path}`, read);
    }
  }
  return [...functions.values()].sort(
    ({ span: a }, { span: b }) =>
      Number(a.file > b.file) - Number(a.file < b.file) || a.start - b.start || b.end - a.end,
  );
}
