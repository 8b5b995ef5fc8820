// What a learner has done. A step is `lab:<id>`, `quiz:<id>` or `read:<lesson>`.
import type { Store } from './store.ts';

export interface ProgressStep {
  /** Milliseconds since 1970. */
  at: number;
  /** For a quiz, the keys of the options that were opened, in order. */
  options?: string[];
}

export interface LastPlace {
  at: number;
  lesson: string;
  title: string;
  /** The heading that was last in view. */
  anchor?: string;
}

export const isDone = (store: Store, step: string): boolean => store.get(step) !== undefined;

/**
 * Whether a step as a page writes it is done. A quiz's step lists its wrong options, each after a
 * `!`. Any other option counts, so that rewording the right answer takes nobody's progress away.
 */
export function isStepDone(store: Store, step: string): boolean {
  const [key = '', ...wrong] = step.split('!');
  if (!key.startsWith('quiz:')) return isDone(store, key);
  return quizAnswers(store, key.slice('quiz:'.length)).some((option) => !wrong.includes(option));
}

export function markDone(store: Store, step: string): void {
  if (!isDone(store, step)) store.set(step, { at: Date.now() } satisfies ProgressStep);
}

export function quizAnswers(store: Store, quiz: string): string[] {
  const options = (store.get(`quiz:${quiz}`) as ProgressStep | null | undefined)?.options;
  return Array.isArray(options) ? options : [];
}

export function answerQuiz(store: Store, quiz: string, option: string): void {
  const options = quizAnswers(store, quiz);
  if (options.includes(option)) return;
  // A review goes by the first answer, so the time stays that of the first.
  const { at = Date.now() } = options.length > 0 ? (store.get(`quiz:${quiz}`) as ProgressStep) : {};
  store.set(`quiz:${quiz}`, {
    at,
    options: [...options, option],
  } satisfies ProgressStep);
}

export const LAST_PLACE = 'place:last';

export function lastPlace(store: Store): LastPlace | undefined {
  const place = store.get(LAST_PLACE) as Partial<LastPlace> | null | undefined;
  return /^\w+\/[\w-]+$/.test(String(place?.lesson)) ? (place as LastPlace) : undefined;
}
