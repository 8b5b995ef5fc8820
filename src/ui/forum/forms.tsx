// No field is required here: the rules are the nucleus's, and the reader should see it keep them.
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Stored } from '../../nucleus/forum/forum-records.ts';
import { OPEN } from '../../nucleus/forum/samples.ts';
import { useAttempt } from './use-attempt.tsx';
import { Heading } from './parts.tsx';
import { HOME, placeOf, type View } from './view.ts';

const LONGEST_LINE = 200;
const LONGEST_TEXT = 5000;

interface Draft<Values> {
  values: Values;
  /** Only what the reader has touched, so that saving does not undo an edit still on its way. */
  edits: Partial<Values>;
  set(edits: Partial<Values>): void;
  field(name: keyof Values, label: string, more?: { rows?: number; hint?: string }): JSX.Element;
}

function useDraft<Values extends Record<string, string | number>>(start: Values): Draft<Values> {
  const [edits, setEdits] = useState<Partial<Values>>({});
  const values = { ...start, ...edits };
  const set: Draft<Values>['set'] = (more) => setEdits((edits) => ({ ...edits, ...more }));
  const field: Draft<Values>['field'] = (name, label, { rows, hint } = {}) => {
    const shared = {
      value: values[name],
      placeholder: hint,
      onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
        set({ [name]: currentTarget.value } as Partial<Values>),
    };
    return (
      <label>
        <span>{label}</span>
        {rows ? (
          <textarea rows={rows} maxLength={LONGEST_TEXT} {...shared} />
        ) : (
          <input maxLength={LONGEST_LINE} {...shared} />
        )}
      </label>
    );
  };
  return { values, edits, set, field };
}

interface FormProps {
  view: View;
  action: string;
  save(): Promise<void>;
  cancel?(): void;
  children: ComponentChildren;
}

function Form({ view, action, save, cancel, children }: FormProps): JSX.Element {
  const { busy, notice, run } = useAttempt(view);
  const submit = (event: Event): void => {
    event.preventDefault();
    run(save);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) submit(event);
  };
  return (
    <form class="forum-form" aria-busy={busy} onSubmit={submit} onKeyDown={onKeyDown}>
      {children}
      {notice}
      <div class="row">
        <button type="submit" class="primary">
          {action}
        </button>
        {cancel && (
          <button type="button" class="quiet" onClick={cancel}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}

const slugOf = (title: string): string =>
  (title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-');

export function SubspaceForm({
  view,
  record,
}: {
  view: View;
  record?: Stored<'subspace'>;
}): JSX.Element {
  const { writer } = view.forum;
  const { values, edits, field } = useDraft(
    record?.data ?? { title: '', slug: '', description: '', banner: '', ...OPEN },
  );
  const suggested = record ? '' : slugOf(values.title);
  const save = async (): Promise<void> => {
    if (record) await writer.update('subspace', record.id, edits);
    const slug = values.slug || suggested;
    const id = record?.id ?? (await writer.create('subspace', { ...values, slug }));
    view.go({ page: 'subspace', id });
  };
  const cancel = (): void => view.go(record ? placeOf(record) : HOME);
  return (
    <Form {...{ view, save, cancel }} action={record ? 'Save subspace' : 'Create subspace'}>
      <Heading>{record ? 'Edit the subspace' : 'New subspace'}</Heading>
      {field('title', 'Title')}
      {field('slug', 'Slug', { hint: suggested })}
      {field('description', 'Description', { rows: 2 })}
      {field('banner', 'Banner', { hint: 'A line of text across the top' })}
    </Form>
  );
}

interface ArticleProps {
  view: View;
  subspace: number;
  record?: Stored<'article'>;
}

export function ArticleForm({ view, subspace, record }: ArticleProps): JSX.Element {
  const { writer, index } = view.forum;
  const { values, edits, set, field } = useDraft(
    record?.data ?? { subspace, title: '', content: '', author: view.author, link: '', ...OPEN },
  );
  const save = async (): Promise<void> => {
    if (record) await writer.update('article', record.id, edits);
    else view.setAuthor(values.author);
    view.go({ page: 'article', id: record?.id ?? (await writer.create('article', values)) });
  };
  const cancel = (): void => view.go(record ? placeOf(record) : { page: 'subspace', id: subspace });
  return (
    <Form {...{ view, save, cancel }} action={record ? 'Save article' : 'Post article'}>
      <Heading>{record ? 'Edit the article' : 'New article'}</Heading>
      {field('title', 'Title')}
      {field('content', 'Text', { rows: 6 })}
      {field('link', 'Link', { hint: 'Optional, and shown as text' })}
      <div class="forum-pair">
        <label>
          <span>Subspace</span>
          <select
            value={values.subspace}
            onChange={({ currentTarget }) => set({ subspace: Number(currentTarget.value) })}
          >
            {index.all('subspace').map(({ id, data }) => (
              <option key={id} value={id}>
                {data.title}
              </option>
            ))}
          </select>
        </label>
        {!record && field('author', 'Your name')}
      </div>
    </Form>
  );
}

export function NewComment({ view, article }: { view: View; article: number }): JSX.Element {
  const { values, set, field } = useDraft({ content: '', author: view.author });
  const [posted, setPosted] = useState<number>();
  const save = async (): Promise<void> => {
    view.setAuthor(values.author);
    setPosted(await view.forum.writer.create('comment', { article, ...values, ...OPEN }));
    set({ content: '' });
  };
  return (
    <Form view={view} action="Post comment" save={save}>
      {posted !== undefined && view.forum.pending({ kind: 'comment', id: posted }) === 'Create' && (
        <p class="forum-empty">Your comment is in the nucleus, and on its way to the index.</p>
      )}
      {field('content', 'Your comment', { rows: 2 })}
      {field('author', 'Your name')}
    </Form>
  );
}

interface CommentProps {
  view: View;
  record: Stored<'comment'>;
  onDone(): void;
}

export function CommentEditor({ view, record, onDone }: CommentProps): JSX.Element {
  const { edits, field } = useDraft(record.data);
  const save = (): Promise<void> =>
    view.forum.writer.update('comment', record.id, edits).then(onDone);
  return (
    <Form view={view} action="Save comment" save={save} cancel={onDone}>
      {field('content', 'Comment', { rows: 3 })}
    </Form>
  );
}
