// Going back to the glossary or a cheatsheet finds the entry that was on the screen. The router's
// scroll offset would not: an entry's height is only an estimate until it has been near the screen.
import { onEachPage } from './dom.ts';

interface EntryPlace {
  id: string;
  top: number;
}

function note(): void {
  const entries = [...document.querySelectorAll('.entry:not([hidden])')];
  const isShown = (entry: Element): boolean => {
    const { top, bottom } = entry.getBoundingClientRect();
    return bottom > innerHeight / 3 && top < innerHeight;
  };
  // After a jump, the entries above the link that was followed may not have their heights yet.
  const focused = document.activeElement?.closest('.entry');
  const first = focused && isShown(focused) ? focused : entries.find(isShown);
  if (!first || !history.state) return;
  const place: EntryPlace = { id: first.id, top: first.getBoundingClientRect().top };
  history.replaceState({ ...history.state, entry: scrollY > 0 ? place : undefined }, '');
}

function restore(state: { entry?: EntryPlace } | null): void {
  const place = state?.entry;
  const entry = place && document.getElementById(place.id);
  if (!entry) return;
  // Scrolling to an element lays it out, and what is near it.
  entry.scrollIntoView();
  scrollBy(0, entry.getBoundingClientRect().top - place.top);
}

export function keepPlaceAmongEntries(): void {
  onEachPage(() => restore(history.state));
  addEventListener('scrollend', note);
  document.addEventListener('click', note, { capture: true });
  // Within one page there is no swap. The frame comes after the router's own scroll.
  addEventListener('popstate', ({ state }) => requestAnimationFrame(() => restore(state)));
}
