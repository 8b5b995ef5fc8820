import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Forum } from '../../nucleus/forum/forum.ts';
import { POLL_SECONDS } from '../../nucleus/forum/surrogate.ts';
import type { Session } from '../nucleus/session.ts';
import { ArticlePage } from './ArticlePage.tsx';
import { Fault } from './Fault.tsx';
import { ArticleForm, SubspaceForm } from './forms.tsx';
import { HomePage, SubspacePage } from './lists.tsx';
import { Journeys, Stations } from './Pipeline.tsx';
import { SearchResults } from './SearchResults.tsx';
import { HOME, type Live, type ForumPlace, type View } from './view.ts';

// Real time, so that the eye can follow a write. A long backlog is not slowed down.
const TICK_MS = 600;
const ENTRY_MS = 250;
const LONGEST_PACED_BACKLOG = 12;

export interface ForumProps {
  session: Session;
  shown: boolean;
  showTimeline(): void;
}

/** A forum changes in place. A component is redrawn only if a prop differs, so pass on `changes`. */
function useForum(session: Session, shown: boolean): Live {
  const [changes, setChanges] = useState(0);
  const [forum] = useState(() => {
    const made: Forum = new Forum(session.host, {
      changed: () => setChanges((changes) => changes + 1),
      seconds: () => session.seconds.value,
      pace: async () => {
        if (made.behind > LONGEST_PACED_BACKLOG) return;
        await new Promise((resolve) => setTimeout(resolve, ENTRY_MS));
      },
    });
    return made;
  });
  useEffect(() => () => forum.close(), []);

  // The clock runs only while there is something to read: idle polls would bury the timeline.
  const ticking = shown && forum.waiting && !session.deploying.value;
  useEffect(() => {
    if (!ticking) return undefined;
    const tick = (): void => void session.host.advance(POLL_SECONDS).catch(() => undefined);
    const ticker = setInterval(tick, TICK_MS);
    return () => clearInterval(ticker);
  }, [ticking]);
  return { forum, changes };
}

function Page({ view, place }: { view: View; place: ForumPlace }): JSX.Element {
  switch (place.page) {
    case 'home':
      return <HomePage view={view} />;
    case 'subspace':
      return <SubspacePage key={place.id} view={view} id={place.id} />;
    case 'article':
      return <ArticlePage key={place.id} view={view} id={place.id} />;
    case 'subspace-form':
      return <SubspaceForm view={view} record={place.record} />;
    case 'article-form':
      return <ArticleForm view={view} subspace={place.subspace} record={place.record} />;
  }
}

function FrontEnd({ forum, session }: Live & { session: Session }): JSX.Element {
  const [visit, setVisit] = useState<{ place: ForumPlace }>();
  const [query, setQuery] = useState('');
  const [author, setAuthor] = useState('guest');
  const page = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!visit) return;
    const isForm = visit.place.page.endsWith('-form');
    page.current?.querySelector<HTMLElement>(isForm ? 'input' : 'h3')?.focus();
  }, [visit]);

  const go = (place: ForumPlace): void => {
    setQuery('');
    setVisit({ place });
  };
  const view: View = { forum, session, go, author, setAuthor };
  const searching = query.trim() !== '';
  return (
    <div class="forum-site">
      <div class="forum-top">
        <button type="button" class="quiet" onClick={() => go(HOME)}>
          Front page
        </button>
        <input
          type="search"
          class="grow"
          aria-label="Search the forum"
          placeholder="Search the forum"
          maxLength={200}
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
      </div>
      {searching && <SearchResults view={view} query={query} />}
      {/* Hidden and not removed, so that a search does not cost a half-written post. */}
      <div class="forum-page" ref={page} hidden={searching}>
        <Page view={view} place={visit?.place ?? HOME} />
      </div>
    </div>
  );
}

export function ForumApp({ session, shown, showTimeline }: ForumProps): JSX.Element {
  const live = useForum(session, shown);
  const { forum } = live;
  const { fault } = forum;
  return (
    <section class="forum" aria-label="Forum" hidden={!shown}>
      <Stations {...live} keys={session.live.storage.size} />
      {fault && !session.deploying.value && (
        <Fault {...{ fault, session, showTimeline }} retry={() => forum.retry()} />
      )}
      <FrontEnd key={forum.generation} {...live} session={session} />
      <Journeys {...live} />
    </section>
  );
}
