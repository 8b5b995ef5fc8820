// Two texts compared line by line, for the page and the terminal alike.
import { diffArrays } from 'diff';

/** Unchanged lines that are shown on each side of a change. */
const CONTEXT = 3;
/** Past this many edits the texts have little in common, and the search would take seconds. */
const MOST_EDITS = 1000;
const MOST_LINES = 40;
const LONGEST_LINE = 400;

export type DiffLine =
  | { kind: 'same' | 'removed' | 'added'; text: string }
  /** Stands for `count` lines that are not shown. */
  | { kind: 'skipped'; count: number };

/** Each line keeps its line break, so that a missing last one is a difference. */
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const marked = (kind: 'same' | 'removed' | 'added', lines: string[]): DiffLine[] =>
  lines.map((text) => ({ kind, text }));

/** Leaves out unchanged lines far from any change, and those of one change past `mostInRun`. */
export function lineDiff(before: string, after: string, mostInRun = Infinity): DiffLine[] {
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const runs = diffArrays(old, fresh, { maxEditLength: MOST_EDITS }) ?? [
    { value: old, removed: true, added: false },
    { value: fresh, removed: false, added: true },
  ];
  return runs.flatMap(({ value, added, removed }, at): DiffLine[] => {
    const kind = added ? 'added' : removed ? 'removed' : 'same';
    const head = kind !== 'same' ? mostInRun : at > 0 ? CONTEXT : 0;
    const tail = kind === 'same' && at < runs.length - 1 ? CONTEXT : 0;
    const count = value.length - head - tail;
    if (count <= CONTEXT) return marked(kind, value);
    return [
      ...marked(kind, value.slice(0, head)),
      { kind: 'skipped', count },
      ...marked(kind, value.slice(head + count)),
    ];
  });
}

const SIGNS: Record<string, string> = { ' ': '·', '\t': '→', '\n': '↵', '\r': '\\r' };

export const WHITE_SPACE_KEY = '· space, → tab, ↵ line break';

/** Control characters are spelled out too, so a program's output cannot steer a terminal. */
export const showWhiteSpace = (text: string): string =>
  text.replace(
    /[\p{Z}\p{Cc}\p{Cf}]/gu,
    (character) => SIGNS[character] ?? `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );

/** What was expected as `removed` and what came as `added`, cut to a length that can be read. */
export function outputDiff({ expected, actual }: { expected: string; actual: string }): DiffLine[] {
  const lines = lineDiff(expected, actual, MOST_LINES / 2);
  const shown = lines.slice(0, MOST_LINES * 2).map((line): DiffLine => {
    if (line.kind === 'skipped') return line;
    const rest = line.text.length > LONGEST_LINE ? '…' : '';
    return { ...line, text: showWhiteSpace(line.text.slice(0, LONGEST_LINE)) + rest };
  });
  const count = lines
    .slice(shown.length)
    .reduce((sum, line) => sum + (line.kind === 'skipped' ? line.count : 1), 0);
  return count > 0 ? [...shown, { kind: 'skipped', count }] : shown;
}

export const skippedLines = (count: number): string =>
  `… ${count} more ${count === 1 ? 'line' : 'lines'}`;
