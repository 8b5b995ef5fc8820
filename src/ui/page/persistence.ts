// Asks the browser not to delete the site's storage by itself, as Safari does after seven days.
import { isWork } from '../../learner/store.ts';
import { siteUrl } from '../routes.ts';
import { store } from '../learner-store.ts';
import { element, onEachPage } from './dom.ts';

export const MAY_BE_DELETED =
  'This browser refused persistent storage, so it may delete your work when space is short or after a week away.';

let answer: Promise<boolean> | undefined;
let refused = false;

export const persistenceRefused = (): boolean => refused;

/** In the footer, where it moves and covers nothing: most browsers refuse a site at first. */
function sayIfRefused(): void {
  if (!refused || document.querySelector('nl-saved')) return;
  const link = element('a', { href: siteUrl('/saved/') }, 'Export a copy');
  document
    .querySelector('.colophon')
    ?.prepend(element('p', { className: 'not-persistent' }, `${MAY_BE_DELETED} `, link));
}

async function ask(): Promise<boolean> {
  try {
    refused = !(await navigator.storage.persist());
  } catch {
    refused = true;
  }
  sayIfRefused();
  return !refused;
}

/** Call when there is work to keep, and not before: Firefox puts the question to the reader. */
export const askToPersist = (): Promise<boolean> => (answer ??= ask());

export function persistWork(): void {
  onEachPage(sayIfRefused);
  store.watch((key, source) => {
    if (source === 'here' && key && isWork(key) && !store.trouble) void askToPersist();
  });
}
