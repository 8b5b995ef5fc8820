// What the MIR says of one function: what is moved on the way from each site to the next, and
// which variables will be used again. Sets are bits.
import { isWithin, type MirPlace } from '../mir/mir-types.ts';
import type { ProbedBody, ProbedStatement } from './probed-mir.ts';

/** What some code does to the places that the function moves. */
export interface Effect {
  /** Those that it may leave as they were. */
  kept: bigint;
  /** Those that it leaves moved on some way through it, and on every way. */
  moved: bigint;
  surely: bigint;
  /** Whether it has made a closure. */
  hasClosure: boolean;
}

export const NO_EFFECT: Effect = { kept: -1n, moved: 0n, surely: 0n, hasClosure: false };

export const eitherOf = (a: Effect, b: Effect): Effect => ({
  kept: a.kept | b.kept,
  moved: a.moved | b.moved,
  surely: a.surely & b.surely,
  hasClosure: a.hasClosure || b.hasClosure,
});

const isSame = (a: Effect, b: Effect): boolean =>
  a.kept === b.kept &&
  a.moved === b.moved &&
  a.surely === b.surely &&
  a.hasClosure === b.hasClosure;

export const bit = (position: number): bigint => 1n << BigInt(position);

export const bitsWhere = <Item>(items: Item[], test: (item: Item) => boolean): bigint =>
  items.reduce((bits, item, at) => (test(item) ? bits | bit(at) : bits), 0n);

export const isPlace = (a: MirPlace, b: MirPlace): boolean => isWithin(a, b) && isWithin(b, a);

/** Each variable, or part of one, that the function moves anywhere. Its index is its bit. */
export function movedPlaces({ statements, places }: ProbedBody): MirPlace[] {
  const locals = new Set([...places.values()].flat().map(({ local }) => local));
  const moved = statements
    .flatMap(({ moves, doubts = [] }) => [...moves, ...doubts])
    .filter(({ local }) => locals.has(local));
  return moved.filter((place, at) => moved.findIndex((other) => isPlace(place, other)) === at);
}

export interface Region {
  /** By the next site. */
  exits: Map<number, Effect>;
  /** Each call and drop on the way, with its arguments moved. */
  calls: [ProbedStatement, Effect][];
}

/** All the code that can run after `site` and before the next. */
export function regionAfter(body: ProbedBody, moved: MirPlace[], site: number): Region {
  const { statements, places } = body;
  const bitsOf = (some: MirPlace[] = []): bigint =>
    bitsWhere(moved, (place) => some.some((other) => isPlace(place, other)));
  const withMoves = ({ moves, doubts }: ProbedStatement, effect: Effect): Effect => ({
    ...effect,
    moved: effect.moved | bitsOf(moves) | bitsOf(doubts),
    surely: effect.surely | bitsOf(moves),
  });
  const whole = (statement: ProbedStatement, before: Effect): Effect => {
    const { assigns, variable = -1, captures } = statement;
    const filled = [...(assigns ? [assigns] : []), ...(places.get(variable) ?? [])];
    const rest = ~bitsWhere(moved, (place) => filled.some((outer) => isWithin(place, outer)));
    const effect = withMoves(statement, before);
    return {
      kept: effect.kept & rest,
      moved: effect.moved & rest,
      surely: effect.surely & rest,
      hasClosure: effect.hasClosure || captures !== undefined,
    };
  };

  const before = new Map<number, Effect>();
  const waiting: number[] = [];
  const reach = ({ next }: ProbedStatement, effect: Effect): void => {
    for (const at of next) {
      const old = before.get(at);
      const joined = old ? eitherOf(old, effect) : effect;
      if (old && isSame(old, joined)) continue;
      before.set(at, joined);
      waiting.push(at);
    }
  };
  for (const statement of statements) if (statement.site === site) reach(statement, NO_EFFECT);
  for (let at; (at = waiting.pop()) !== undefined;) {
    const statement = statements[at];
    if (!statement || statement.site !== undefined) continue;
    reach(statement, whole(statement, before.get(at) ?? NO_EFFECT));
  }

  const region: Region = { exits: new Map(), calls: [] };
  for (const [at, effect] of before) {
    const statement = statements[at];
    if (statement?.site !== undefined) {
      const other = region.exits.get(statement.site) ?? effect;
      region.exits.set(statement.site, eitherOf(other, effect));
    } else if (statement?.callee) region.calls.push([statement, withMoves(statement, effect)]);
  }
  return region;
}

/**
 * For each statement, the locals that may be used from there on. The borrow checker has proved
 * every reference in such a local valid. Being dropped is no use.
 */
export function liveLocals({ statements }: ProbedBody): bigint[] {
  const live = statements.map(() => 0n);
  for (let changed = true; changed;) {
    changed = false;
    for (const [at, { next, assigns, moves, reads }] of [...statements.entries()].reverse()) {
      let now = next.reduce((all, each) => all | (live[each] ?? 0n), 0n);
      if (assigns?.path.length === 0) now &= ~bit(assigns.local);
      else if (assigns) now |= bit(assigns.local);
      for (const { local } of [...moves, ...reads]) now |= bit(local);
      changed ||= now !== live[at];
      live[at] = now;
    }
  }
  return live;
}

/**
 * The local that a call has borrowed just before a statement, as `names.push("Ada")` does, if
 * nothing can have been freed or changed since. Its references were valid throughout that call.
 */
export function justBorrowed({ statements }: ProbedBody, at: number): number | undefined {
  const borrowed = (local?: number): MirPlace | undefined =>
    statements.find(({ assigns, text }) => assigns?.local === local && text.includes(' = &'))
      ?.reads[0];
  const isBorrowed = (local?: number): boolean =>
    statements.some(
      ({ reads, text }) =>
        reads[0]?.local === local && reads[0]?.path[0] !== '*' && text.includes(' = &'),
    );
  for (let here = at; ;) {
    const before = statements.filter(({ next }) => next.includes(here));
    const [only] = before;
    if (!only || before.length > 1) return undefined;
    if (only.kind === 'call' && only.callee) {
      const receiver = borrowed(only.moves[0]?.local);
      return only.moves[0] && receiver?.path.length === 0 ? receiver.local : undefined;
    }
    const isHarmless =
      only.kind === 'live' || (only.kind === 'dead' && !isBorrowed(only.subject?.local));
    if (!isHarmless) return undefined;
    here = statements.indexOf(only);
  }
}
