// The views that the flags `borrows` and `steps` ask for, as they are recorded with an output.
import { Problem } from '../common/problem.ts';
import { reportOf } from '../inspect/borrows/analyse.ts';
import type { BorrowReport } from '../inspect/borrows/borrow-report.ts';
import { openingStep, recordingOf, traceOf } from '../inspect/steps/recorded-trace.ts';
import type { Trace } from '../inspect/steps/trace.ts';
import { traceCrate } from '../inspect/steps/tracing.ts';
import type { Workshop } from '../labs/workshop.ts';
import type { Crate } from '../toolchain/types.ts';
import type { Example } from './example.ts';
import type { Output } from './output.ts';

/** The step that an example opens at. `steps=3` counts the lines that the reader sees. */
export function firstStepOf({ flags, listings }: Example, trace: Trace): number {
  if (typeof flags.steps !== 'number') return openingStep(trace);
  const lines = listings.find(({ path }) => path === 'src/main.rs')?.lines ?? [];
  const shown = lines.flatMap(({ hidden }, at) => (hidden ? [] : [at + 1]));
  return openingStep(trace, shown[flags.steps - 1] ?? 0);
}

async function borrowsOf(
  { toolchain }: Workshop,
  { flags, files }: Example,
  crate: Crate,
): Promise<BorrowReport> {
  const target = flags.test ? 'tests' : 'program';
  const report = reportOf(await toolchain.check(crate, { target, mir: true }), files);
  if (!report.obstacle && report.functions.length + report.collisions.length > 0) return report;
  const reason = report.obstacle ?? 'It has no variables.';
  throw new Problem(`It has no borrows to draw. ${reason}`, 'Remove the flag "borrows".');
}

async function stepsOf(
  { toolchain, parserFiles }: Workshop,
  example: Example,
  crate: Crate,
): Promise<string> {
  const { stdin, test } = example.flags;
  const recording = recordingOf(await traceCrate(toolchain, parserFiles, crate, { stdin, test }));
  firstStepOf(example, traceOf(recording));
  return recording;
}

/** Rejects with a `Problem` for an example that cannot have its view. */
export async function viewsOf(
  workshop: Workshop,
  example: Example,
  crate: Crate,
): Promise<Pick<Output, 'borrows' | 'steps'>> {
  const { flags } = example;
  if (flags.borrows) return { borrows: await borrowsOf(workshop, example, crate) };
  return flags.steps ? { steps: await stepsOf(workshop, example, crate) } : {};
}
