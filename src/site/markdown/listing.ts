import type { Element } from 'hast';
import { h } from 'hastscript';
import type { Listing } from '../../course/example.ts';
import { highlight } from './highlight.ts';

export function plainListing(path: string, text: string): Listing {
  return {
    path,
    lines: text
      .trimEnd()
      .split('\n')
      .map((line) => ({ text: line, hidden: false })),
  };
}

/** Its text content is exactly the file, hidden lines and all: the page reads it back to run it. */
function renderListing({ path, lines }: Listing, language: string): Element {
  const tokens = highlight(lines.map(({ text }) => text).join('\n'), language);
  const rows = lines.map(({ hidden }, index) =>
    h('span', { class: hidden ? 'line set-up' : 'line', dataLine: index + 1 }, tokens[index], '\n'),
  );
  return h('pre.code', { tabIndex: 0, dataPath: path || undefined }, h('code', rows));
}

/** Several files, each under its name where there is more than one. */
export function renderListings(listings: Listing[]): Element[] {
  return listings.flatMap((listing) => [
    ...(listings.length > 1 ? [h('div.file-name', listing.path)] : []),
    renderListing(listing, listing.path.endsWith('.toml') ? 'toml' : 'rust'),
  ]);
}

export function actionButton(action: string, label: string, extra: object = {}): Element {
  return h(
    'button',
    { type: 'button', class: 'quiet needs-script', dataAction: action, ...extra },
    label,
  );
}

/** Code that is only for reading and copying. */
export function renderSnippet(text: string, language: string): Element {
  return h(
    'div.snippet',
    renderListing(plainListing('', text), language),
    actionButton('copy', 'Copy'),
  );
}
