// The pieces of "Show borrows". They are built with `make`, so that a lesson's HTML, the editor and
// the panel below it all have the same ones.
import type { BorrowReport } from '../../inspect/borrows/borrow-report.ts';
import type { Cell, Drawing } from '../../inspect/borrows/drawing.ts';
import type { Note } from '../../inspect/borrows/line-notes.ts';
import { collisionSentences, passagesOf } from '../../inspect/borrows/text-form.ts';
import { withCodeSpans } from '../code-spans.ts';

export type Make<Node> = (
  tag: string,
  attributes: Record<string, string>,
  children: (Node | string)[],
) => Node;

const worded = <Node>(make: Make<Node>, text: string): (Node | string)[] =>
  withCodeSpans(text, (code) => make('code', {}, [code]));

function cellPart<Node>(make: Make<Node>, cell: Cell): Node {
  const { column, look, top, bottom, sign, label, title } = cell;
  const classes = ['lane', `lane-${look}`, top && 'lane-top', bottom && 'lane-bottom'];
  const manner: Record<string, string> = label?.lines
    ? { class: 'lane-label', style: `--lines:${label.lines}` }
    : { class: 'lane-tag' };
  return make(
    'span',
    { class: classes.filter(Boolean).join(' '), style: `--column:${column}`, title },
    [
      ...(label ? [make('span', { ...manner, 'data-text': label.text }, [])] : []),
      ...(sign ? [make('span', { class: `lane-sign sign-${sign}` }, [])] : []),
    ],
  );
}

/** One line's slice of every lane. */
export const lanesPart = <Node>(make: Make<Node>, cells: Cell[], columns: number): Node =>
  make(
    'span',
    { class: 'lanes', style: `--columns:${columns}`, 'aria-hidden': 'true' },
    cells.map((cell) => cellPart(make, cell)),
  );

export const notesPart = <Node>(make: Make<Node>, notes: Note[]): Node =>
  make(
    'span',
    { class: 'borrow-notes' },
    notes.map(({ tone, text, number }) =>
      make('span', { class: `borrow-note tone-${tone}` }, [
        ...(number ? [make('b', {}, [`${number}`]), ' '] : []),
        ...worded(make, text),
      ]),
    ),
  );

const KEY: [Partial<Pick<Cell, 'look' | 'sign'>>, string][] = [
  [{ look: 'owns' }, 'owns a value'],
  [{ look: 'partly' }, 'partly moved'],
  [{ look: 'perhaps' }, 'moved on some paths'],
  [{ look: 'moved' }, 'has no value'],
  [{ look: 'unset' }, 'has no value yet'],
  [{ look: 'shared' }, 'shared borrow: others may only read'],
  [{ look: 'mutable' }, 'mutable borrow: no one else may use it'],
  [{ look: 'gap' }, 'not borrowed on this branch'],
  [{ sign: 'moved' }, 'moved'],
  [{ sign: 'dropped' }, 'dropped'],
  [{ sign: 'used' }, 'last use'],
  [{ sign: 'escapes' }, 'outlives the function'],
  [{ sign: 'clash' }, 'collision'],
];

/** Explains only what is in the picture. */
function keyPart<Node>(make: Make<Node>, drawings: Drawing[]): Node[] {
  const cells = drawings.flatMap(({ rows }) => [...rows.values()].flatMap((row) => row.cells));
  const entries = KEY.filter(([{ look, sign }]) =>
    cells.some((cell) => (look ? cell.look === look : cell.sign === sign)),
  ).map(([{ look, sign }, words]) => {
    const sample = look ? `lane lane-${look} lane-top lane-bottom` : `lane-sign sign-${sign}`;
    return make('span', {}, [make('span', { class: sample }, []), words]);
  });
  return entries.length > 0
    ? [make('p', { class: 'borrow-key', 'aria-hidden': 'true' }, entries)]
    : [];
}

function wordsPart<Node>(make: Make<Node>, report: BorrowReport): Node {
  const block = (tag: string, text: string): Node => make(tag, {}, worded(make, text));
  const titled = (title: string, tag: string, items: string[], attributes = {}): Node[] => [
    make('p', {}, [block('strong', title)]),
    make(
      tag,
      attributes,
      items.map((item) => block('li', item)),
    ),
  ];
  const collisions = report.collisions.flatMap((collision, at) => {
    const before = report.collisions.slice(0, at).flatMap(({ parties }) => parties);
    const sentences = collisionSentences(collision, report);
    return titled(`Refused: ${collision.message}`, 'ol', sentences, {
      start: `${before.length + 1}`,
    });
  });
  return make('details', { class: 'borrow-words' }, [
    make('summary', {}, ['Borrows in words']),
    ...collisions,
    ...passagesOf(report).flatMap(({ title, paragraphs }) => titled(title, 'ul', paragraphs)),
  ]);
}

/** What goes below the code: the key to the picture, and the text form. */
export function legendParts<Node>(
  make: Make<Node>,
  report: BorrowReport,
  drawings: Drawing[],
): Node[] {
  if (report.functions.length + report.collisions.length === 0) return [];
  const left = drawings.reduce((sum, { crowdedOut }) => sum + crowdedOut, 0);
  const crowded = `There is no room for ${left} more ${left === 1 ? 'bar' : 'bars'}. The notes and the words leave nothing out.`;
  return [
    ...keyPart(make, drawings),
    ...(left > 0 ? [make('p', {}, [crowded])] : []),
    wordsPart(make, report),
  ];
}
