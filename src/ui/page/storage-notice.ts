// Says when work is held only in memory, and has the browser ask before such a tab closes.
import { siteUrl } from '../routes.ts';
import { store } from '../learner-store.ts';
import { showBanner } from './banner.ts';
import { element, onEachPage } from './dom.ts';

const REASONS = {
  full: "This browser's storage is full",
  forbidden: 'This browser does not let the site store anything',
};

const askFirst = (event: Event): void => event.preventDefault();

function paint(): void {
  const shown = document.querySelector('.storage-notice');
  if (!store.trouble) return shown?.remove();
  if (shown) return;
  const button = element('button', { type: 'button' }, 'Export my work');
  button.dataset.action = 'export';
  const text = `${REASONS[store.trouble]}, so your latest work will be gone when this tab closes.`;
  const cure = element('a', { href: siteUrl('/saved/') }, 'Make room');
  showBanner('storage-notice', text, button, ...(store.trouble === 'full' ? [cure] : []));
}

let makingRoom: Promise<void> | undefined;

/** A store that is full of earlier versions empties itself, and is then no trouble to speak of. */
async function makeRoom(): Promise<void> {
  const { moveAllVersions } = await import('../../learner/versions.ts');
  await moveAllVersions(store);
}

function follow(): void {
  // A listener that stayed would keep the page out of some browsers' back-forward cache.
  if (store.workAtRisk) addEventListener('beforeunload', askFirst);
  else removeEventListener('beforeunload', askFirst);

  if (store.trouble !== 'full' || document.querySelector('.storage-notice')) return paint();
  makingRoom ??= makeRoom()
    .catch(() => undefined)
    .then(() => {
      makingRoom = undefined;
      paint();
    });
}

export function warnOfStorageTrouble(): void {
  onEachPage(follow);
  store.watch(follow);
}
