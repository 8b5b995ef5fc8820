import type { JSX } from 'preact';
import { counted } from '../../common/text.ts';
import { queueOf } from '../../learner/review/schedule.ts';
import { siteUrl } from '../routes.ts';
import { Practice, type RoundOffer } from './Practice.tsx';
import { UnfinishedLabs } from './UnfinishedLabs.tsx';
import type { ReviewProps } from './outline.ts';

const ROUND_SIZE = 10;

const dayOf = (time: number): string =>
  new Date(time).toLocaleDateString('en-GB', { weekday: 'long', day: 'numeric', month: 'long' });

const offer: RoundOffer = (standings, ask) => {
  const queue = queueOf(standings);
  const [next] = queue;
  if (!next) {
    return (
      <p class="review-offer">
        There is nothing to review yet. Each question that you answer in{' '}
        <a href={siteUrl('/rust/')}>a lesson</a> comes back here.
      </p>
    );
  }
  const due = queue.filter(({ due = 0 }) => due <= Date.now());
  const missed = due.filter((each) => each.missed).length;
  return (
    <div class="review-offer">
      <p>
        {due.length === 0
          ? `Nothing is due. The next question comes back on ${dayOf(next.due ?? 0)}.`
          : `${counted(due.length, 'question')} to review${missed > 0 ? `, ${missed} missed last time` : ''}.`}
      </p>
      <button
        type="button"
        class={due.length > 0 ? 'primary' : ''}
        onClick={() => ask((due.length > 0 ? due : queue).slice(0, ROUND_SIZE))}
      >
        {due.length > 0 ? 'Start review' : 'Practise anyway'}
      </button>
    </div>
  );
};

export function DueQuestions({ lessons }: ReviewProps): JSX.Element {
  return (
    <>
      <Practice lessons={lessons} offer={offer} />
      <h2 id="labs">Unfinished labs</h2>
      <UnfinishedLabs lessons={lessons} />
    </>
  );
}
