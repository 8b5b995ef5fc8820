// For each variable: the lines on which it owns a value, and where that is moved or dropped.
import { holdingOf, movedFrom, type Holding } from '../mir/holding.ts';
import { isWithin, type MirVariable } from '../mir/mir-types.ts';
import { quoted, siteOf, withoutGenerics, type Body } from './body.ts';
import type { Owner, OwnerEvent, OwnerState } from './borrow-report.ts';

const shortType = (type: string): string =>
  type
    .replace(/\{(closure|async block|async closure)@[^}]*\}/g, '$1')
    .replace(/\b(\w+::)+(?=\w)/g, '')
    .replace(/<'_(, '_)*>|'_, | \+ '_/g, '');

/** Follows a value through temporaries to where the learner can see it arrive. */
function destinationOf(body: Body, from: number, direct = true): string | undefined {
  const { statements, variables, locals } = body.mir;
  const { assigns, kind, text = '', span } = statements[from] ?? {};
  if (!assigns) return undefined;
  const value = text.slice(text.indexOf(' = ') + 3);
  if (/^\{(closure|coroutine|async)/.test(value)) {
    return value.startsWith('{closure') ? 'into the closure' : 'into the async block';
  }
  if (kind === 'call') {
    const callee = /([\p{XID_Continue}]+)\(/u.exec(withoutGenerics(value))?.[1] ?? '';
    const paths = span ? body.source.textOf(span).split(/[^\p{XID_Continue}:]+/u) : [];
    const written = paths.find((path) => path.split(':').filter(Boolean).at(-1) === callee);
    if (written) return `into ${quoted(written.replace(/^:+|:+$/g, ''))}`;
    if (callee === 'call_once') return 'by this call';
    if (callee !== 'into_iter') return undefined;
  }
  const whole = direct && /^(move )?[_(]/.test(value) && !value.includes(', move ');
  if (body.ownerOf(assigns) >= 0) return `${whole ? 'to' : 'into'} ${body.nameOf(assigns, -1)}`;
  if (assigns.local === 0) return 'out to the caller';
  if (locals[assigns.local]?.name === 'iter' && variables.length > 0) return 'into the loop';
  const next = statements.findIndex(
    ({ moves, cleanup }, at) =>
      at > from && !cleanup && moves.some(({ local }) => local === assigns.local),
  );
  return next < 0 ? undefined : destinationOf(body, next, whole);
}

function stateOf(body: Body, variable: MirVariable, { full, movedBy }: Holding): OwnerState {
  if (movedBy.length === 0) return full ? 'owns' : 'unset';
  if (!full) return 'moved';
  const moved = movedBy.flatMap((at) => movedFrom(body.mir, at, variable));
  return moved.some((part) => isWithin(variable.place, part)) ? 'perhaps' : 'partly';
}

function eventsOf(
  body: Body,
  variable: MirVariable,
  states: (OwnerState | undefined)[],
): OwnerEvent[] {
  const { statements } = body.mir;
  const { place, name, type } = variable;
  const isIt = (other = { ...place, local: -1 }): boolean =>
    isWithin(other, place) && other.path.length === place.path.length;
  const events = statements.flatMap((statement, index): OwnerEvent[] => {
    const { kind, subject, assigns, reads, next, cleanup, text } = statement;
    const state = states[index];
    if (cleanup || !state) return [];
    const moved = movedFrom(body.mir, index, variable);
    const event = (kind: OwnerEvent['kind'], what: string, how?: string): OwnerEvent[] => [
      { kind, at: body.siteAt(index), what, ...(how && { how }) },
    ];
    if (moved.length > 0) {
      const how = destinationOf(body, index);
      return moved.flatMap((part) => event('moved', body.nameOf(part, index), how));
    }
    if (kind === 'drop' && isIt(subject) && state !== 'moved' && state !== 'unset') {
      if (isIt(statements[next[0] ?? -1]?.assigns)) return event('replaced', quoted(name));
      const what = state === 'partly' ? `what is left of ${quoted(name)}` : quoted(name);
      const dropped = event('dropped', what, state === 'perhaps' ? 'unless it was moved' : '');
      return dropped.map((each) => ({ ...each, order: index }));
    }
    const replaces = statements.some(
      (each) =>
        each.kind === 'drop' &&
        each.next[0] === index &&
        states[statements.indexOf(each)] === 'perhaps',
    );
    if (isIt(assigns) && state === 'moved' && !replaces) return event('refilled', quoted(name));
    const copies = isIt(reads[0]) && /^_\d+ = _\d+$/.test(text) && !type.startsWith('&');
    if (!copies || !assigns || body.ownerOf(assigns) < 0) return [];
    return event('copied', quoted(name), `to ${body.nameOf(assigns, -1)}`);
  });
  // Each way out of a scope has a drop of its own, at the same brace.
  const key = ({ kind, at, what }: OwnerEvent): string =>
    `${kind} ${at.start} ${kind === 'dropped' || what}`;
  return events
    .filter((event, at) => events.findIndex((other) => key(other) === key(event)) === at)
    .sort((a, b) => a.at.start - b.at.start);
}

const STRONGEST: OwnerState[] = ['owns', 'partly', 'perhaps', 'moved', 'unset'];

function stretchesOf(
  body: Body,
  variable: MirVariable,
  states: (OwnerState | undefined)[],
  from: number,
): Owner['stretches'] {
  const { statements, span } = body.mir;
  const inScope = body.lines.filter((line, at) => line && states[at]) as number[];
  const ends = statements.flatMap(({ kind, subject, span }) =>
    span && kind === 'dead' && subject?.local === variable.place.local ? [span.endLine] : [],
  );
  const to =
    variable.role === 'local'
      ? Math.max(from, ...(ends.length > 0 ? ends : inScope))
      : span.endLine;
  const { end } = variable.span;
  const rest = body.source.textOf({ ...variable.span, start: end, end: end + 200 });
  const declaredBare = /^\s*(:[^=]*?)?;\s*$/m.exec(rest)?.index === 0;
  const stretches: Owner['stretches'] = [];
  // A line with no code has the state in which the next is entered.
  let entering: OwnerState | undefined;
  for (let line = to; line >= from; line -= 1) {
    const here = body.byLine.get(line) ?? [];
    const found = here.flatMap((at) => states[at] ?? []);
    const filled = here.some((at) => {
      const { assigns } = statements[at] ?? {};
      return assigns && isWithin(variable.place, assigns);
    });
    const strongest = STRONGEST.find((state) => found.includes(state));
    const reached = filled ? 'owns' : (strongest ?? entering ?? 'owns');
    // The lines of a long initialiser belong with the value that they make.
    const state = reached === 'unset' && !declaredBare ? 'owns' : reached;
    entering = found[0] ?? entering;
    const [below] = stretches;
    if (below?.state === state) below.from = line;
    else stretches.unshift({ state, from: line, to: line });
  }
  return stretches;
}

/** In the order of `body.mir.variables`. */
export function ownersOf(body: Body): Owner[] {
  return body.mir.variables.map((variable) => {
    const states = holdingOf(body.mir, variable).map(
      (each) => each && stateOf(body, variable, each),
    );
    const at = siteOf(variable.role === 'captured' ? body.mir.span : variable.span, body.source);
    const events = eventsOf(body, variable, states);
    const hasValue = events.some(({ kind }) => kind !== 'copied');
    return {
      name: variable.name,
      type: shortType(variable.type),
      kind:
        variable.role === 'captured'
          ? 'captured'
          : variable.type.startsWith('&')
            ? 'reference'
            : hasValue
              ? 'value'
              : 'plain',
      at,
      stretches: stretchesOf(body, variable, states, at.line),
      events,
      brief: { shared: [], mutable: [] },
    };
  });
}
