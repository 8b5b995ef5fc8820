import type { JSX } from 'preact';
import { counted } from '../../common/text.ts';
import type { Hit } from '../../nucleus/forum/search-index.ts';
import { Badges, Byline, Opener } from './parts.tsx';
import type { View } from './view.ts';

const MOST_HITS = 30;
/** An excerpt's length, and how much of it comes before the first match, in words and gaps. */
const EXCERPT = 70;
const LEAD = 10;

function Marked({ text, terms, cut }: { text: string; terms: string[]; cut?: true }): JSX.Element {
  const pieces = text.split(/([\p{L}\p{M}\p{N}]+)/u);
  const matches = (piece: string): boolean => terms.includes(piece.toLowerCase());
  const from = cut ? Math.max(0, pieces.findIndex(matches) - LEAD) : 0;
  const shown = cut ? pieces.slice(from, from + EXCERPT) : pieces;
  return (
    <>
      {from > 1 && '…'}
      {shown.map((piece) => (matches(piece) ? <mark>{piece}</mark> : piece))}
      {from + shown.length < pieces.length && '…'}
    </>
  );
}

function Result({ view, hit: { record, terms } }: { view: View; hit: Hit }): JSX.Element {
  const text = record.kind === 'subspace' ? record.data.description : record.data.content;
  return (
    <li>
      <Opener view={view} record={record}>
        {record.kind === 'comment' ? (
          `Re: ${view.forum.index.get('article', record.data.article)?.data.title ?? 'a missing article'}`
        ) : (
          <Marked text={record.data.title} terms={terms} />
        )}
      </Opener>
      <p class="forum-excerpt">
        <Marked text={text} terms={terms} cut />
      </p>
      <div class="forum-meta">
        <span class="badge">{record.kind}</span>
        {record.kind !== 'subspace' && <Byline record={record} />}
        <Badges view={view} record={record} />
      </div>
    </li>
  );
}

export function SearchResults({ view, query }: { view: View; query: string }): JSX.Element {
  const { index, behind } = view.forum;
  const hits = index.search(query);
  return (
    <div class="forum-page">
      <p class="forum-meta" role="status">
        {hits.length > 0 ? counted(hits.length, 'result') : 'Nothing matches'}
        {hits.length > MOST_HITS && `, of which these are the best ${MOST_HITS}`}
        {behind > 0 && `, in an index that is ${counted(behind, 'change')} behind`}.
      </p>
      <ul class="forum-list" aria-label="Search results">
        {hits.slice(0, MOST_HITS).map((hit) => (
          <Result key={`${hit.record.kind} ${hit.record.id}`} view={view} hit={hit} />
        ))}
      </ul>
    </div>
  );
}
