// What the pages of the three kinds of record have in common.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { nameOf, type Stored, type ForumTarget } from '../../nucleus/forum/forum-records.ts';
import { clockDate, clockTime } from '../nucleus/format.ts';
import { useAttempt } from './use-attempt.tsx';
import { placeOf, type View } from './view.ts';

interface Props {
  view: View;
  record: Stored;
}

const HUES = ['teal', 'accent', 'violet', 'blue', 'good'];

/** A class that gives a subspace or an author the same colour wherever it appears. */
export function hueOf(seed: number | string): string {
  const sum = [...String(seed)].reduce((sum, letter) => sum + letter.charCodeAt(0), 1);
  return `hue-${HUES[sum % HUES.length]}`;
}

export const Heading = ({ children }: { children: ComponentChildren }): JSX.Element => (
  <h3 tabIndex={-1}>{children}</h3>
);

export function Opener({
  view,
  record,
  children,
}: Props & { children: ComponentChildren }): JSX.Element {
  return (
    <button type="button" class="link forum-opener" onClick={() => view.go(placeOf(record))}>
      {children}
    </button>
  );
}

export function Badges({ view, record }: Props): JSX.Element {
  const pending = view.forum.pending(record);
  return (
    <>
      {record.data.weight > 0 && <span class="badge nucleus">pinned</span>}
      {record.data.status === 'Closed' && <span class="badge">closed</span>}
      {pending && (
        <span class="badge medium">{pending === 'Delete' ? 'deletion' : 'edit'} on its way</span>
      )}
    </>
  );
}

export function Byline({ record }: { record: Stored<'article' | 'comment'> }): JSX.Element {
  const { created, updated, data } = record;
  const author = data.author.trim() || 'anonymous';
  return (
    <>
      <span class={`forum-author ${hueOf(author)}`}>{author}</span>
      <time title="On the virtual clock">
        {clockDate(created)} {clockTime(created).slice(0, 5)}
      </time>
      {updated > created && <span>edited</span>}
    </>
  );
}

/** Stands in for a record that the index does not have. */
export function absence({ forum }: View, target: ForumTarget): [title: string, note: string] {
  const name = nameOf(target);
  const pending = forum.pending(target);
  if (!pending || pending === 'Delete') return ['Not here', `The index has no ${name}.`];
  const next = forum.surrogate.paused
    ? 'Resume the surrogate to see it.'
    : 'It is not in the index yet.';
  return ['On its way', `The nucleus has ${name}. ${next}`];
}

const QUESTIONS = {
  subspace: 'Delete this subspace?',
  article: 'Delete this article and its comments?',
  comment: 'Delete this comment?',
};

export function RecordActions({
  view,
  record,
  onEdit,
  onDeleted,
}: Props & { onEdit(): void; onDeleted(): void }): JSX.Element {
  const { kind, id, data } = record;
  const { writer } = view.forum;
  const { notice, run } = useAttempt(view);
  const [asking, setAsking] = useState<boolean>();
  const focused = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (asking !== undefined) focused.current?.focus();
  }, [asking]);

  const [pinned, closed] = [data.weight > 0, data.status === 'Closed'];
  const pin = (): void => run(() => writer.update(kind, id, { weight: pinned ? 0 : 1 }));
  const close = (): void =>
    run(() => writer.update(kind, id, { status: closed ? 'Open' : 'Closed' }));
  const remove = (): void => {
    setAsking(false);
    run(() => view.forum.delete(record).then(onDeleted));
  };
  return (
    <>
      {asking ? (
        <div key="asking" class="forum-actions asking" role="group" aria-label={QUESTIONS[kind]}>
          <span>{QUESTIONS[kind]}</span>
          <button type="button" class="stop" onClick={remove}>
            Delete it
          </button>
          <button type="button" ref={focused} onClick={() => setAsking(false)}>
            Keep it
          </button>
        </div>
      ) : (
        <div
          key="actions"
          class="forum-actions"
          role="group"
          aria-label={`Change ${nameOf(record)}`}
        >
          <button type="button" class="quiet" onClick={onEdit}>
            Edit
          </button>
          <button type="button" class="quiet" onClick={pin}>
            {pinned ? 'Unpin' : 'Pin'}
          </button>
          {kind !== 'comment' && (
            <button type="button" class="quiet" onClick={close}>
              {closed ? 'Reopen' : 'Close'}
            </button>
          )}
          <button type="button" class="quiet" ref={focused} onClick={() => setAsking(true)}>
            Delete
          </button>
        </div>
      )}
      {notice}
    </>
  );
}
