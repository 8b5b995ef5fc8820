// Remembers where the reader is, and offers to go on from there.
import { LAST_PLACE, lastPlace, markDone, type LastPlace } from '../../learner/progress.ts';
import { siteUrl } from '../routes.ts';
import { store } from '../learner-store.ts';
import { onEachPage } from './dom.ts';

let observer: IntersectionObserver | undefined;

function follow(article: HTMLElement): void {
  const { lesson = '', title = '' } = article.dataset;
  const remember = (anchor?: string): void =>
    store.set(LAST_PLACE, { at: Date.now(), lesson, title, anchor } satisfies LastPlace);
  if (lastPlace(store)?.lesson !== lesson) remember();
  observer = new IntersectionObserver(
    (entries) => {
      for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
        remember(target.id);
        if (target.matches('h2:last-of-type')) markDone(store, `read:${lesson}`);
      }
    },
    { rootMargin: '0px 0px -20% 0px' },
  );
  for (const heading of article.querySelectorAll(':scope > h2[id]')) observer.observe(heading);
}

function offerToContinue(link: HTMLAnchorElement): void {
  const place = lastPlace(store);
  if (!place) return;
  link.href = siteUrl(`/${place.lesson}/${place.anchor ? `#${place.anchor}` : ''}`);
  link.textContent = `Continue: ${place.title}`;
}

export function followReading(): void {
  onEachPage(() => {
    observer?.disconnect();
    const article = document.querySelector<HTMLElement>('[data-lesson]');
    const link = document.querySelector<HTMLAnchorElement>('[data-continue]');
    if (article) follow(article);
    if (link) offerToContinue(link);
    const sidebar = document.querySelector('.sidebar');
    const current = sidebar?.querySelector<HTMLElement>('[aria-current]');
    if (!sidebar || !current) return;
    const showCurrent = (): void =>
      sidebar.scrollTo({ top: current.offsetTop - sidebar.clientHeight / 3 });
    showCurrent();
    // On a narrow screen it is a popover, which cannot be scrolled until it is open.
    sidebar.addEventListener('toggle', showCurrent);
  });
}
