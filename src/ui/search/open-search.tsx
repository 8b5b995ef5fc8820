// One dialog for the whole visit. Navigation replaces the body, so it is put back on each opening,
// with its query, its results and its index as they were.
import { render } from 'preact';
import { element } from '../page/dom.ts';
import { SearchPanel } from './SearchPanel.tsx';

const dialog = element('dialog', { className: 'search', ariaLabel: 'Search' });
const close = (): void => dialog.close();
render(<SearchPanel close={close} />, dialog);

// The panel fills the dialog, so only the backdrop is the dialog itself.
dialog.addEventListener('mousedown', ({ target }) => target === dialog && close());

// Opened while the next page was loading, it is wanted on that page.
let openedSinceLeaving = false;
document.addEventListener('astro:before-preparation', () => (openedSinceLeaving = false));
document.addEventListener('astro:before-swap', () => {
  const reopen = dialog.open && openedSinceLeaving;
  close();
  if (reopen) document.addEventListener('astro:after-swap', show, { once: true });
});

const input = dialog.querySelector('input') as HTMLInputElement;

function show(): void {
  if (!dialog.isConnected) document.body.append(dialog);
  if (!dialog.open) dialog.showModal();
  input.focus();
}

/** `typed` is what the reader has typed since asking for it. */
export function openSearchDialog(typed: string): void {
  openedSinceLeaving = true;
  show();
  if (!typed) return input.select();
  input.value = typed;
  input.dispatchEvent(new Event('input'));
}
