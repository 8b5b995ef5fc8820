/** docs/stepping.md states each of these. */
export const STEP_LIMITS = {
  steps: 1000,
  /** In one step, counting each field and element. */
  values: 400,
  elements: 20,
  textBytes: 48,
  /** How far into a value, counting each field and pointer. */
  depth: 32,
  frames: 10,
  /** How long a program may go on after its last step, so that all of its output is known. */
  secondsAfterCut: 2,
  outputCharacters: 20_000,
  /** Of a trace that a lesson embeds. */
  recordedSteps: 120,
} as const;
