// The buttons that pages are built with, by their `data-action`.
import { messageOf } from '../../common/problem.ts';
import type { Opening } from '../example/LiveExample.tsx';
import { COULD_NOT_LOAD, closest, copyText, toast } from './dom.ts';
import type { Island } from './elements.ts';
import { toggleTheme } from './theme.ts';

const exampleOf = (button: HTMLElement): Island => button.closest('nl-example') as Island;

function visibleCode(button: HTMLElement): string {
  const holder = button.closest('.snippet, .example');
  return [...(holder?.querySelectorAll('pre.code .line') ?? [])]
    .filter((line) => !line.matches('.example:not(.revealed) .set-up'))
    .map((line) => line.textContent)
    .join('');
}

async function takeOver(button: HTMLElement, action: Opening): Promise<void> {
  const { mountExample } = await import('../example/mount-example.tsx');
  if (button.isConnected) await mountExample(exampleOf(button), action);
}

/** A view that was recorded is in the page already, and `shown` is the class that shows it. */
async function toggleView(button: HTMLElement, view: Opening, shown: string): Promise<void> {
  const example = exampleOf(button);
  if (!example.querySelector(`.example-${view}`)) return takeOver(button, view);
  button.ariaPressed = String(example.classList.toggle(shown));
}

/** early.ts collects what is typed in `data-search` while the dialog is on its way. */
async function search(): Promise<void> {
  const { dataset } = document.documentElement;
  dataset.search ??= '';
  try {
    const { openSearchDialog } = await import('../search/open-search.tsx');
    if (dataset.search !== undefined) openSearchDialog(dataset.search);
  } finally {
    delete dataset.search;
  }
}

const pressSearch = (): void =>
  document.querySelector<HTMLElement>('[data-action="search"]')?.click();

const ACTIONS: Record<string, (button: HTMLElement) => unknown> = {
  theme: toggleTheme,
  search,
  copy: (button) => copyText(visibleCode(button)),
  reveal: (button) => {
    button.ariaPressed = String(exampleOf(button).classList.toggle('revealed'));
  },
  run: (button) => takeOver(button, 'run'),
  edit: (button) => takeOver(button, 'edit'),
  borrows: (button) => toggleView(button, 'borrows', 'drawn'),
  steps: (button) => toggleView(button, 'steps', 'stepped'),
  // A recorded error offers it, and is still there once the example has come alive.
  collision: (button) => {
    const example = exampleOf(button);
    const toggle = example.querySelector<HTMLElement>('[data-view="borrows"]');
    if (toggle?.ariaPressed === 'false') toggle.click();
    example.scrollIntoView({ block: 'start' });
  },
  playground: async (button) => {
    const { openInPlayground, readExample } = await import('../example/page-example.ts');
    await openInPlayground(readExample(exampleOf(button)));
  },
  export: async () => (await import('../saved/work.ts')).exportWork(),
};

export function listenForActions(): void {
  document.addEventListener('click', async (event) => {
    const button = closest(event, 'button[data-action]');
    try {
      if (button) await ACTIONS[button.dataset.action ?? '']?.(button);
    } catch (error) {
      toast(error instanceof TypeError ? COULD_NOT_LOAD : messageOf(error));
    }
  });

  // A link to a heading brings no new page, so the menu would stay on top of the heading.
  document.addEventListener('click', (event) => {
    closest(event, '[popover] a')?.closest<HTMLElement>('[popover]')?.togglePopover(false);
  });

  document.addEventListener('keydown', (event) => {
    const chord = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
    // On a Mac, the editor has its own use for Ctrl+K.
    if (!chord || event.key.toLowerCase() !== 'k' || event.defaultPrevented) return;
    event.preventDefault();
    pressSearch();
  });
  if (document.documentElement.dataset.search !== undefined) pressSearch();

  // A pointer that rests on Run is about to press it; one that crosses it while scrolling is not.
  const REST_MS = 120;
  document.addEventListener('pointerover', (event) => {
    const button = closest(event, '[data-action="run"], [data-reaches-compiler]');
    if (!button) return;
    setTimeout(() => {
      if (!button.matches(':hover')) return;
      import('../page-compiler.ts').then(
        ({ warmCompiler }) => warmCompiler(),
        () => undefined,
      );
    }, REST_MS);
  });
}
