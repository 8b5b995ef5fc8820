import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Question } from '../../learner/review/history.ts';
import { siteUrl } from '../routes.ts';
import { QuestionCard } from './QuestionCard.tsx';
import { titleOf, type ReviewProps } from './outline.ts';

export interface RoundReply extends Question {
  right: boolean;
}

interface Props extends ReviewProps {
  questions: Question[];
  onReply(reply: RoundReply): void;
  onEnd(replies: RoundReply[]): void;
}

/** Asks the questions one at a time. Only the first choice counts. */
export function Round({ lessons, questions, onReply, onEnd }: Props): JSX.Element | null {
  const [replies, setReplies] = useState<RoundReply[]>([]);
  const [at, setAt] = useState(0);
  const [shown, setShown] = useState(-1);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [at]);

  const question = questions[at];
  if (!question) return null;
  const answered = replies.length > at;
  const isLast = at === questions.length - 1;

  const reply = (right: boolean): void => {
    if (answered) return;
    setReplies([...replies, { ...question, right }]);
    onReply({ ...question, right });
  };
  const goOn = (): void => {
    if (!answered) {
      reply(false);
      heading.current?.parentElement?.querySelector('.option.right')?.setAttribute('open', '');
    } else if (isLast) onEnd(replies);
    else setAt(at + 1);
  };

  return (
    <section class="round" aria-labelledby="round">
      <h2 id="round" ref={heading} tabIndex={-1}>
        Question {at + 1} of {questions.length}
      </h2>
      <progress value={replies.length} max={questions.length} aria-label="Questions answered" />
      <QuestionCard
        key={question.id}
        question={question}
        onChoice={reply}
        onShown={() => setShown(at)}
      />
      <p class="row">
        <button
          type="button"
          class={answered ? 'primary' : ''}
          disabled={shown !== at}
          onClick={goOn}
        >
          {!answered ? 'I don’t know' : isLast ? 'Finish' : 'Next question'}
        </button>
        {answered && (
          <span class="round-source">
            From{' '}
            <a href={siteUrl(`/${question.lesson}/#quiz-${question.id}`)}>
              {titleOf(lessons, question.lesson)}
            </a>
          </span>
        )}
      </p>
    </section>
  );
}
