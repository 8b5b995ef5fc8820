// The short notes that follow lines of code.
import type {
  Borrow,
  BorrowReport,
  FunctionBorrows,
  OwnerEvent,
  Party,
  Site,
} from './borrow-report.ts';
import { borrowWords, eventWords, listed } from './phrases.ts';

export interface Note {
  line: number;
  tone: 'shared' | 'mutable' | 'moved' | 'dropped' | 'plain' | Party['role'];
  /** With code between backticks. */
  text: string;
  /** The sides of all collisions are numbered in one run. */
  number?: number;
  /** The code to mark. */
  about?: Site;
}

const toneOf = ({ mutable }: Borrow): Note['tone'] => (mutable ? 'mutable' : 'shared');

function startNote(borrow: Borrow): Note {
  const { at, lines, keeper } = borrow;
  const brief = keeper.kind === 'call' && lines.length === 1 ? ' for this line only' : '';
  const unused = keeper.kind === 'nothing' ? ', and is never used' : '';
  return {
    line: at.line,
    tone: toneOf(borrow),
    text: borrowWords(borrow) + brief + unused,
    about: at,
  };
}

/** One use can be the last of several borrows, which then share a note. */
function endNotes(borrows: Borrow[]): Note[] {
  const groups = new Map<string, Borrow[]>();
  for (const borrow of borrows.filter(({ lines }) => lines.length > 1)) {
    const key = JSON.stringify([borrow.keeper, 'at' in borrow.keeper || borrow.lines.at(-1)]);
    groups.set(key, [...(groups.get(key) ?? []), borrow]);
  }
  return [...groups.values()].flatMap((group): Note[] => {
    const [first] = group as [Borrow];
    const { keeper, lines } = first;
    const whats = [...new Set(group.map(({ what }) => what))];
    const ends =
      whats.length > 1 ? `the borrows of ${listed(whats)} end` : `the borrow of ${whats[0]} ends`;
    const tone = toneOf(first);
    if (keeper.kind === 'loop')
      return [{ line: lines.at(-1) ?? 1, tone, text: `${ends} with the loop` }];
    if (!('at' in keeper)) return [];
    const name = `\`${keeper.name}\``;
    const text = {
      use: `last use of ${name}: ${ends}`,
      again: `each iteration uses ${name}, which keeps ${listed(whats)} borrowed`,
      drop: `${ends} with ${name}`,
    }[keeper.kind];
    return [
      { line: keeper.at.line, tone, text, ...(keeper.kind !== 'drop' && { about: keeper.at }) },
    ];
  });
}

function eventNotes(events: OwnerEvent[]): Note[] {
  const drops = events
    .filter(({ kind }) => kind === 'dropped')
    .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
  const dropNotes = [...new Set(drops.map(({ at }) => at.line))].map((line): Note => {
    const [first, ...rest] = drops.filter(({ at }) => at.line === line) as [
      OwnerEvent,
      ...OwnerEvent[],
    ];
    const others = rest.map(({ what, how }) => `, then ${what}${how ? ` ${how}` : ''}`);
    return { line, tone: 'dropped', text: eventWords(first) + others.join('') };
  });
  const others = events.flatMap((event): Note[] => {
    const { kind, at } = event;
    if (kind === 'dropped') return [];
    const tone = kind === 'moved' ? 'moved' : kind === 'replaced' ? 'dropped' : 'plain';
    return [
      { line: at.line, tone, text: eventWords(event), ...(kind === 'moved' && { about: at }) },
    ];
  });
  // A value is moved out before the variable gets a new one.
  others.sort((a, b) => Number(b.tone === 'moved') - Number(a.tone === 'moved'));
  return [...others, ...dropNotes];
}

/** What a collision's own notes already say is left out. */
function ordinaryNotes(
  { owners, borrows }: FunctionBorrows,
  index: number,
  report: BorrowReport,
): Note[] {
  const collisions = report.collisions.filter(({ victim }) => victim?.function === index);
  const hit = collisions.flatMap(({ victim }) => borrows[victim?.borrow ?? -1] ?? []);
  const clashesWith = (owner: number | undefined, line: number): boolean =>
    collisions.some(
      ({ victim, parties }) =>
        (victim?.owner ?? borrows[victim?.borrow ?? -1]?.owner) === owner &&
        parties.some(({ role, at }) => role === 'clash' && at.line === line),
    );
  const others = borrows.filter((borrow) => !hit.includes(borrow));
  const events = owners.flatMap(({ events }, owner) =>
    events.filter(({ at }) => !clashesWith(owner, at.line)),
  );
  return [
    ...others.filter(({ owner, at }) => !clashesWith(owner, at.line)).map(startNote),
    ...eventNotes(events),
    ...endNotes(others),
  ];
}

/** Those of collisions come first. */
export function notesOf(report: BorrowReport, file: string): Note[] {
  const sides = report.collisions
    .flatMap(({ parties }) => parties)
    .flatMap(({ role, at, text, file: own }, index): Note[] =>
      own === file ? [{ line: at.line, tone: role, text, number: index + 1, about: at }] : [],
    );
  const ordinary = report.functions.flatMap((each, at) =>
    each.file === file ? ordinaryNotes(each, at, report) : [],
  );
  const said = new Set(sides.map(({ line, text }) => `${line} ${text}`));
  const isNew = ({ line, text }: Note): boolean => said.size < said.add(`${line} ${text}`).size;
  return [...sides, ...ordinary.filter(isNew)];
}
