import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isDone } from '../../learner/progress.ts';
import { siteUrl } from '../routes.ts';
import { store } from '../learner-store.ts';
import type { LessonOutline, ReviewProps } from './outline.ts';

const isBegun = ({ id, questions, labs }: LessonOutline): boolean =>
  [
    `read:${id}`,
    ...questions.map((question) => `quiz:${question.id}`),
    ...labs.flatMap((lab) => [`lab:${lab.id}`, `draft:${lab.id}`]),
  ].some((step) => isDone(store, step));

/** The labs not yet passed in the lessons that have been begun. Those with a draft come first. */
export function UnfinishedLabs({ lessons }: ReviewProps): JSX.Element {
  const [, setChanges] = useState(0);
  useEffect(() => store.watch(() => setChanges((count) => count + 1)), []);

  const labs = lessons
    .filter(isBegun)
    .flatMap(({ title: lesson, labs }) =>
      labs.map((lab) => ({ ...lab, lesson, started: isDone(store, `draft:${lab.id}`) })),
    )
    .filter(({ id }) => !isDone(store, `lab:${id}`))
    .sort((a, b) => Number(b.started) - Number(a.started));
  if (labs.length === 0) return <p>None. A lab waits here once you have begun its lesson.</p>;
  return (
    <ul class="lab-list" aria-labelledby="labs">
      {labs.map(({ id, title, lesson, started }) => (
        <li key={id}>
          <a href={siteUrl(`/labs/${id}/`)}>{title}</a>
          <span class="lab-list-lesson">{lesson}</span>
          <span class="lab-list-state">{started && 'started'}</span>
        </li>
      ))}
    </ul>
  );
}
