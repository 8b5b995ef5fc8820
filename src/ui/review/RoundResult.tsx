import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { siteUrl } from '../routes.ts';
import { titleOf, type ReviewProps } from './outline.ts';

interface Props extends ReviewProps {
  replies: { right: boolean }[];
  /** Lessons to read, and the words that lead to them. */
  toRead: string[];
  lead: string;
  /** Set when the round has just ended, and its button has gone with the focus. */
  fresh: boolean;
  children?: ComponentChildren;
}

export function RoundResult({
  lessons,
  replies,
  toRead,
  lead,
  fresh,
  children,
}: Props): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => void (fresh && heading.current?.focus()), []);
  return (
    <section class="round-result" aria-labelledby="round-result">
      <h2 id="round-result" ref={heading} tabIndex={-1}>
        {replies.filter(({ right }) => right).length} of {replies.length} right
      </h2>
      {children}
      {toRead.length > 0 && (
        <>
          <p>{lead}</p>
          <ul>
            {[...new Set(toRead)].map((id) => (
              <li>
                <a href={siteUrl(`/${id}/`)}>{titleOf(lessons, id)}</a>
              </li>
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
