import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { recordReview, type Question } from '../../learner/review/history.ts';
import { standingsOf, type Standing } from '../../learner/review/schedule.ts';
import { store } from '../learner-store.ts';
import { Round, type RoundReply } from './Round.tsx';
import { RoundResult } from './RoundResult.tsx';
import { questionsOf, type ReviewProps } from './outline.ts';

export type RoundOffer = (
  standings: Standing[],
  ask: (round: Question[]) => void,
) => ComponentChildren;

/** Rounds whose answers are remembered. Between them it shows `offer`, which starts the next. */
export function Practice({ lessons, offer }: ReviewProps & { offer: RoundOffer }): JSX.Element {
  const [standings, setStandings] = useState<Standing[]>();
  const [round, setRound] = useState<Question[]>();
  const [replies, setReplies] = useState<RoundReply[]>();

  useEffect(() => {
    if (round) return undefined;
    const refresh = (): void =>
      void standingsOf(store, questionsOf(lessons), Date.now()).then(setStandings);
    refresh();
    return store.watch((key) => /^(quiz|review):|^$/.test(key ?? '') && refresh());
  }, [round]);

  if (round) {
    return (
      <Round
        lessons={lessons}
        questions={round}
        onReply={({ id, right }) => recordReview(store, id, { at: Date.now(), right })}
        onEnd={(all) => {
          setReplies(all);
          setStandings(undefined);
          setRound(undefined);
        }}
      />
    );
  }
  return (
    <>
      {replies && (
        <RoundResult
          {...{ lessons, replies }}
          toRead={replies.filter(({ right }) => !right).map(({ lesson }) => lesson)}
          lead="What you missed comes back first. These lessons explain it:"
          fresh
        />
      )}
      {standings && offer(standings, setRound)}
    </>
  );
}
