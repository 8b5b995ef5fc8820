import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { counted } from '../../common/text.ts';
import type { Stored } from '../../nucleus/forum/forum-records.ts';
import { CommentEditor, NewComment } from './forms.tsx';
import { Badges, Byline, Heading, Opener, RecordActions, absence } from './parts.tsx';
import type { View } from './view.ts';

interface CommentProps {
  view: View;
  record: Stored<'comment'>;
  onDeleted(): void;
}

function Comment({ view, record, onDeleted }: CommentProps): JSX.Element {
  const [editing, setEditing] = useState<boolean>();
  const item = useRef<HTMLLIElement>(null);
  useLayoutEffect(() => {
    if (editing !== undefined)
      item.current?.querySelector<HTMLElement>('textarea, button')?.focus();
  }, [editing]);
  return (
    <li ref={item}>
      <div class="forum-meta">
        <Byline record={record} />
        <Badges view={view} record={record} />
      </div>
      {editing ? (
        <CommentEditor view={view} record={record} onDone={() => setEditing(false)} />
      ) : (
        <>
          <p class="forum-text">{record.data.content}</p>
          <RecordActions {...{ view, record, onDeleted }} onEdit={() => setEditing(true)} />
        </>
      )}
    </li>
  );
}

export function ArticlePage({ view, id }: { view: View; id: number }): JSX.Element {
  const { index } = view.forum;
  const record = index.get('article', id);
  const subspace = record && index.get('subspace', record.data.subspace);
  const comments = index.commentsOn(id);
  const commentsHeading = useRef<HTMLHeadingElement>(null);
  const [title, note] = absence(view, { kind: 'article', id });
  return (
    <>
      {subspace && (
        <div class="forum-meta">
          <Opener view={view} record={subspace}>
            {subspace.data.title}
          </Opener>
        </div>
      )}
      <Heading>{record?.data.title ?? title}</Heading>
      {record ? (
        <>
          <div class="forum-meta">
            <Byline record={record} />
            <Badges view={view} record={record} />
          </div>
          <p class="forum-text forum-article">{record.data.content}</p>
          {record.data.link && (
            <p class="forum-meta">
              Link: <code>{record.data.link}</code>
            </p>
          )}
          <RecordActions
            view={view}
            record={record}
            onEdit={() => view.go({ page: 'article-form', subspace: record.data.subspace, record })}
            onDeleted={() => view.go({ page: 'subspace', id: record.data.subspace })}
          />
          <h4 ref={commentsHeading} tabIndex={-1}>
            {counted(comments.length, 'comment')}
          </h4>
          <ul class="forum-list" aria-label="Comments">
            {comments.map((comment) => (
              <Comment
                key={comment.id}
                view={view}
                record={comment}
                onDeleted={() => commentsHeading.current?.focus()}
              />
            ))}
          </ul>
          {record.data.status === 'Closed' && (
            <p class="forum-empty">This article is closed to new comments.</p>
          )}
        </>
      ) : (
        <p>{note}</p>
      )}
      {/* It stays while the index is rebuilt, and so does what has been typed in it. */}
      <div key="new-comment" hidden={record?.data.status !== 'Open'}>
        <NewComment view={view} article={id} />
      </div>
    </>
  );
}
