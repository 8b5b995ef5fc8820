// Each borrow in a function. rustc has worked out its region, the points at which it must last;
// this finds the lines of those points, and the variables whose later use asks for them.
import { isWithin, type MirSpan, type MirVariable } from '../mir/mir-types.ts';
import { placesOf, quoted, type Body } from './body.ts';
import type { Borrow, Keeper } from './borrow-report.ts';

export interface Loan {
  borrow: Borrow;
  span?: MirSpan;
  /** A `brief` one is only listed, and a `hidden` one is rustc's plumbing, unless it collides. */
  interest: 'drawn' | 'brief' | 'hidden';
  /** It borrows again through a reference that has no name, so another loan stands for it. */
  indirect: boolean;
}

/** The regions that a reference with this one flows into, within the function. */
function flowsInto({ mir }: Body, region: number): Set<number> {
  const reached = new Set([region]);
  for (const each of reached) {
    const { universal, outlives = [] } = mir.regions.get(each) ?? {};
    if (!universal) for (const shorter of outlives) reached.add(shorter);
  }
  return reached;
}

/** Lines without code are filled in where the borrow lasts on both sides of them. */
function linesOf(body: Body, first: number, points: number[]): number[] {
  const live = new Set([first, ...points.flatMap((at) => body.lines[at] ?? [])]);
  const sorted = [...live].sort((a, b) => a - b);
  return sorted.flatMap((line, at) => {
    const between = Array.from(
      { length: (sorted[at + 1] ?? line) - line - 1 },
      (_, n) => line + n + 1,
    );
    return between.some((each) => body.byLine.has(each)) ? [line] : [line, ...between];
  });
}

interface Use {
  statement: number;
  variable: MirVariable;
}

function keeperAmong(body: Body, uses: Use[], points: Set<number>): Keeper | undefined {
  const { statements } = body.mir;
  const kindOf = ({ statement }: Use): string | undefined => statements[statement]?.kind;
  const goesOn = ({ statement }: Use): boolean =>
    statements[statement]?.next.some((next) => points.has(next)) ?? false;
  // A drop that the borrow outlasts is not what keeps it alive.
  const real = uses.filter((use) =>
    kindOf(use) === 'drop'
      ? !goesOn(use)
      : !statements[use.statement]?.text.startsWith('FakeRead(ForLet'),
  );
  const placed = real.map((use) => ({ use, at: body.siteAt(use.statement) }));
  const last = placed.sort((a, b) => a.at.start - b.at.start).at(-1);
  if (!last) return undefined;
  const { use, at } = last;
  const loops = body.following(use.statement, (each) => points.has(each)).includes(use.statement);
  const kind = kindOf(use) === 'drop' ? 'drop' : loops ? 'again' : 'use';
  return { kind, name: use.variable.name, at };
}

function loanAt(body: Body, index: number): Loan | undefined {
  const { statements, regions, locals, variables } = body.mir;
  const { borrow, cleanup, assigns } = statements[index] ?? {};
  const span = body.spans[index];
  const region = borrow && regions.get(borrow.region);
  if (!borrow || !region || cleanup) return undefined;
  const { place, mutable } = borrow;
  const owner = body.ownerOf(place);
  const variable = variables[owner];
  const throughPointer = place.path.slice(variable?.place.path.length).includes('*');

  // Once a reference is given a new target, a borrow through it no longer concerns it.
  const retargets = (at: number): boolean => {
    const target = statements[at]?.assigns;
    return throughPointer && owner >= 0 && target?.path.length === 0 && isWithin(place, target);
  };
  const points = body.following(index, (at) => region.points.has(at) && !retargets(at));
  const cutShort = [index, ...points].some((at) => statements[at]?.next.some(retargets));
  const escapes = region.escapes && !cutShort;
  const reached = flowsInto(body, borrow.region);
  const holds = (local: number): boolean =>
    local !== place.local && [...body.regionsOf(local)].some((each) => reached.has(each));
  const used = points.flatMap((statement) => {
    const each = statements[statement];
    const places = each ? placesOf(each).filter(({ local }) => holds(local)) : [];
    return places.map((held) => ({ statement, held }));
  });
  const uses = used.flatMap(({ statement, held }): Use[] => {
    const variable = variables[body.ownerOf(held)];
    return variable ? [{ statement, variable }] : [];
  });
  const looped = used.some(
    ({ held }) => locals[held.local]?.name === 'iter' && body.ownerOf(held) < 0,
  );

  const at = body.siteAt(index);
  const lines = linesOf(body, at.line, points);
  const bound = variables[assigns && assigns.path.length === 0 ? body.ownerOf(assigns) : -1];
  const holding = [...new Set([...(bound ? [bound] : []), ...uses.map((use) => use.variable)])];
  const lastUse = keeperAmong(body, uses, new Set(points));
  const loopEnd = looped ? Math.max(...used.map(({ statement }) => body.lines[statement] ?? 0)) : 0;
  const outlastsLoop =
    lastUse &&
    'at' in lastUse &&
    lastUse.kind !== 'again' &&
    lastUse.at.line >= Math.max(loopEnd, lines.at(-1) ?? 0);
  const made =
    holding[0] &&
    holding[0].span.start < at.start &&
    !/\bin\s/.test(
      body.source.textOf({ file: body.mir.span.file, start: holding[0].span.end, end: at.start }),
    );
  const names = holding.map(({ name }) => quoted(name));
  const text = span ? body.source.textOf(span) : '';
  const captures = /^(async\b|\|)/.test(text);
  const returned = escapes && holds(0);
  const holders = [
    ...(looped && !made ? ['the loop'] : []),
    ...(looped && !made && !outlastsLoop ? [] : new Set(names)),
    ...(captures && names.length === 0
      ? [text.startsWith('|') ? 'the closure' : 'the async block']
      : []),
    ...(returned && !captures ? ['the result'] : []),
  ];
  let keeper: Keeper = lastUse ?? { kind: holding.length > 0 ? 'nothing' : 'call' };
  if (looped && !outlastsLoop) keeper = { kind: 'loop' };
  if (escapes) keeper = { kind: 'caller' };

  const before = span
    ? body.source.textOf({ ...span, start: Math.max(0, span.start - 8), end: span.start })
    : '';
  const spelledOut =
    text.startsWith('&') ||
    (/(?<!&)&(mut\s+)?$/.test(before) &&
      span !== undefined &&
      body.source.files[span.file]?.[span.end] === '[');
  const isShared = throughPointer && /^&(?!('\w+ )?mut )/.test(variable?.type ?? '');
  const lasts = holders.length > 0 || escapes;
  let interest: Loan['interest'] = lasts || (spelledOut && !throughPointer) ? 'drawn' : 'brief';
  if (captures && names.length === 0 && !looped && !escapes && lines.length === 1)
    interest = 'brief';
  // What is behind a shared reference is someone else's, and borrowing it again restricts nobody.
  if (isShared && (variable?.role === 'local' || keeper.kind === 'loop' || holders.length === 0)) {
    interest = 'hidden';
  }
  const ofReference = !throughPointer && variable?.type.startsWith('&');
  if (!variable || !span || (ofReference && interest === 'brief')) interest = 'hidden';
  const what = body.nameOf(place, index);
  return {
    borrow: { what, ...(variable && { owner }), mutable, at, lines, holders, keeper },
    span,
    interest,
    indirect: !variable && throughPointer,
  };
}

export function loansOf(body: Body): Loan[] {
  const loans = body.mir.statements.flatMap((_, index) => loanAt(body, index) ?? []);
  // A pattern with a guard borrows twice, and so does one with alternatives.
  const key = ({ borrow: { what, at, mutable } }: Loan): string => `${what} ${at.start} ${mutable}`;
  const longest = new Map<string, Loan>();
  for (const loan of loans.filter(({ indirect }) => !indirect)) {
    const other = longest.get(key(loan));
    if (!other || other.borrow.lines.length < loan.borrow.lines.length)
      longest.set(key(loan), loan);
  }
  return [...longest.values()].sort((a, b) => a.borrow.at.start - b.borrow.at.start);
}
