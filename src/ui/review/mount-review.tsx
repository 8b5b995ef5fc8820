import { render } from 'preact';
import { DueQuestions } from './DueQuestions.tsx';
import { PartReview } from './PartReview.tsx';
import { PlacementTest } from './PlacementTest.tsx';
import type { LessonOutline } from './outline.ts';

const VIEWS = { due: DueQuestions, part: PartReview, placement: PlacementTest };

export type ReviewKind = keyof typeof VIEWS;

export function mountReview(host: HTMLElement): () => void {
  const View = VIEWS[host.dataset.kind as ReviewKind];
  host.replaceChildren();
  render(<View lessons={JSON.parse(host.dataset.lessons ?? '[]') as LessonOutline[]} />, host);
  return () => render(null, host);
}
