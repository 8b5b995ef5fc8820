// The one place where a crate in today's Rust is made ready for the page's older compiler, and
// where what that compiler says is turned back. docs/toolchain.md describes the steps.
import { FACADE_FOLDER, guestFile } from '../commands.ts';
import { primaryPlace } from '../diagnostics.ts';
import { sourceLimit } from '../limits.ts';
import { mirTracedBack } from '../mir-dump.ts';
import { render } from '../render.ts';
import type { Crate, Diagnostic, Files, Outcome, RunOptions } from '../types.ts';
import { gatesFor } from './gates.ts';
import { refusalsOf } from './refusals.ts';
import { gapNote, withCrashNote } from './remaining.ts';
import { beforeRepairs, rangeBeforeRepairs, repaired, repairsFor } from './repairs.ts';
import { respelled } from './syntax.ts';
import { Tokens } from './tokens.ts';
import { isOutdated, reworded, withCaptureLists } from './wording.ts';

/** One repair can bring the next error to light: borrows are checked after unsafety. */
const REPAIR_ROUNDS = 3;

type Sources = [file: string, tokens: Tokens][];

function sourcesOf({ files, root }: Crate): Sources {
  return Object.entries(files)
    .filter(([file]) => file === root || file.endsWith('.rs'))
    .map(([file, text]) => [file, new Tokens(text)]);
}

/** Puts the crates of src/guest that have today's items in the place of the old libraries. */
function facadeFlags({ edition }: Crate): string[] {
  const std = edition === '2024' ? 'std_2024' : 'std_today';
  const facades = Object.entries({ core: 'core_today', alloc: 'alloc_today', std });
  return [
    `-Ldependency=${FACADE_FOLDER}`,
    ...facades.map(([name, guest]) => `--extern=noprelude:${name}=${guestFile(guest)}`),
  ];
}

/** The crate as the compiler is given it. Every position in its files is unchanged. */
export function prepare(crate: Crate, sources: Sources = sourcesOf(crate)): Crate {
  const texts = sources.map(([file, tokens]) => [file, respelled(tokens)]);
  const gates = gatesFor(
    crate.edition ?? '2021',
    sources.map(([, tokens]) => tokens),
  );
  return {
    ...crate,
    files: { ...crate.files, ...Object.fromEntries(texts) },
    features: [...new Set([...gates, ...(crate.features ?? [])])],
    flags: [...facadeFlags(crate), ...(crate.flags ?? [])],
  };
}

/** The numbers of the lines that differ, in whichever file. */
function changedLines(files: Files, prepared: Files): Set<number> {
  const numbers = Object.entries(files).flatMap(([file, text]) => {
    if (prepared[file] === text) return [];
    const lines = prepared[file]?.split('\n') ?? [];
    return text.split('\n').flatMap((line, index) => (line === lines[index] ? [] : [index + 1]));
  });
  return new Set(numbers);
}

function restored(diagnostics: Diagnostic[], crate: Crate, prepared: Crate): Diagnostic[] {
  const { files, edition = '2021' } = crate;
  const changed = changedLines(files, prepared.files);
  const quotesChange = ({ rendered }: Diagnostic): boolean =>
    [...rendered.matchAll(/^ *(\d+) +[|+~-]/gm)].some(([, line]) => changed.has(Number(line)));
  return diagnostics.map(withCaptureLists).flatMap((diagnostic) => {
    const source = files[primaryPlace(diagnostic)?.file ?? ''] ?? '';
    if (isOutdated(diagnostic, source)) return [];
    const note = diagnostic.level === 'error' && gapNote(diagnostic, source, edition);
    const worded = reworded(diagnostic, note || undefined);
    if (worded === diagnostic && !quotesChange(diagnostic)) return [diagnostic];
    return [{ ...worded, rendered: render(worded, files) }];
  });
}

export type Compile<Result> = (crate: Crate, options: RunOptions) => Promise<Result>;

/** Calls `compile` with the prepared crate, and gives its result as today's Rust would. */
export async function compileAsToday<Result extends Outcome>(
  crate: Crate,
  options: RunOptions,
  compile: Compile<Result>,
): Promise<Result | Outcome> {
  const limit = sourceLimit(crate.files);
  if (limit) return { ending: limit, diagnostics: [] };
  const sources = sourcesOf(crate);
  const prepared = prepare(crate, sources);
  const refusals = sources
    .flatMap(([file, tokens]) => refusalsOf(file, tokens, crate.edition ?? '2021'))
    .map((refusal) => ({ ...refusal, rendered: render(refusal, crate.files) }));
  if (refusals.length > 0) return { ending: { kind: 'compile-error' }, diagnostics: refusals };

  // Each round of repairs adds a step to the way back.
  type Back = (diagnostic: Diagnostic) => Diagnostic;
  const attempt = async (ready: Crate, back: Back, rounds: number): Promise<Result> => {
    const shown = (all: Diagnostic[]): Diagnostic[] => restored(all.map(back), crate, ready);
    const onCompiled = (warnings: Diagnostic[]): void => options.onCompiled?.(shown(warnings));
    const result = await compile(ready, { ...options, onCompiled });
    const mayRepair = result.ending.kind === 'compile-error' && rounds > 0;
    const repairs = mayRepair ? repairsFor(result.diagnostics, ready) : [];
    if (repairs.length > 0) {
      const further: Back = (diagnostic) => back(beforeRepairs(diagnostic, ready, repairs));
      const again = await attempt(repaired(ready, repairs), further, rounds - 1);
      return { ...again, ...mirTracedBack(again, (range) => rangeBeforeRepairs(range, repairs)) };
    }
    const ending = withCrashNote(result.ending, crate.files);
    return { ...result, ending, diagnostics: shown(result.diagnostics) };
  };
  return attempt(prepared, (diagnostic) => diagnostic, REPAIR_ROUNDS);
}
