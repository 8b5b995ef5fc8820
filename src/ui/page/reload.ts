// Leaving the running page for a fresh one, without losing what only this page holds.
import { store } from '../learner-store.ts';
import { showBanner } from './banner.ts';
import { closest, element } from './dom.ts';

let editing = false;
document.addEventListener('focusin', (event) => {
  if (closest(event, '.cm-content, input, textarea')) editing = true;
});
document.addEventListener('drop', () => (editing = true), { capture: true });
document.addEventListener('astro:after-swap', () => (editing = false));

/** Code is saved, but a form, a cursor and a search that has just been asked for are not. */
export const nothingToLose = (): boolean =>
  !editing && !store.trouble && document.documentElement.dataset.search === undefined;

/** Lets the browser load the next page in full when `needed` says so, instead of swapping it in. */
export function loadInFullWhen(needed: (next: Document) => boolean): void {
  document.addEventListener('astro:before-preparation', (event) => {
    const load = event.loader;
    event.loader = async () => {
      await load();
      if (event.defaultPrevented || event.signal.aborted || !needed(event.newDocument)) return;
      event.preventDefault();
      // Going back has changed the address already, and with a fragment nothing would load.
      if (event.navigationType === 'traverse' && event.to.hash) setTimeout(() => location.reload());
    };
  });
}

/** Says why the page needs a reload, and leaves the moment to the reader. */
export function offerReload(reason: string, ready?: Promise<unknown>): void {
  if (document.querySelector('.reload-notice')) return;
  const reload = async (): Promise<void> => {
    await ready;
    location.reload();
  };
  const notice = showBanner(
    'reload-notice',
    `${reason} ${store.trouble ? 'Export your work first.' : 'Your code is saved.'}`,
    element('button', { type: 'button', className: 'primary', onclick: reload }, 'Reload'),
    element('button', { type: 'button', onclick: () => notice.remove() }, 'Not now'),
  );
}
