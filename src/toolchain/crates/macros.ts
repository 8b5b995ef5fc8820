// Expands the procedural macros of published crates, and turns what rustc then says back.
import type { Rewritten } from '../../common/rewrite.ts';
import { librariesOf } from '../commands.ts';
import { render } from '../render.ts';
import { Tokens } from '../today/tokens.ts';
import type { Crate, Diagnostic, Files, JobOptions, Library, Span } from '../types.ts';
import { FileMacros, type FindMacro, type RunnableMacro } from './file-macros.ts';
import { attributeRuns, rangeOf } from './items.ts';
import type { MacroRunner } from './macro-runner.ts';

export type Expanded = ReadonlyMap<string, Rewritten>;

/** A published crate's own macros, and those that it passes on. */
function macrosOf(library: Library): RunnableMacro[] {
  return (library.source ? [] : [library, ...library.dependencies]).flatMap(({ macros }) =>
    macros ? macros.list.map((macro) => ({ ...macro, program: macros.program })) : [],
  );
}

export const hasMacros = (crate: Crate): boolean =>
  librariesOf(crate).some((library) => macrosOf(library).length > 0);

/** A derive is known by its last name. An attribute, such as `test`, has to name its crate. */
function finderFor({ externs = {} }: Crate, sources: Tokens[]): FindMacro {
  const known = { derive: new Map<string, RunnableMacro>(), attribute: new Map() };
  for (const [alias, library] of Object.entries(externs)) {
    const macros = typeof library === 'string' ? [] : macrosOf(library);
    for (const macro of macros) {
      if (macro.helpers) known.derive.set(macro.name, macro);
      else known.attribute.set(`${alias} :: ${macro.name}`, macro);
    }
    for (const tokens of macros.length > 0 ? sources : []) {
      for (const start of tokens.find('use', alias)) {
        for (let at = start, end = tokens.seek(start, /^;$/); at < end; at += 1) {
          const macro = macros.find(({ name }) => name === tokens.text(at));
          const name = tokens.text(tokens.text(at + 1) === 'as' ? at + 2 : at);
          if (macro) known[macro.helpers ? 'derive' : 'attribute'].set(name, macro);
        }
      }
    }
  }
  return (path, kind) => known[kind].get(path.replace(kind === 'derive' ? /^.*:: / : /^:: /, ''));
}

/** The files that a macro has changed. */
export async function expandMacros(
  crate: Crate,
  runner: MacroRunner,
  options: JobOptions & { readable?: boolean },
): Promise<Expanded> {
  const sources = Object.entries(crate.files)
    .filter(([path]) => path === crate.root || path.endsWith('.rs'))
    .map(([path, text]) => [path, new Tokens(text)] as const);
  const find = finderFor(
    crate,
    sources.map(([, tokens]) => tokens),
  );
  const files = sources.map(
    ([path, tokens]) => [path, new FileMacros(tokens, find, options.readable ?? false)] as const,
  );
  const calls = files.flatMap(([, file]) => file.calls);
  const answerOf = await runner.answer(calls, options);
  const finished = files.map(([path, file]) => [path, file.finish(answerOf)] as const);
  return new Map(finished.filter(([, { text, original }]) => text !== original));
}

export const textsOf = (expanded: Expanded): Files =>
  Object.fromEntries([...expanded].map(([path, { text }]) => [path, text]));

/** rustc names a crate by the private import that a derive made of it. */
const plainly = (text: string): string => text.replace(/\b(\w+::)*_::_(?=[a-z]\w*::)/g, '');

/** A macro may drop an item's attribute and first words. A new import has to go before those too. */
function itemStart(source: string, at: number): number {
  const tokens = new Tokens(source);
  const run = attributeRuns(tokens)
    .map((each) => rangeOf(tokens, each))
    .findLast(({ start }) => start <= at);
  return run && /^[\w\s()]*$/.test(source.slice(run.end, at)) ? run.start : at;
}

/** Diagnostics about the expanded files, as they are about `files`. */
export function tracedBack(all: Diagnostic[], expanded: Expanded, files: Files): Diagnostic[] {
  const isTyped = (span: Span): boolean => expanded.get(span.file)?.originOf(span).exact ?? true;

  function traceSpan(span: Span): Span {
    const file = expanded.get(span.file);
    if (!file) return span;
    let { start, end } = file.originOf(span);
    if (start === end && /^use /.test(span.replacement ?? ''))
      start = end = itemStart(file.original, start);
    const lines = file.original.slice(0, start).split('\n');
    const label = span.label && plainly(span.label);
    return {
      ...span,
      label,
      start,
      end,
      line: lines.length,
      column: [...(lines.at(-1) ?? '')].length + 1,
    };
  }

  function trace(diagnostic: Diagnostic): Diagnostic {
    const cannotBeApplied = ({ spans }: Diagnostic): boolean =>
      spans.some((span) => span.replacement !== undefined && !isTyped(span));
    return {
      ...diagnostic,
      message: plainly(diagnostic.message),
      rendered: plainly(diagnostic.rendered),
      spans: diagnostic.spans.map(traceSpan),
      children: diagnostic.children.filter((child) => !cannotBeApplied(child)).map(trace),
    };
  }

  const lineOf = (text: string, line: number): string | undefined => text.split('\n')[line - 1];
  const quotesChange = ({ rendered }: Diagnostic): boolean =>
    [...rendered.matchAll(/^ *(\d+) +[|+~-]/gm)].some(([, line]) =>
      [...expanded.values()].some(
        ({ text, original }) => lineOf(text, Number(line)) !== lineOf(original, Number(line)),
      ),
    );

  const said = new Map<string, Diagnostic>();
  for (const diagnostic of all) {
    const primary = diagnostic.spans.find((span) => span.primary);
    if (diagnostic.level === 'warning' && primary && !isTyped(primary)) continue;
    const traced = trace(diagnostic);
    if (quotesChange(diagnostic)) {
      // The stub of a derive is called as a plain macro.
      const isDerive = primary && expanded.get(primary.file)?.text.startsWith('!{} ', primary.end);
      if (isDerive) traced.message = traced.message.replace('find macro', 'find derive macro');
      traced.rendered = render(traced, files);
    }
    // A derive copies a type many times, and an error in it comes back from each copy.
    const at = traced.spans.find((span) => span.primary);
    const key = at ? `${at.file} ${at.start} ${traced.message}` : traced.rendered;
    if (!said.has(key)) said.set(key, traced);
  }
  return [...said.values()];
}
