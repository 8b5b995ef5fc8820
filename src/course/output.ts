// What a run of an example gave, and whether that is what its flags promise.
import type { BorrowReport } from '../inspect/borrows/borrow-report.ts';
import { renderAll } from '../toolchain/diagnostics.ts';
import type { RunResult } from '../toolchain/types.ts';
import type { Flags } from './example.ts';

/** A run as it is recorded in content/outputs/ and shown before the compiler has loaded. */
export interface Output {
  result: 'ok' | 'compile-error' | 'panic' | 'failed' | 'halted';
  compiler?: string;
  stdout?: string;
  stderr?: string;
  /** Why the interpreter ended the program. */
  message?: string;
  /** These two are for an example with the flag of the same name. */
  borrows?: BorrowReport;
  /** A `Trace` in JSON, which keeps it to one line of the file. */
  steps?: string;
}

function resultOf({ ending, stderr }: RunResult): Output['result'] {
  if (ending.kind === 'compile-error') return 'compile-error';
  if (ending.kind !== 'exited') return 'halted';
  if (ending.status === 0) return 'ok';
  return ending.status === 101 && stderr.includes('panicked at') ? 'panic' : 'failed';
}

export function toOutput(run: RunResult): Output {
  // The interpreter still runs a program whose only errors are denied lints. Real Rust does not.
  const { stdout, stderr } = run.ending.kind === 'compile-error' ? { stdout: '', stderr: '' } : run;
  const parts = {
    compiler: renderAll(run.diagnostics).trimEnd(),
    // The test harness's timing would make every run differ.
    stdout: stdout.replace(/; finished in [\d.]+s/, ''),
    stderr,
    message: 'message' in run.ending ? run.ending.message : '',
  };
  const present = Object.entries(parts).filter(([, text]) => text !== '');
  return { result: resultOf(run), ...Object.fromEntries(present) };
}

function hasError({ diagnostics }: Pick<RunResult, 'diagnostics'>, wanted: string): boolean {
  return diagnostics.some(
    ({ level, code, message }) =>
      level === 'error' && (code === wanted || message.includes(wanted)),
  );
}

/** The promise of `flags` that the run broke, if any. */
export function brokenPromise(flags: Flags, run: RunResult): string | undefined {
  const { ending } = run;
  const unless = (kept: boolean, promise: string): string | undefined =>
    kept ? undefined : promise;
  if (flags.error) return unless(hasError(run, flags.error), `fail with ${flags.error}`);
  if (flags.panics) {
    const kept = resultOf(run) === 'panic' && run.stderr.includes(flags.panics);
    return unless(kept, `panic with "${flags.panics}"`);
  }
  if (flags.ub) {
    const kept =
      ending.kind === 'fault' &&
      ending.cause === 'undefined-behaviour' &&
      ending.message.includes(flags.ub);
    return unless(kept, `report undefined behaviour with "${flags.ub}"`);
  }
  if (flags.limit) {
    return unless(ending.kind === 'limit' && ending.cause === flags.limit, `end at ${flags.limit}`);
  }
  const status = flags.exit ?? 0;
  return unless(ending.kind === 'exited' && ending.status === status, `exit with status ${status}`);
}

export function describeOutput({ result, compiler, stdout, stderr, message }: Output): string {
  return [`(${result})`, compiler, stdout, stderr, message].filter(Boolean).join('\n').trimEnd();
}
