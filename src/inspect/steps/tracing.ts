// "Step through": runs a program once, and gives each of its steps or the reason why it cannot.
import { compilerOf } from '../../build/launch.ts';
import { optionsFor } from '../../build/program.ts';
import { followProject, type CrateStep } from '../../build/steps.ts';
import type { Project } from '../../cargo/project.ts';
import { loadParser, type ParserFiles } from '../../expand/parser.ts';
import { sourceLimit } from '../../toolchain/limits.ts';
import type { Toolchain } from '../../toolchain/toolchain.ts';
import type { Crate, JobOptions, Outcome } from '../../toolchain/types.ts';
import { assembleTrace } from './assemble.ts';
import { instrument, typedPlace, type Instrumented } from './instrument.ts';
import type { Stepping } from './trace.ts';
import { runTraced } from './traced-run.ts';

export interface TraceOptions extends JobOptions {
  stdin?: string;
  args?: readonly string[];
  /** The folder that the program starts in. */
  folder?: string;
  test?: boolean;
  /** Replaces the usual time that a program may go on after the last step that is shown. */
  secondsAfterCut?: number;
}

const DECLINES = {
  tests:
    'Tests cannot be stepped through, since each runs in a thread of its own. Call the code from `main`.',
  threads:
    'This program starts threads. Their statements have no single order, so it cannot be stepped through.',
  async:
    'The `main` of this program is `async`. A paused future keeps its variables off the stack, so it cannot be stepped through.',
  errors: 'This program does not compile, so it has no steps. Fix its errors first.',
  main: 'This program cannot be stepped through, since its `main` is written by a macro or in syntax that stepping cannot read.',
  probes:
    'This program compiles, but not with the calls that stepping adds between its statements. It can still be run.',
  memory:
    'A variable of this program points to memory that is not valid, which takes `unsafe` code, so stepping stopped. Run it in checked mode to see if that is undefined behaviour.',
  stopped: 'Stepping was stopped.',
};

const NOT_RUN: Outcome = { ending: { kind: 'stopped' }, diagnostics: [] };

/** A game may sleep with `thread::sleep`, and have a `spawn` of its own. */
function startsThreads({ words }: Instrumented, { files }: Crate): boolean {
  if (!words.has('thread') || !(words.has('spawn') || words.has('spawn_scoped'))) return false;
  const text = Object.values(files).join('\n');
  return !/\bfn spawn\b/.test(text) || /\bthread(?!::sleep\b|;|,|\})\W/.test(text);
}

function reasonToDecline(instrumented: Instrumented, crate: Crate): string | undefined {
  const { words, hasMain } = instrumented;
  if (startsThreads(instrumented, crate)) return DECLINES.threads;
  if (hasMain) return undefined;
  return words.has('async') ? DECLINES.async : DECLINES.main;
}

function declinedBy({ ending, diagnostics }: Outcome): Stepping {
  if (ending.kind === 'compile-error') return { declined: DECLINES.errors, diagnostics };
  return { declined: 'message' in ending ? ending.message : DECLINES.stopped };
}

/** With the outcome of the program as it was typed, as far as that is known. */
async function attempt(
  toolchain: Toolchain,
  parserFiles: ParserFiles,
  crate: Crate,
  options: TraceOptions,
): Promise<[Stepping, Outcome]> {
  const { signal, seconds } = options;
  const limit = sourceLimit(crate.files);
  if (limit) return [declinedBy({ ending: limit, diagnostics: [] }), NOT_RUN];
  const instrumented = instrument(await loadParser(parserFiles), crate);
  const reason = reasonToDecline(instrumented, crate);
  if (reason) {
    // Syntax that cannot be read is most often a mistake, which rustc explains better.
    const plain = reason === DECLINES.main && (await toolchain.check(crate, { signal, seconds }));
    const isWrong = plain && plain.ending.kind !== 'exited';
    return isWrong ? [declinedBy(plain), plain] : [{ declined: reason }, NOT_RUN];
  }

  let run = await runTraced(toolchain, crate, instrumented, options);
  if (run.outcome.ending.kind === 'compile-error') {
    const plain = await toolchain.check(crate, { signal, seconds });
    if (plain.ending.kind !== 'exited') return [declinedBy(plain), plain];
    // A lint that the program denies may have objected to what was added.
    const flags = [...(crate.flags ?? []), '--cap-lints=allow'];
    run = await runTraced(toolchain, { ...crate, flags }, instrumented, options);
  }
  const { outcome, plan } = run;
  const { ending } = outcome;
  if (ending.kind === 'compile-error') return [{ declined: DECLINES.probes }, NOT_RUN];
  if (!plan || signal?.aborted) return [declinedBy(outcome), outcome];
  if (ending.kind === 'fault' && ending.cause === 'undefined-behaviour') {
    const isOwn = ending.place && typedPlace(ending.place, instrumented);
    if (!isOwn) return [{ declined: DECLINES.memory }, outcome];
  }
  return [{ trace: assembleTrace(run, plan, instrumented) }, outcome];
}

/** Rejects only with a `Problem`, when the compiler or the parser cannot be loaded. */
export async function traceCrate(
  toolchain: Toolchain,
  parserFiles: ParserFiles,
  crate: Crate,
  options: TraceOptions = {},
): Promise<Stepping> {
  if (options.test) return { declined: DECLINES.tests };
  const [stepping] = await attempt(toolchain, parserFiles, crate, options);
  return stepping;
}

/** As `traceCrate`. The project's libraries are run, but their statements are not steps. */
export async function traceProject(
  toolchain: Toolchain,
  parserFiles: ParserFiles,
  project: Project,
  options: TraceOptions = {},
): Promise<Stepping> {
  if (options.test) return { declined: DECLINES.tests };
  let stepping: Stepping | undefined;
  const take: CrateStep['take'] = async (crate, context) => {
    const { folder } = optionsFor({}, context);
    const [result, outcome] = await attempt(toolchain, parserFiles, crate, { ...options, folder });
    stepping = result;
    return outcome;
  };
  const { signal, seconds } = options;
  const whole = await followProject(
    compilerOf(toolchain),
    project,
    { take, runs: true },
    { signal, seconds },
  );
  return stepping && whole.ending.kind !== 'compile-error' ? stepping : declinedBy(whole);
}
