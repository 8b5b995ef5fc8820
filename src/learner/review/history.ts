// How a learner has answered each question. Only answers are stored: when a question is due is
// worked out from them, so the scheduler can change without a migration.
import { z } from 'zod';
import { quizAnswers, type ProgressStep } from '../progress.ts';
import type { Store } from '../store.ts';

const answerSchema = z.object({ at: z.number(), right: z.boolean() });
export const reviewSchema = z.object({ at: z.number(), answers: z.array(answerSchema) });

export type ReviewAnswer = z.output<typeof answerSchema>;
export type ReviewRecord = z.output<typeof reviewSchema>;

export interface Question {
  id: string;
  lesson: string;
  /** The keys of its wrong options. */
  wrong: string[];
}

const ANSWERS_KEPT = 50;

export function joinAnswers(...lists: ReviewAnswer[][]): ReviewRecord {
  const byTime = new Map(lists.flat().map((answer) => [answer.at, answer]));
  const answers = [...byTime.values()].sort((a, b) => a.at - b.at).slice(-ANSWERS_KEPT);
  return { at: answers.at(-1)?.at ?? 0, answers };
}

export const reviewAnswers = (store: Store, id: string): ReviewAnswer[] =>
  reviewSchema.safeParse(store.get(`review:${id}`)).data?.answers ?? [];

export function recordReview(store: Store, id: string, answer: ReviewAnswer): void {
  store.set(`review:${id}`, joinAnswers(reviewAnswers(store, id), [answer]));
}

/** Oldest first. The first option that was tried in the lesson counts as an answer too. */
export function historyOf(store: Store, { id, wrong }: Question): ReviewAnswer[] {
  const [first] = quizAnswers(store, id);
  const at = Number((store.get(`quiz:${id}`) as ProgressStep | undefined)?.at) || 0;
  const inLesson = first === undefined ? [] : [{ at, right: !wrong.includes(first) }];
  return joinAnswers(inLesson, reviewAnswers(store, id)).answers;
}
