// Whether a variable holds a value at each point, found by following every path through the MIR.
import { isWithin, type MirFunction, type MirPlace, type MirVariable } from './mir-types.ts';

/** What may be true of a variable. After a branch, several may be. */
export interface Holding {
  /** On some path it has a value, or a part of one. */
  full: boolean;
  /** On some path it is in scope and has not been given a value, or has been dropped. */
  empty: boolean;
  /** The statements that moved it, or a part of it, on some path, with nothing put back since. */
  movedBy: number[];
}

/** What `statement` moves out of `variable`. */
export function movedFrom(
  { statements }: MirFunction,
  statement: number,
  { place }: MirVariable,
): MirPlace[] {
  return statements[statement]?.moves.filter((moved) => isWithin(moved, place)) ?? [];
}

/** The state just before each statement. There is none where the variable is out of scope. */
export function holdingOf(body: MirFunction, variable: MirVariable): (Holding | undefined)[] {
  const { place, role } = variable;
  const OUT: Holding = { full: false, empty: false, movedBy: [] };
  const isWhole = (other?: MirPlace): boolean => other !== undefined && isWithin(place, other);

  function after(at: number, before: Holding): Holding {
    const { kind, subject, assigns } = body.statements[at] ?? {};
    if (isWhole(subject) && kind === 'dead') return OUT;
    if (isWhole(subject) && kind === 'live') return { ...OUT, empty: true };
    if (isWhole(subject) && kind === 'drop') {
      return { ...before, full: false, empty: before.empty || before.full };
    }
    let { full, movedBy } = before;
    const moved = movedFrom(body, at, variable);
    if (moved.length > 0) {
      if (moved.some(isWhole)) full = false;
      if (!movedBy.includes(at)) movedBy = [...movedBy, at];
    }
    if (isWhole(assigns)) return { ...OUT, full: true };
    if (assigns && isWithin(assigns, place)) {
      const refilled = (move: number): boolean =>
        movedFrom(body, move, variable).every((part) => isWithin(part, assigns));
      movedBy = movedBy.filter((move) => !refilled(move));
    }
    return { full, empty: before.empty, movedBy };
  }

  const states: Holding[] = [role === 'local' ? OUT : { ...OUT, full: true }];
  const waiting = [0];
  for (let at; (at = waiting.pop()) !== undefined;) {
    const state = after(at, states[at] ?? OUT);
    for (const next of body.statements[at]?.next ?? []) {
      const old = states[next];
      const joined = old && {
        full: old.full || state.full,
        empty: old.empty || state.empty,
        movedBy: [...new Set([...old.movedBy, ...state.movedBy])],
      };
      if (old && JSON.stringify(joined) === JSON.stringify(old)) continue;
      states[next] = joined ?? state;
      waiting.push(next);
    }
  }
  return Array.from(body.statements, (_, at) => {
    const state = states[at];
    return state && (state.full || state.empty || state.movedBy.length > 0) ? state : undefined;
  });
}
