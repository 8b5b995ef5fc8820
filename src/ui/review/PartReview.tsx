import type { JSX } from 'preact';
import { counted } from '../../common/text.ts';
import { mixOf } from '../../learner/review/schedule.ts';
import { Practice, type RoundOffer } from './Practice.tsx';
import { UnfinishedLabs } from './UnfinishedLabs.tsx';
import type { ReviewProps } from './outline.ts';

const ROUND_SIZE = 8;

const offer: RoundOffer = (standings, ask) => {
  const mix = mixOf(standings, ROUND_SIZE);
  const lessons = new Set(mix.map(({ lesson }) => lesson)).size;
  return (
    <div class="review-offer">
      <p>
        {counted(mix.length, 'question')} from {counted(lessons, 'lesson')}.
      </p>
      <button type="button" class="primary" onClick={() => ask(mix)}>
        Start review
      </button>
    </div>
  );
};

export function PartReview({ lessons }: ReviewProps): JSX.Element {
  return (
    <>
      <Practice lessons={lessons} offer={offer} />
      <h2 id="labs">Unfinished labs</h2>
      <UnfinishedLabs lessons={lessons} />
    </>
  );
}
