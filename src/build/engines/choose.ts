// The learner presses Run and does not choose. The interpreter starts at once, and is all that a
// small program needs. One that is still computing is compiled meanwhile, and run again from the
// start; once that run has printed what the first has shown, it takes over.
import { messageOf } from '../../common/problem.ts';
import { MESSAGES } from '../../toolchain/limits.ts';
import type { Toolchain } from '../../toolchain/toolchain.ts';
import type { Crate, Ending, Outcome, Program, RunOptions } from '../../toolchain/types.ts';
import { Attempt } from './attempt.ts';
import { mayActOnUnwinding, mayVary, reasonToInterpret, type Reason } from './hints.ts';
import { Transcript } from './transcript.ts';

export const ENGINES = ['auto', 'interpreted', 'compiled'] as const;
export type Engine = (typeof ENGINES)[number];

export interface EngineOptions extends RunOptions {
  /** Default `auto`. */
  engine?: Engine;
}

export interface EngineOutcome extends Outcome {
  /** The engine whose run this is. */
  engine?: Exclude<Engine, 'auto'>;
  /** Set at a time limit where compiled code could run the program, and was not chosen. */
  offersCompiled?: boolean;
  /** Where the run fell short of what Rust does. */
  caveat?: string;
}

export interface EngineRun extends Program {
  done: Promise<EngineOutcome>;
}

const NO_DESTRUCTORS =
  'The panic ended compiled code at once: the destructors that Rust runs after a panic did not run.';
const VARIES: Reason = {
  why: 'its output had begun, and a second run printed something else',
  offer: true,
};

const metLimit = ({ ending }: Outcome, ...causes: string[]): boolean =>
  ending.kind === 'limit' && causes.includes(ending.cause);

function interpreted(outcome: Outcome, reason?: Reason): EngineOutcome {
  if (outcome.ending.kind === 'compile-error') return outcome;
  if (!reason || outcome.ending.kind !== 'limit' || outcome.ending.cause !== 'time')
    return { ...outcome, engine: 'interpreted' };
  const message = `${outcome.ending.message} It stayed in the interpreter because ${reason.why}.`;
  return {
    ...outcome,
    ending: { ...outcome.ending, message },
    engine: 'interpreted',
    offersCompiled: reason.offer,
  };
}

function compiled(outcome: Outcome, crate: Crate): EngineOutcome {
  if (outcome.ending.kind === 'compile-error') return outcome;
  const caveat = outcome.panicked && mayActOnUnwinding(crate) && { caveat: NO_DESTRUCTORS };
  return { ...outcome, engine: 'compiled', ...caveat };
}

/** Whether the interpreter may get further, or say more. */
const wantsInterpreter = ({ ending, caveat }: EngineOutcome): boolean =>
  caveat !== undefined ||
  (ending.kind === 'fault' && ending.cause === 'crash') ||
  isShallowOverflow(ending);

const isShallowOverflow = (ending: Ending): boolean =>
  ending.kind === 'limit' && ending.message.startsWith(MESSAGES.stackFull);

/** Why the run of compiled code came to nothing. */
async function reasonFrom(attempt: Attempt): Promise<Reason> {
  try {
    const { ending } = await attempt.done;
    if (ending.kind === 'fault' && ending.cause === 'not-compiled') return { why: ending.reason };
    return ending.kind === 'compile-error'
      ? { why: 'it could not be compiled to machine code' }
      : VARIES;
  } catch (error) {
    return { why: `of this: ${messageOf(error).replace(/\.$/, '')}`, offer: true };
  }
}

async function race(
  crate: Crate,
  begin: (compiled: boolean) => Attempt,
  transcript: Transcript,
): Promise<EngineOutcome> {
  const first = begin(false);
  first.lead(mayVary(crate) ? 'holding' : 'showing');
  // The interpreter needs far more memory than the program asks for, and allows fewer calls.
  const isOutgrown = (outcome: Outcome): boolean => metLimit(outcome, 'memory', 'stack');
  const early = await Promise.race([first.done, first.isBusy]);
  const stays = async (reason?: Reason): Promise<EngineOutcome> => {
    first.lead();
    return interpreted(await first.done, reason);
  };
  if (early && !isOutgrown(early)) return stays();

  const second = begin(true);
  const takesOver = await Promise.race([
    second.caughtUp,
    first.done.then(
      (outcome) => (isOutgrown(outcome) || metLimit(outcome, 'time')) && second.caughtUp,
    ),
  ]);
  if (!takesOver) {
    second.drop();
    return stays(await reasonFrom(second));
  }
  first.drop();
  second.lead();
  const before = await first.done;
  const result = compiled({ ...(await second.done), diagnostics: before.diagnostics }, crate);
  if (isOutgrown(before) || !wantsInterpreter(result) || !transcript.isWhole) return result;

  const third = begin(false);
  const led = await third.caughtUp;
  if (led) third.lead();
  const after = await third.done;
  return led && !metLimit(after, 'time') ? interpreted(after) : result;
}

export function startOnEngine(
  toolchain: Toolchain,
  crate: Crate,
  { engine = 'auto', ...options }: EngineOptions,
): EngineRun {
  const reason =
    engine === 'interpreted'
      ? { why: 'that was asked for', offer: !options.test && !options.checked }
      : reasonToInterpret(crate, options);
  if (engine === 'compiled' || reason) {
    const program = toolchain.start(crate, { ...options, compiled: engine === 'compiled' });
    const done = program.done.then((outcome) =>
      engine === 'compiled' ? compiled(outcome, crate) : interpreted(outcome, reason),
    );
    return { ...program, done };
  }

  const stopper = new AbortController();
  const signal = AbortSignal.any([stopper.signal, ...(options.signal ? [options.signal] : [])]);
  const transcript = new Transcript();
  const attempts: Attempt[] = [];
  function begin(compiled: boolean): Attempt {
    const onCompiled = attempts.length === 0 ? options.onCompiled : undefined;
    const attempt = new Attempt((all) => toolchain.start(crate, all), transcript, {
      ...options,
      signal,
      compiled,
      onCompiled,
    });
    attempts.push(attempt);
    return attempt;
  }
  return {
    done: race(crate, begin, transcript).then((outcome) =>
      signal.aborted ? { ...outcome, ending: { kind: 'stopped' } } : outcome,
    ),
    write(input) {
      transcript.type(input);
      for (const attempt of attempts) attempt.write(input);
    },
    closeInput() {
      transcript.inputEnded = true;
      for (const { program } of attempts) program.closeInput();
    },
    stop: () => stopper.abort(),
  };
}
