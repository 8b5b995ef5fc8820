import type { JSX } from 'preact';
import { counted } from '../../common/text.ts';
import { placeOfDraft } from '../../learner/example-drafts.ts';
import type { StoredPiece } from '../../learner/inventory.ts';
import { DownloadButton } from '../controls/DownloadButton.tsx';
import { siteUrl } from '../routes.ts';

/** The title of each page that can hold work, by its route without the outer slashes. */
export type Titles = Record<string, string>;

interface Description {
  name: string;
  what: string;
  route?: string;
}

function describePiece({ kind, id }: StoredPiece, titles: Titles): Description {
  if (kind === 'progress') {
    return { name: 'Progress', what: 'Labs passed, quiz answers, reviews and lessons read' };
  }
  const what = kind === 'nucleus' ? 'Nucleus state' : 'Draft';
  const onPage = (page: string, anchor = ''): Omit<Description, 'what'> =>
    Object.hasOwn(titles, page)
      ? { name: titles[page] ?? page, route: `/${page === 'home' ? '' : `${page}/`}${anchor}` }
      : { name: page };
  const place = placeOfDraft(id);
  if (place) {
    const { name, route } = onPage(place.page, `#${place.section}`);
    const example = `${place.section.replaceAll('-', ' ')}, example ${place.number}`;
    return { name: `${name}: ${example}`, what: 'Edited example', route };
  }
  const [area, rest] = id.split('/');
  if (area === 'playground') return { name: `Playground: ${rest}`, what, route: '/playground/' };
  if (area === 'shared') return { name: `Code from a share link (${rest})`, what };
  return { ...onPage(`labs/${id}`), what };
}

const sizeOf = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

interface Props {
  pieces: StoredPiece[];
  titles: Titles;
  /** Those that have been deleted on this visit to the page. They keep their rows, to be undone. */
  deleted: StoredPiece[];
  onDelete(piece: StoredPiece): void;
  onUndo(piece: StoredPiece): void;
}

export function StoredList({ pieces, titles, deleted, onDelete, onUndo }: Props): JSX.Element {
  const keyOf = ({ kind, id }: StoredPiece): string => `${kind}:${id}`;
  const gone = deleted.filter((each) => !pieces.some((piece) => keyOf(piece) === keyOf(each)));
  const rows = [...pieces, ...gone].sort((a, b) => b.at - a.at || keyOf(a).localeCompare(keyOf(b)));
  const total = pieces.reduce((sum, { bytes }) => sum + bytes, 0);
  return (
    <>
      <p>
        {pieces.length > 0
          ? `${counted(pieces.length, 'item')}, ${sizeOf(total)} in all. Deleting one can be undone until you leave this page.`
          : 'Nothing is stored.'}
      </p>
      {rows.length > 0 && (
        <ul class="stored" aria-labelledby="stored">
          {rows.map((piece) => {
            const { name, what, route } = describePiece(piece, titles);
            const draft = piece.work.drafts[piece.id];
            const isGone = gone.includes(piece);
            const facts = [
              what,
              sizeOf(piece.bytes),
              draft?.earlier.length && counted(draft.earlier.length, 'earlier version'),
              new Date(piece.at).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' }),
            ];
            return (
              <li key={keyOf(piece)} class={isGone ? 'deleted' : ''}>
                <div class="grow">
                  {route && !isGone ? <a href={siteUrl(route)}>{name}</a> : <span>{name}</span>}
                  <small>{isGone ? 'Deleted' : facts.filter(Boolean).join(' · ')}</small>
                </div>
                {draft && !isGone && (
                  <DownloadButton name={piece.id.split('/')[0] ?? ''} files={() => draft.files} />
                )}
                <button
                  type="button"
                  key="delete"
                  aria-label={`${isGone ? 'Undo' : 'Delete'}: ${name} (${what.toLowerCase()})`}
                  onClick={() => (isGone ? onUndo(piece) : onDelete(piece))}
                >
                  {isGone ? 'Undo' : 'Delete'}
                </button>
              </li>
            );
          })}
        </ul>
      )}
    </>
  );
}
