// The table that tells the tracer what it may read at each site. src/guest/lab_steps reads it.
import { isWithin, type MirPlace } from '../mir/mir-types.ts';
import { capturesOf, type Capture } from './captures.ts';
import {
  NO_EFFECT,
  bit,
  bitsWhere,
  eitherOf,
  isPlace,
  justBorrowed,
  liveLocals,
  movedPlaces,
  regionAfter,
  type Effect,
  type Region,
} from './move-flow.ts';
import type { ProbedBody } from './probed-mir.ts';
import type { Probes } from './probes.ts';
import { STEP_LIMITS } from './step-limits.ts';

export interface TracerSettings {
  /** Whether stdout may hold back a part of a line. */
  flushes: boolean;
  marksStderr: boolean;
  /** Whether std may call the program back while a collection has freed elements in it. */
  wary: boolean;
}

export interface ReadPlan {
  table: Uint8Array;
  wary: boolean;
  /** By variable, the bits of the moves that take all of it. */
  wholeMoves: Map<number, bigint>;
  /** By the variable that holds the closure. */
  captures: Map<number, Capture[]>;
}

const WORD_BITS = 64;
const CALLBACK = 1n << 32n;
const END_OF_EDGES = -1n;

const hasEffect = ({ kept, moved }: Effect): boolean => kept !== -1n || moved !== 0n;

function edgesOf({ exits, calls }: Region, names: Probes['names']): bigint[] {
  const edges = [...exits].filter(([, each]) => hasEffect(each));
  const keyed = edges.map(([site, effect]): [bigint, Effect] => [BigInt(site), effect]);
  const anyOf = (some: Region['calls']): Effect =>
    some.map(([, effect]) => effect).reduce(eitherOf, some[0]?.[1] ?? NO_EFFECT);
  if (hasEffect(anyOf(calls))) {
    // What calls back is nearly always given a closure that the statement has made.
    const likely = calls.filter(([, { hasClosure }]) => hasClosure);
    const { surely } = anyOf(likely.length > 0 ? likely : calls);
    keyed.push([CALLBACK, { ...anyOf(calls), surely }]);
    for (const [name, id] of names) {
      const own = calls.filter(([{ callee }]) => callee?.name === name || callee?.throughPointer);
      if (own.length > 0) keyed.push([CALLBACK + BigInt(id), anyOf(own)]);
    }
  }
  return keyed.flatMap(([key, { kept, moved, surely }]) => [key, kept, moved, moved & ~surely]);
}

/** The fields from a variable to a moved part of it, a byte each, as far as they are fields. */
function pathTo(part: MirPlace, whole: MirPlace): bigint {
  let path = 0n;
  const steps = part.path.slice(whole.path.length).filter((step) => !step.startsWith('@'));
  for (const step of steps.slice(0, 7)) {
    const position = /^\.\d+$/.test(step) ? Number(step.slice(1)) + 1 : Infinity;
    if (position > 255) break;
    path = (path << 8n) | BigInt(position);
  }
  return path;
}

export function planReading(bodies: ProbedBody[], probes: Probes, how: TracerSettings): ReadPlan {
  const { steps, values, elements, textBytes, depth, frames } = STEP_LIMITS;
  const header = [0, steps, values, elements, textBytes, depth, frames];
  const words = [...header, how.flushes, how.marksStderr, how.wary, 0, 0].map(BigInt);
  /** Adds a list, and gives where it starts. */
  const add = (list: bigint[]): bigint => {
    const start = BigInt(words.length);
    for (const word of list) words.push(word);
    return start;
  };
  // A variable of which the MIR says nothing has no list of parts, and is never read.
  const noEdges = add([END_OF_EDGES]);
  const sites = probes.sites.map(() => [noEdges, 0n]);
  const variables = probes.variables.map(() => [0n, 0n, 0n, 0n]);
  const plan = { wholeMoves: new Map<number, bigint>(), captures: new Map<number, Capture[]>() };

  for (const body of bodies) {
    const moved = movedPlaces(body);
    const live = liveLocals(body);
    const known: [id: number, place: MirPlace, followBit: bigint][] = [];
    for (const [id, [place, ...others]] of body.places) {
      const { position = WORD_BITS, inScope } = probes.variables[id] ?? {};
      if (!place || others.some((other) => !isPlace(place, other))) continue;
      const all = bitsWhere(moved, (each) => isWithin(place, each));
      const parts = moved.map((each) => (isWithin(each, place) ? pathTo(each, place) : undefined));
      const emptying = all | bitsWhere(parts, (path) => path === 0n);
      const partial = bitsWhere(parts, (path) => !!path);
      if ((emptying | partial) >= bit(WORD_BITS)) continue;
      const list = parts.flatMap((path, at) => (path ? [bit(at), path] : []));
      variables[id] = [bit(position), emptying, partial, add([...list, 0n])];
      plan.wholeMoves.set(id, all);
      if (inScope) plan.captures.set(id, capturesOf(body, place, inScope));
      known.push([id, place, bit(position)]);
    }
    for (const site of new Set(body.statements.flatMap((each) => each.site ?? []))) {
      const here = body.statements.flatMap((each, at) => {
        if (each.site !== site) return [];
        const borrowed = justBorrowed(body, at);
        return [(live[at] ?? 0n) | (borrowed === undefined ? 0n : bit(borrowed))];
      });
      // Variables of different scopes share a bit, and one out of scope is neither live nor fresh.
      const followed = known.filter(
        ([id, { local }]) =>
          probes.variables[id]?.lasting ||
          probes.sites[site]?.fresh.includes(id) ||
          here.every((locals) => locals & bit(local)),
      );
      const edges = edgesOf(regionAfter(body, moved, site), probes.names);
      sites[site] = [
        edges.length > 0 ? add([...edges, END_OF_EDGES]) : noEdges,
        followed.reduce((bits, [, , own]) => bits | own, 0n),
      ];
    }
  }
  words[header.length + 3] = add(sites.flat());
  words[header.length + 4] = add(variables.flat());
  words[0] = BigInt(words.length);
  return { ...plan, wary: how.wary, table: new Uint8Array(BigUint64Array.from(words).buffer) };
}
