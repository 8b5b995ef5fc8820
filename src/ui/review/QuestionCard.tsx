import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Question } from '../../learner/review/history.ts';
import { closest } from '../page/dom.ts';
import { suspectNewRelease } from '../page/release.ts';
import { siteUrl } from '../routes.ts';

/** A quiz is taken from its lesson's page, which has it rendered and is in the offline copy. */
async function fetchQuiz({ id, lesson }: Question): Promise<Node> {
  const response = await fetch(siteUrl(`/${lesson}/`));
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  const quiz = page.getElementById(`quiz-${id}`);
  if (!quiz) throw new Error(`The lesson ${lesson} has no quiz ${id}.`);
  return document.adoptNode(quiz);
}

interface Props {
  question: Question;
  /** Hears of every option that is opened. */
  onChoice(right: boolean): void;
  onShown(): void;
}

export function QuestionCard({ question, onChoice, onShown }: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [failed, setFailed] = useState(false);

  const load = (): void => {
    setFailed(false);
    fetchQuiz(question).then(
      (quiz) => {
        holder.current?.replaceChildren(quiz);
        onShown();
      },
      () => {
        suspectNewRelease();
        setFailed(true);
      },
    );
  };
  useEffect(load, []);

  const onClick = (event: MouseEvent): void => {
    const option = closest(event, 'details.option > summary')?.parentElement;
    if (option) onChoice(option.classList.contains('right'));
  };

  return (
    <>
      {failed && (
        <p class="notice bad" role="alert">
          The question could not be loaded. Check your connection.{' '}
          <button type="button" onClick={load}>
            Try again
          </button>
        </p>
      )}
      <div class="prose review-question" ref={holder} onClick={onClick} />
    </>
  );
}
