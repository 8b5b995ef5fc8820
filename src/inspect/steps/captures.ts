// A closure's layout is private, so the tracer cannot look inside. The MIR says what it captured,
// and the closure's own steps say what became of that.
import type { MirPlace } from '../mir/mir-types.ts';
import type { ProbedBody } from './probed-mir.ts';
import type { Seen } from './trace-wire.ts';

export interface Capture {
  /** As in `total` or `point.x`. */
  name: string;
  /** Missing where the MIR does not say. */
  variable?: number;
  /** The steps from the variable, as in a `MirPlace`. */
  path: string[];
  borrowed: boolean;
}

/** What the closure in `holder` has captured of the variables `ids`. */
export function capturesOf(
  { statements, places }: ProbedBody,
  holder: MirPlace,
  ids: number[],
): Capture[] {
  const setting = (local?: number): ProbedBody['statements'][number] | undefined =>
    statements.find(({ assigns }) => assigns?.local === local && assigns?.path.length === 0);
  const ownerOf = (place?: MirPlace): number | undefined =>
    ids.findLast((id) =>
      places.get(id)?.some(({ local, path }) => local === place?.local && !path.length),
    );
  return (setting(holder.local)?.captures ?? []).map(({ name, operand }) => {
    const temporary =
      operand && ownerOf(operand) === undefined ? setting(operand.local) : undefined;
    const place = temporary ? (temporary.reads[0] ?? temporary.moves[0]) : operand;
    return {
      name: name.replace(/(?<=.)__(?=.)/g, '.'),
      variable: ownerOf(place),
      path: place?.path ?? [],
      borrowed: temporary?.text.includes(' = &') ?? false,
    };
  });
}

/** A capture as a field of its closure, from the value that the variable had. */
export function capturedOf({ path, borrowed }: Capture, variable?: Seen): Seen | undefined {
  const nowhere = { address: 0, size: 0 };
  let value = variable;
  for (const [at, step] of path.entries()) {
    // A reborrow points where the reference did.
    if (
      borrowed &&
      at === path.length - 1 &&
      value?.kind === 'pointer' &&
      value.how === 'borrows'
    ) {
      return { ...value, ...nowhere, target: undefined };
    }
    if (value?.kind === 'pointer') value = value.target;
    else value = value?.kind === 'record' ? value.fields[Number(step.slice(1))] : undefined;
  }
  if (!value || !borrowed) return value && { ...value, ...nowhere };
  const type =
    value.kind === 'record' ? value.name || '(' : value.kind === 'sequence' ? '[; ]' : '';
  const to = { address: value.address, size: value.size, length: 0, type };
  return { ...nowhere, kind: 'pointer', how: 'borrows', to };
}
