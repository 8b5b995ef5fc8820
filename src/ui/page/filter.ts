import { closestByName } from '../../search/closeness.ts';
import { closest, element } from './dom.ts';

function wordsOf(item: HTMLElement): string {
  const marked = [...item.querySelectorAll('[data-words]')];
  return (marked.length > 0 ? marked : [item])
    .map((each) => each.textContent)
    .join(' ')
    .toLowerCase();
}

/**
 * Narrows a list in place. Each `[data-item]` is matched by its text, or by its `[data-words]` where
 * it has any, and against each `select[data-facet]` by the data attribute of that name. Items whose
 * `h3` or `[data-aliases]` matches are lifted out of their groups and shown first.
 */
export class Filter extends HTMLElement {
  readonly #best = element('section', { className: 'best-matches' });
  /** What holds the place of each item that has been lifted. */
  readonly #places = new Map<HTMLElement, Comment>();

  connectedCallback(): void {
    // Typed before this script had loaded.
    if (this.#all<HTMLInputElement>('.filters :is(input, select)').some(({ value }) => value))
      this.#apply();
    this.oninput = (event) => {
      if (!closest(event, '.filters')) return;
      this.#apply();
      if (this.getBoundingClientRect().top < 0) this.scrollIntoView();
    };
    // A link to an entry that the filter has hidden would lead nowhere.
    this.onclick = (event) => {
      const anchor = closest(event, 'a[href^="#"]')?.getAttribute('href')?.slice(1);
      if (anchor) this.reveal(anchor);
    };
  }

  reveal(id: string): void {
    if (!document.getElementById(id)?.closest('[hidden]')) return;
    for (const control of this.#all<HTMLInputElement>('.filters :is(input, select)'))
      control.value = '';
    this.#apply();
  }

  #all<Found extends HTMLElement>(selector: string): Found[] {
    return [...this.querySelectorAll<Found>(selector)];
  }

  #lift(shown: HTMLElement[], query: string): void {
    const named = shown.map((item) => ({
      item,
      name: item.querySelector('h3')?.textContent ?? '',
      aliases: item.querySelector('[data-aliases]')?.textContent.split(', ') ?? [],
    }));
    const best = closestByName(named, query).map(({ item }) => item);
    if (best.length === 0) return;
    for (const item of best) {
      const place = new Comment();
      this.#places.set(item, place);
      item.before(place);
    }
    this.#best.replaceChildren(element('h2', {}, 'Best matches'), ...best);
    this.querySelector('[data-group]')?.before(this.#best);
  }

  #apply(): void {
    for (const [item, place] of this.#places) place.replaceWith(item);
    this.#places.clear();
    this.#best.remove();

    const query = this.querySelector<HTMLInputElement>('.filters input')?.value ?? '';
    const words = query.toLowerCase().match(/\S+/g) ?? [];
    const facets = this.#all<HTMLSelectElement>('select[data-facet]').filter(({ value }) => value);
    const items = this.#all('[data-item]');
    for (const item of items) {
      const text = wordsOf(item);
      item.hidden =
        !words.every((word) => text.includes(word)) ||
        !facets.every(({ value, dataset }) => item.dataset[dataset.facet ?? ''] === value);
    }
    const shown = items.filter(({ hidden }) => !hidden);
    this.#lift(shown, query);
    for (const group of this.#all('[data-group]'))
      group.hidden = !group.querySelector('[data-item]:not([hidden])');

    const filtering = words.length + facets.length > 0;
    for (const overview of this.#all('[data-overview]')) overview.hidden = filtering;
    const tally =
      shown.length > 0
        ? `${shown.length} of ${items.length}`
        : 'Nothing matches. Try fewer words, or search the site.';
    this.querySelector('.filters [role="status"]')?.replaceChildren(filtering ? tally : '');
  }
}
