// Where somebody who knows some Rust should start. These answers are kept apart from the reviews:
// a question about a lesson that is still to come has not been forgotten.
import { z } from 'zod';
import type { Store } from '../store.ts';

export const PLACEMENT = 'placement:last';

/** `right` is by quiz id. */
export const placementSchema = z.object({
  at: z.number(),
  right: z.record(z.string(), z.boolean()),
});

export type Placement = z.output<typeof placementSchema>;

export const savedPlacement = (store: Store): Placement | undefined =>
  placementSchema.safeParse(store.get(PLACEMENT)).data;

export interface Advice {
  start: string;
  /** Lessons before `start` whose question was missed. */
  gaps: string[];
}

/**
 * Both lists are in the course's order. The start is after the run of questions that best parts the
 * right answers from the wrong, so that neither one slip nor one lucky guess decides it.
 */
export function adviseStart(
  lessons: string[],
  answers: { lesson: string; right: boolean }[],
): Advice {
  let [known, best, score] = [0, 0, 0];
  answers.forEach(({ right }, at) => {
    score += right ? 1 : -1;
    if (score > best) [known, best] = [at + 1, score];
  });
  const passed = answers.slice(0, known);
  const next = lessons.indexOf(passed.at(-1)?.lesson ?? '') + 1;
  return {
    start: lessons[Math.min(next, lessons.length - 1)] ?? '',
    gaps: passed.filter(({ right }) => !right).map(({ lesson }) => lesson),
  };
}
