// An example with the flag `borrows`: its code with the recorded drawing, complete without a script.
import type { Element, ElementContent } from 'hast';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import type { Example, Listing } from '../../course/example.ts';
import type { BorrowReport } from '../../inspect/borrows/borrow-report.ts';
import { drawingOf, type Drawing, type DrawnLine } from '../../inspect/borrows/drawing.ts';
import { lanesPart, legendParts, notesPart, type Make } from '../../ui/inspect/borrow-parts.ts';
import { highlight } from './highlight.ts';

const make: Make<Element> = (tag, attributes, children) => h(tag, attributes, children);

/** The tokens between two offsets of their line, cut where they reach past either. */
function between(tokens: ElementContent[], from: number, to = Infinity): ElementContent[] {
  let at = 0;
  return tokens.flatMap((token): ElementContent[] => {
    const text = toString(token);
    const value = text.slice(Math.max(0, from - at), Math.max(0, to - at));
    at += text.length;
    if (!value) return [];
    return [
      token.type === 'element'
        ? { ...token, children: [{ type: 'text', value }] }
        : { type: 'text', value },
    ];
  });
}

const marked = (tokens: ElementContent[], marks: DrawnLine['marks']): ElementContent[] => [
  ...marks.flatMap(({ from, to, tone }, at) => [
    ...between(tokens, marks[at - 1]?.to ?? 0, from),
    h('span', { class: `borrow-mark tone-${tone}` }, between(tokens, from, to)),
  ]),
  ...between(tokens, marks.at(-1)?.to ?? 0),
];

function renderDrawn(
  { path, lines }: Listing,
  text: string,
  report: BorrowReport,
): [Element, Drawing] {
  // Values are dropped at a closing brace, so a function that is partly shown is shown whole.
  const shown = report.functions.filter(
    ({ file, from, to }) =>
      file === path && lines.slice(from - 1, to).some(({ hidden }) => !hidden),
  );
  // The body of a `main` that was put around a snippet is not indented.
  const flat = shown.filter(
    ({ from, to }) =>
      lines[from - 1]?.hidden && lines.slice(from, to - 1).some((line) => /^\S/.test(line.text)),
  );
  const insetOf = (line: number): number =>
    flat.some(({ from, to }) => from < line && line < to) ? 4 : 0;
  const drawing = drawingOf(report, path, text, insetOf);
  const tokens = highlight(text, path.endsWith('.toml') ? 'toml' : 'rust');
  const drawn = lines.map(({ text, hidden }, index) => {
    const line = index + 1;
    const { cells = [], marks = [], notes = [] } = drawing.rows.get(line) ?? {};
    const needed =
      shown.some(({ from, to }) => from <= line && line <= to) ||
      notes.some(({ number }) => number);
    const style = `--inset:${insetOf(line)};--indent:${Math.min(text.search(/\S|$/), 8)}`;
    return h(
      'span',
      { class: hidden && !needed ? 'drawn-line set-up' : 'drawn-line', dataLine: line, style },
      [
        lanesPart(make, cells, drawing.columns),
        h('span.drawn-text', [
          h('span.drawn-code', marked(tokens[index] ?? [], marks), '\n'),
          notes.length > 0 ? notesPart(make, notes) : null,
        ]),
      ],
    );
  });
  return [h('pre', { tabIndex: 0 }, h('code', drawn)), drawing];
}

export function renderBorrows({ listings, files }: Example, report: BorrowReport): Element {
  const drawn = listings.map((listing) => renderDrawn(listing, files[listing.path] ?? '', report));
  return h('div.example-borrows', [
    ...drawn.flatMap(([code], at) => [
      listings.length > 1 ? h('div.file-name', listings[at]?.path) : null,
      code,
    ]),
    h(
      'div.borrow-panel',
      legendParts(
        make,
        report,
        drawn.map(([, drawing]) => drawing),
      ),
    ),
  ]);
}
