// Which questions come back, and when.
import { DefaultScheduler, Rating } from 'ts-fsrs';
import type { Store } from '../store.ts';
import { historyOf, type Question, type ReviewAnswer } from './history.ts';

export interface Standing extends Question {
  /** Milliseconds since 1970. Absent for a question that was never answered. */
  due?: number;
  /** Whether the latest answer was wrong. */
  missed: boolean;
}

const HOUR_MS = 3_600_000;
/** So that somebody who reviews each evening finds tomorrow's questions there a little earlier too. */
const LEEWAY_MS = 6 * HOUR_MS;
const LONGEST_DAYS = 365;

export async function standingsOf(
  store: Store,
  questions: Question[],
  now: number,
): Promise<Standing[]> {
  // Version 7 schedules in minutes, and nobody comes back to a course that often.
  const scheduler = await DefaultScheduler({
    version: 'FSRS-6',
    enableShortTerm: false,
    enableFuzz: false,
    maximumInterval: LONGEST_DAYS,
  });
  // An imported time may come from a clock that was wrong.
  const dateOf = ({ at }: ReviewAnswer): Date => new Date(Math.min(Math.max(at, 1), now));

  return questions.map((question) => {
    const history = historyOf(store, question);
    const [first, last] = [history[0], history.at(-1)];
    if (!first || !last) return { ...question, missed: false };
    if (!last.right) return { ...question, missed: true, due: dateOf(last).getTime() };
    let card = scheduler.newCard({ now: dateOf(first) });
    for (const answer of history) {
      const grade = answer.right ? Rating.Good : Rating.Again;
      ({ card } = scheduler.review({ card, grade, now: dateOf(answer) }));
    }
    return { ...question, missed: false, due: card.dueAt.getTime() - LEEWAY_MS };
  });
}

/** Missed questions, then those never answered, then by how soon they are due. */
const byNeed = (a: Standing, b: Standing): number =>
  Number(b.missed) - Number(a.missed) || (a.due ?? 0) - (b.due ?? 0);

/** The questions that have been answered before, the most needed first. */
export const queueOf = (standings: Standing[]): Standing[] =>
  standings.filter(({ due }) => due !== undefined).sort(byNeed);

/** `size` questions, from as many lessons as can be, and from each the most needed. */
export function mixOf(standings: Standing[], size: number): Standing[] {
  const taken = new Map<string, number>();
  return standings
    .toSorted(byNeed)
    .map((standing) => {
      const round = taken.get(standing.lesson) ?? 0;
      taken.set(standing.lesson, round + 1);
      return { standing, round };
    })
    .sort((a, b) => a.round - b.round)
    .slice(0, size)
    .map(({ standing }) => standing);
}
