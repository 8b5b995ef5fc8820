// The front page and a subspace's page.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../common/text.ts';
import type { Stored } from '../../nucleus/forum/forum-records.ts';
import { SAMPLE_SLUGS, postSamples } from '../../nucleus/forum/samples.ts';
import { useAttempt } from './use-attempt.tsx';
import { Badges, Byline, Heading, Opener, RecordActions, absence, hueOf } from './parts.tsx';
import { HOME, type View } from './view.ts';

const PAGE = 10;

function Articles({ view, articles }: { view: View; articles: Stored<'article'>[] }): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <ul class="forum-list" aria-label="Articles">
        {articles.slice(0, shown).map((article) => (
          <li key={article.id}>
            <Opener view={view} record={article}>
              {article.data.title}
            </Opener>
            <p class="forum-excerpt">{article.data.content.slice(0, 300)}</p>
            <div class="forum-meta">
              <Byline record={article} />
              <span>{counted(view.forum.index.commentsOn(article.id).length, 'comment')}</span>
              <Badges view={view} record={article} />
            </div>
          </li>
        ))}
      </ul>
      {articles.length > shown && (
        <button type="button" class="link" onClick={() => setShown(shown + PAGE)}>
          Show older articles
        </button>
      )}
    </>
  );
}

export function HomePage({ view }: { view: View }): JSX.Element {
  const { index, writer, behind } = view.forum;
  const [subspaces, articles] = [index.all('subspace'), index.all('article')];
  const { busy, notice, run } = useAttempt(view);
  const hasSamples = subspaces.some(({ data }) => SAMPLE_SLUGS.includes(data.slug));
  const sample = (): void => {
    // The button is about to go, and would take the focus with it.
    view.go(HOME);
    run(() => postSamples(writer));
  };
  return (
    <>
      <div class="forum-heading">
        <Heading>Subspaces</Heading>
        <button type="button" onClick={() => view.go({ page: 'subspace-form' })}>
          New subspace
        </button>
      </div>
      {subspaces.length === 0 && (
        <p class="forum-empty">
          {behind > 0 || busy
            ? 'The index has no subspace yet. They appear as the surrogate reads the log.'
            : 'Nobody has posted yet. Make a subspace to write in, or start with the samples.'}
        </p>
      )}
      <ul class="forum-subspaces" aria-label="Subspaces">
        {subspaces.map((subspace) => (
          <li key={subspace.id} class={hueOf(subspace.id)}>
            <Opener view={view} record={subspace}>
              {subspace.data.title}
            </Opener>
            <p class="forum-excerpt">{subspace.data.description}</p>
            <div class="forum-meta">
              <span>{counted(index.articlesIn(subspace.id).length, 'article')}</span>
              <Badges view={view} record={subspace} />
            </div>
          </li>
        ))}
      </ul>
      {!hasSamples && !busy && behind === 0 && (
        <button type="button" class={subspaces.length > 0 ? 'link' : 'primary'} onClick={sample}>
          Post sample articles
        </button>
      )}
      {notice}
      {articles.length > 0 && <h4>Latest articles</h4>}
      <Articles view={view} articles={articles} />
    </>
  );
}

export function SubspacePage({ view, id }: { view: View; id: number }): JSX.Element {
  const record = view.forum.index.get('subspace', id);
  const articles = view.forum.index.articlesIn(id);
  const [title, note] = record
    ? [record.data.title, record.data.description]
    : absence(view, { kind: 'subspace', id });
  return (
    <>
      {record?.data.banner && <p class={`forum-banner ${hueOf(id)}`}>{record.data.banner}</p>}
      <div class="forum-heading">
        <Heading>{title}</Heading>
        {record?.data.status === 'Open' && (
          <button
            type="button"
            class="primary"
            onClick={() => view.go({ page: 'article-form', subspace: id })}
          >
            New article
          </button>
        )}
      </div>
      {note && <p>{note}</p>}
      {record && (
        <>
          <div class="forum-meta">
            <span>/{record.data.slug}</span>
            <Badges view={view} record={record} />
          </div>
          <RecordActions
            view={view}
            record={record}
            onEdit={() => view.go({ page: 'subspace-form', record })}
            onDeleted={() => view.go(HOME)}
          />
          {articles.length === 0 && <p class="forum-empty">No articles here yet.</p>}
          <Articles view={view} articles={articles} />
        </>
      )}
    </>
  );
}
