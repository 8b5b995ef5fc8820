// Lays a report out line by line: lanes beside the code, marks on it, and notes after it.
import { lineStartsOf } from '../mir/positions.ts';
import type {
  Borrow,
  BorrowReport,
  FunctionBorrows,
  Owner,
  OwnerState,
  Site,
} from './borrow-report.ts';
import { notesOf, type Note } from './line-notes.ts';
import { borrowWords } from './phrases.ts';

/** One line's slice of a lane. */
export interface Cell {
  column: number;
  /** `gap` joins the parts of a borrow across a branch on which it has ended. */
  look: OwnerState | 'shared' | 'mutable' | 'gap';
  /** Whether the lane's bar begins, and whether it ends, on this line. */
  top: boolean;
  bottom: boolean;
  sign?: 'moved' | 'dropped' | 'used' | 'escapes' | 'clash';
  /** Written along the bar over at most `lines`, or else across its top. */
  label?: { text: string; lines?: number };
  title: string;
}

export interface DrawnLine {
  cells: Cell[];
  /** By offsets into the line. They are in order, and do not overlap. */
  marks: { from: number; to: number; tone: Note['tone'] }[];
  notes: Note[];
}

export interface Drawing {
  columns: number;
  /** By line number. */
  rows: Map<number, DrawnLine>;
  /** How many lanes had no room. Their notes are still there. */
  crowdedOut: number;
}

/** More would leave a phone no room for the code. */
export const MOST_COLUMNS = 8;
/** A variable to which nothing happens is drawn only where it adds no column beyond these. */
const QUIET_COLUMNS = 3;
/** How many letters of a label fit, on a phone: along a line, across a column, and in a space. */
const LETTERS = { line: 3, column: 2.4, space: 1.3, padding: 0.8 };

interface Lane {
  from: number;
  slices: Pick<Cell, 'look' | 'sign'>[];
  /** From the best to the shortest. */
  labels: string[];
  title: string;
  /** Lanes are given room in this order. */
  rank: 0 | 1 | 2 | 3;
  /** It is drawn to the right of this one. */
  owner?: Lane;
}

const unquoted = (words: string): string => words.replaceAll('`', '');

function ownerLane(owner: Owner, clashes: number[], lent: boolean): Lane {
  const { name, type, at, stretches, events, kind } = owner;
  const slices: Lane['slices'] = stretches.flatMap(({ state, from, to }) =>
    Array.from({ length: to - from + 1 }, () => ({ look: state })),
  );
  const sign = (line: number, sign: Cell['sign']): void => {
    const slice = slices[line - at.line];
    if (slice) slice.sign = sign;
  };
  for (const event of events) {
    if (event.kind === 'moved') sign(event.at.line, 'moved');
    if (event.kind === 'dropped' || event.kind === 'replaced') sign(event.at.line, 'dropped');
  }
  for (const line of clashes) sign(line, 'clash');
  // What is left after a move is drawn only as far as something happens to it.
  while (slices.length > 1 && slices.at(-1)?.look === 'moved' && !slices.at(-1)?.sign) slices.pop();
  const moves = events.some((event) => event.kind === 'moved');
  const rank = lent || moves ? 1 : kind === 'value' ? 2 : 3;
  return { from: at.line, slices, labels: [name], title: `${name}: ${type}`, rank };
}

function borrowLane(borrow: Borrow, clashes: number[]): Lane {
  const { lines, mutable, keeper, what } = borrow;
  const [from = 1, to = 1] = [lines[0], lines.at(-1)];
  const slices = Array.from({ length: to - from + 1 }, (_, at): Lane['slices'][number] => {
    const line = from + at;
    const look = lines.includes(line) ? (mutable ? 'mutable' : 'shared') : 'gap';
    if (clashes.includes(line)) return { look, sign: 'clash' };
    if (keeper.kind === 'caller' && line === to && at > 0) return { look, sign: 'escapes' };
    return 'at' in keeper && keeper.at.line === line && at > 0 ? { look, sign: 'used' } : { look };
  });
  const sigil = mutable ? '&mut' : '&';
  const [, name] = /`(.*)`/.exec(what) ?? [];
  const labels = [
    ...(name ? [`${sigil}${mutable ? ' ' : ''}${name}`] : []),
    sigil,
    mutable ? 'mut' : '&',
  ];
  return { from, slices, labels, title: unquoted(borrowWords(borrow)), rank: 1 };
}

function lanesOf(
  { owners, borrows }: FunctionBorrows,
  index: number,
  { collisions }: BorrowReport,
): Lane[] {
  const clashesOn = (kind: 'owner' | 'borrow', at: number): number[] =>
    collisions
      .filter(({ victim }) => victim?.function === index && victim[kind] === at)
      .flatMap(({ parties }) => parties.filter(({ role }) => role === 'clash'))
      .map((party) => party.at.line);
  const lent = borrows.map((borrow, at) => {
    const clashes = clashesOn('borrow', at);
    return { ...borrowLane(borrow, clashes), ...(clashes.length > 0 && { rank: 0 as const }) };
  });
  const of = (owner?: number): Lane[] => lent.filter((_, at) => borrows[at]?.owner === owner);
  const owned = owners.flatMap((owner, at) => {
    const clashes = clashesOn('owner', at);
    const lane = ownerLane(owner, clashes, of(at).length > 0);
    if (clashes.length > 0 || of(at).some(({ rank }) => rank === 0)) lane.rank = 0;
    // A reference owns nothing, and is in the picture as the borrow that it holds.
    const ownsNothing = owner.kind === 'reference' || owner.kind === 'captured';
    const holdsOne = borrows.some(({ holders }) => holders.includes(`\`${owner.name}\``));
    const matters = clashes.length > 0 || owner.events.some(({ kind }) => kind === 'moved');
    if ((ownsNothing && !matters) || (holdsOne && lane.rank === 3)) return of(at);
    return [lane, ...of(at).map((each) => ({ ...each, owner: lane }))];
  });
  return [...owned, ...of(undefined)];
}

const endOf = ({ from, slices }: Lane): number => from + slices.length - 1;

/** Gives each lane the first column that is free on all of its lines. */
function columnsOf(lanes: Lane[]): Map<Lane, number> {
  const columns = new Map<Lane, number>();
  for (const lane of lanes) {
    const taken = [...columns]
      .filter(([other]) => other.from <= endOf(lane) && lane.from <= endOf(other))
      .map(([, column]) => column);
    let column = lane.owner ? (columns.get(lane.owner) ?? -1) + 1 : 0;
    while (taken.includes(column)) column += 1;
    columns.set(lane, column);
  }
  return columns;
}

const widthOf = (columns: Map<Lane, number>): number => Math.max(-1, ...columns.values()) + 1;

/** As many of one function's lanes as fit, the most telling first. */
function fitting(lanes: Lane[]): Lane[] {
  const chosen = new Set<Lane>();
  const width = (): number => widthOf(columnsOf(lanes.filter((lane) => chosen.has(lane))));
  for (const lane of lanes.toSorted((a, b) => a.rank - b.rank)) {
    const room = lane.rank === 3 ? QUIET_COLUMNS : MOST_COLUMNS;
    if (chosen.add(lane) && width() > room) chosen.delete(lane);
  }
  return lanes.filter((lane) => chosen.has(lane));
}

const isBar = (look?: Cell['look']): boolean =>
  look !== undefined && look !== 'moved' && look !== 'unset' && look !== 'gap';

/** `roomOn` gives the number of letters that fit to the right of a column. */
function cellsOf(
  { from, slices, labels, title }: Lane,
  column: number,
  roomOn: (line: number) => number,
): Cell[] {
  const cells = slices.map((slice, at): Cell => ({
    ...slice,
    column,
    top: isBar(slice.look) && !isBar(slices[at - 1]?.look),
    bottom: isBar(slice.look) && !isBar(slices[at + 1]?.look),
    title,
  }));
  const [name = ''] = labels;
  const head = cells.find(({ top }) => top);
  const room = head && !head.sign ? roomOn(from + cells.indexOf(head)) : 0;
  const across = labels.find((each) => each.length <= room);
  if (head && across) {
    head.label = { text: across };
    return cells;
  }
  // Otherwise it goes in the first stretch without a sign that has room for it, or else the longest.
  const stretches: { first: Cell; lines: number }[] = [];
  for (const [at, cell] of cells.entries()) {
    if (cell.sign || !isBar(cell.look)) continue;
    const last = stretches.at(-1);
    if (last && cells[at - last.lines] === last.first) last.lines += 1;
    else stretches.push({ first: cell, lines: 1 });
  }
  const fits = (text: string, lines: number): boolean => text.length <= lines * LETTERS.line;
  const best =
    stretches.find(({ lines }) => fits(name, lines)) ??
    stretches.sort((a, b) => b.lines - a.lines)[0];
  if (best) {
    const text = labels.find((each) => fits(each, best.lines)) ?? labels.at(-1) ?? '';
    best.first.label = { text, lines: best.lines };
  }
  return cells;
}

/** `inset` gives the spaces by which a line is shown further in than `text` has it. */
export function drawingOf(
  report: BorrowReport,
  file: string,
  text: string,
  inset: (line: number) => number = () => 0,
): Drawing {
  const rows = new Map<number, DrawnLine>();
  const rowAt = (line: number): DrawnLine => {
    const row = rows.get(line) ?? { cells: [], marks: [], notes: [] };
    rows.set(line, row);
    return row;
  };
  const all = report.functions.map((each, at) =>
    each.file === file ? lanesOf(each, at, report) : [],
  );
  const placed = [...columnsOf(all.flatMap(fitting))].filter(([, column]) => column < MOST_COLUMNS);
  const columns = widthOf(new Map(placed));
  const lines = text.split('\n');
  for (const [lane, column] of placed) {
    const roomOn = (line: number): number => {
      const right = placed
        .filter(([other, at]) => at > column && other.from <= line && line <= endOf(other))
        .map(([, at]) => at);
      const spaces = right.length > 0 ? 0 : (lines[line - 1] ?? '').search(/[^ ]|$/) + inset(line);
      const across = (Math.min(columns, ...right) - column) * LETTERS.column;
      return across + spaces * LETTERS.space - LETTERS.padding;
    };
    for (const [at, cell] of cellsOf(lane, column, roomOn).entries())
      rowAt(lane.from + at).cells.push(cell);
  }

  const starts = lineStartsOf(text);
  const mark = ({ line, start, end }: Site, tone: Note['tone']): void => {
    const { marks } = rowAt(line);
    const [from, to] = [start - (starts[line - 1] ?? 0), end - (starts[line - 1] ?? 0)];
    if (from === to || marks.some((other) => other.from < to && from < other.to)) return;
    marks.push({ from, to, tone });
    marks.sort((a, b) => a.from - b.from);
  };
  const notes = notesOf(report, file);
  for (const note of notes) rowAt(note.line).notes.push(note);
  for (const note of notes) if (note.about) mark(note.about, note.tone);

  const telling = (lanes: Lane[]): number => lanes.filter(({ rank }) => rank < 3).length;
  const crowdedOut = telling(all.flat()) - telling(placed.map(([lane]) => lane));
  return { columns, rows, crowdedOut };
}
