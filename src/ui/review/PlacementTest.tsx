import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Question } from '../../learner/review/history.ts';
import {
  PLACEMENT,
  adviseStart,
  savedPlacement,
  type Placement,
} from '../../learner/review/placement.ts';
import { siteUrl } from '../routes.ts';
import { store } from '../learner-store.ts';
import { Round, type RoundReply } from './Round.tsx';
import { RoundResult } from './RoundResult.tsx';
import { questionsOf, titleOf, type ReviewProps } from './outline.ts';

export function PlacementTest({ lessons }: ReviewProps): JSX.Element {
  const questions = questionsOf(lessons);
  const [round, setRound] = useState<Question[]>();
  const [fresh, setFresh] = useState(false);

  const { right = {} } = savedPlacement(store) ?? {};
  const replies = questions
    .filter(({ id }) => Object.hasOwn(right, id))
    .map((question) => ({ ...question, right: right[question.id] === true }));
  const left = questions.filter(({ id }) => !Object.hasOwn(right, id));

  const save = (reply: RoundReply): void => {
    // The first answer of a whole round replaces the last test's.
    const begins = round?.length === questions.length && reply.id === round[0]?.id;
    const before = begins ? {} : savedPlacement(store)?.right;
    const placement = { at: Date.now(), right: { ...before, [reply.id]: reply.right } };
    store.set(PLACEMENT, placement satisfies Placement);
  };
  const end = (): void => {
    setFresh(true);
    setRound(undefined);
  };

  if (round) return <Round lessons={lessons} questions={round} onReply={save} onEnd={end} />;
  if (left.length > 0) {
    return (
      <div class="review-offer">
        <p>
          {replies.length > 0
            ? `You have answered ${replies.length} of ${questions.length}.`
            : 'It takes about ten minutes. Where you would have to guess, press “I don’t know”.'}
        </p>
        <button type="button" class="primary" onClick={() => setRound(left)}>
          {replies.length > 0 ? 'Continue' : 'Start the test'}
        </button>
      </div>
    );
  }
  const { start, gaps } = adviseStart(
    lessons.map(({ id }) => id),
    replies,
  );
  return (
    <RoundResult
      {...{ lessons, replies, fresh }}
      toRead={gaps}
      lead="These earlier lessons are worth a look too:"
    >
      <p class="row">
        <a class="button primary" href={siteUrl(`/${start}/`)}>
          Start at “{titleOf(lessons, start)}”
        </a>
        <button type="button" onClick={() => setRound(questions)}>
          Take it again
        </button>
      </p>
    </RoundResult>
  );
}
