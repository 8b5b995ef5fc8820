// A trace as a lesson keeps it.
import { Problem } from '../../common/problem.ts';
import { STEP_LIMITS } from './step-limits.ts';
import type { Stepping, Trace } from './trace.ts';

export function recordingOf(stepping: Stepping): string {
  if ('declined' in stepping) throw new Problem(stepping.declined, 'Remove the flag "steps".');
  const { length } = stepping.trace.steps;
  if (length > STEP_LIMITS.recordedSteps) {
    throw new Problem(
      `It has ${length} steps, and a lesson can embed ${STEP_LIMITS.recordedSteps}.`,
      'Give its loops fewer iterations, or remove the flag "steps".',
    );
  }
  return JSON.stringify(stepping.trace);
}

export const traceOf = (recording: string): Trace => JSON.parse(recording) as Trace;

/**
 * The step that a recorded trace opens at: the one after `line` of src/main.rs has first run, with
 * any calls that it makes. Without a line, the first that has a value to show.
 */
export function openingStep({ steps }: Trace, line?: number): number {
  if (line === undefined) {
    return Math.max(
      0,
      steps.findIndex(({ frames }) => frames.some(({ variables }) => variables.length > 0)),
    );
  }
  const start = steps.findIndex(
    ({ at }) => at?.file === 'src/main.rs' && at.line <= line && line <= at.endLine,
  );
  const depth = steps[start]?.frames.length;
  if (depth === undefined) {
    throw new Problem('No statement on the line that "steps" names is run.', 'Name another line.');
  }
  const after = steps.findIndex(({ frames }, index) => index > start && frames.length <= depth);
  return after < 0 ? steps.length - 1 : after;
}
