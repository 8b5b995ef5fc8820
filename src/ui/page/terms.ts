// Shows a glossary term's definition on hover, focus or tap.
import { withCodeSpans } from '../code-spans.ts';
import { closest, element } from './dom.ts';

const MARGIN = 8;

let shown: { term: HTMLElement; card: HTMLElement } | undefined;

function hide(): void {
  shown?.term.removeAttribute('aria-describedby');
  shown?.card.remove();
  shown = undefined;
}

function show(term: HTMLElement): void {
  if (shown?.term === term) return;
  hide();
  const definition = withCodeSpans(term.dataset.definition ?? '', (code) =>
    element('code', {}, code),
  );
  const more = element(
    'a',
    { href: term.getAttribute('href') ?? '', tabIndex: -1 },
    'More in the glossary',
  );
  const name = element('strong', {}, (term.dataset.term ?? '').replaceAll('`', ''));
  const card = element(
    'div',
    { id: 'term-card', className: 'term-card', role: 'tooltip' },
    name,
    element('p', {}, ...definition),
    more,
  );
  document.querySelector('main')?.append(card);
  term.setAttribute('aria-describedby', card.id);
  shown = { term, card };

  const { left, top, bottom } = term.getClientRects()[0] ?? term.getBoundingClientRect();
  const fitsBelow = bottom + card.offsetHeight + MARGIN < innerHeight;
  const mostLeft = document.documentElement.clientWidth - card.offsetWidth - MARGIN;
  card.style.left = `${Math.max(MARGIN, Math.min(left, mostLeft))}px`;
  card.style.top = `${scrollY + (fitsBelow ? bottom : top - card.offsetHeight)}px`;
}

export function showTermDefinitions(): void {
  let touched = false;
  const follow = (event: Event): void => {
    const term = closest(event, 'a.term');
    if (term) show(term);
    // Scrolling moves the page under the pointer, which must not close what the keyboard opened.
    else if (!closest(event, '.term-card') && shown?.term !== document.activeElement) hide();
  };
  document.addEventListener('pointerover', follow);
  document.addEventListener('focusin', follow);
  document.addEventListener('click', follow);
  document.addEventListener(
    'pointerdown',
    ({ pointerType }) => (touched = pointerType === 'touch'),
  );
  document.addEventListener('keydown', ({ key }) => {
    touched = false;
    if (key === 'Escape') hide();
  });
  // A finger cannot hover, so a tap shows the card, and the card's own link leads on.
  document.addEventListener(
    'click',
    (event) => touched && closest(event, 'a.term') && event.preventDefault(),
    { capture: true },
  );
  document.addEventListener('astro:before-swap', hide);
}
