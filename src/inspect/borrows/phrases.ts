// The words for one fact, shared by the notes on the code and by the text form.
import type { Borrow, OwnerEvent } from './borrow-report.ts';

export const listed = (items: readonly (string | number)[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');

/** Such as "line 3", or "lines 3 to 7 and 9". */
export function linesWords(lines: readonly number[]): string {
  const runs = lines
    .filter((line) => !lines.includes(line - 1))
    .map((first) => {
      let last = first;
      while (lines.includes(last + 1)) last += 1;
      return last === first ? first : `${first} to ${last}`;
    });
  return `${lines.length === 1 ? 'line' : 'lines'} ${listed(runs)}`;
}

export function eventWords({ kind, what, how }: OwnerEvent): string {
  if (kind === 'replaced') return `the old value of ${what} is dropped`;
  if (kind === 'refilled') return `${what} gets a new value`;
  return `${what} is ${kind}${how ? `${kind === 'dropped' ? ',' : ''} ${how}` : ''}`;
}

export function borrowWords({ what, mutable, holders: [holder], keeper }: Borrow): string {
  const manner = mutable ? ' mutably' : '';
  if (holder) return `${holder} borrows ${what}${manner}`;
  if (keeper.kind === 'caller') return `${what} is borrowed${manner} beyond this function`;
  return `${what} is borrowed${manner}`;
}
