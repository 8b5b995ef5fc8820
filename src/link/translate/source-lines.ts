// Code that was inlined from a library has that library's lines, which are not kept. Inside a loop
// of the learner's it is given a line of that loop. Elsewhere its line is not known.
import { countBefore } from '../bisect.ts';
import type { LineRow } from '../unit.ts';
import type { FlowShape } from './loops.ts';

export const rowAt = (rows: readonly LineRow[], offset: number): LineRow | undefined =>
  rows[countBefore(rows, ([at]) => at > offset) - 1];

const partsOf = ({ block, body }: FlowShape): { at: number }[] =>
  body ? body.flatMap(partsOf) : [block, ...block.statements];

/** Moves each statement of a loop that has no line to the offset of the first that has one. */
export function lendLines(shapes: FlowShape[], rows: readonly LineRow[]): void {
  for (const shape of shapes) {
    if (!shape.body) continue;
    lendLines(shape.body, rows);
    const parts = partsOf(shape);
    const lender = parts.find(({ at }) => rowAt(rows, at)?.[2]);
    for (const part of parts) if (lender && !rowAt(rows, part.at)?.[2]) part.at = lender.at;
  }
}
