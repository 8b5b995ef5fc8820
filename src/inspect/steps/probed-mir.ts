// Reads the MIR of an instrumented program, and finds the tracer's calls in it.
import type { MirPlace, MirStatement } from '../mir/mir-types.ts';
import { parseStatement, placeAt } from '../mir/statement.ts';
import { TRACER } from './probes.ts';

export interface ProbedStatement extends Omit<MirStatement, 'span' | 'scope' | 'cleanup'> {
  /** The site that it reports. */
  site?: number;
  /** The variable that it says has a value, or is new. */
  variable?: number;
  /** Where it makes a closure: what that captures, in order. */
  captures?: { name: string; operand?: MirPlace }[];
  /** Variables that it may move, in whole or in part, though the dump does not say. */
  doubts?: MirPlace[];
  /** For a call or a drop that is the program's own: the function's name, if it is written. */
  callee?: { name?: string; throughPointer: boolean };
}

export interface ProbedBody {
  statements: ProbedStatement[];
  /** Where each variable is. One that a macro has shadowed may seem to be in two places. */
  places: Map<number, MirPlace[]>;
}

const TRACER_CALL = new RegExp(`^_\\d+ = ${TRACER}::(\\w+).*?\\(const (\\d+)_u32[,)]`);

function calleeOf(text: string): NonNullable<ProbedStatement['callee']> {
  const called = text.slice(text.indexOf(' = ') + 3).replaceAll('->', '');
  if (/^(move |\(|_\d)/.test(called)) return { throughPointer: true };
  let [depth, path] = [0, ''];
  for (const character of called) {
    if (character === '(' && depth === 0) break;
    if (character === '<') depth += 1;
    else if (character === '>') depth -= 1;
    else if (depth === 0) path += character;
  }
  return { name: path.split('::').findLast(Boolean)?.replace('r#', ''), throughPointer: false };
}

function statementsOf(body: string): ProbedStatement[] {
  const starts: number[] = [];
  const parsed: ReturnType<typeof parseStatement>[] = [];
  for (const [, block, unwinds, code = ''] of body.matchAll(
    /^ {4}bb(\d+)( \(cleanup\))?: \{\n([^]*?)^ {4}\}/gm,
  )) {
    if (unwinds) continue;
    starts[Number(block)] = parsed.length;
    for (const [, text = ''] of code.matchAll(/^ {8}(\S.*);$/gm)) parsed.push(parseStatement(text));
  }
  const ends = new Set([...starts, parsed.length].map((start) => start - 1));
  return parsed.map(({ targets, ...statement }, at) => ({
    ...statement,
    next: ends.has(at) ? targets.flatMap((block) => starts[block] ?? []) : [at + 1],
  }));
}

/** The `debug` lines: each name and its place. */
function namesIn(body: string): [string, MirPlace][] {
  return [...body.matchAll(/^ +debug (\S+) => (.*);$/gm)].flatMap(([, name = '', text = '']) => {
    const [place] = placeAt(text, 0) ?? [];
    return place ? [[name, place]] : [];
  });
}

const NEVER_MOVES = /^([iuf]\d+|[iu]size|bool|char|&(?!mut ).*)$/;

/**
 * rustc prints only as many of a closure's operands as the closure mentions variables, so some are
 * missing where it captures two fields of one. The closure's own body, which `closures` has by
 * its span, names them all. So it is with an `async` block.
 */
function addCaptures(
  statement: ProbedStatement,
  body: string,
  closures: Map<string, string>,
): void {
  const [start, span = ''] =
    /^\S.*? = \{[\w -]+@(.*?:\d+: \d+:\d+).*?\}/.exec(statement.text) ?? [];
  if (!start) return;
  const rest = statement.text.slice(start.length);
  const operands = [...rest.matchAll(/[{,] \S+: (?:move )?(?=[(_])/g)].map(
    ({ 0: lead, index }) => placeAt(rest, index + lead.length)?.[0],
  );
  const captured = namesIn(closures.get(span) ?? '').filter(
    ([, { local, path }]) => local === 1 && path.length > 0,
  );
  statement.captures = captured.map(([name], at) => ({ name, operand: operands[at] }));
  const unprinted = captured
    .slice(operands.length)
    .filter(([, { path, types }]) => path.at(-1) !== '*' && !NEVER_MOVES.test(types.at(-1) ?? ''));
  statement.doubts = namesIn(body)
    .filter(([outer]) => unprinted.some(([name]) => `${name}__`.startsWith(`${outer}__`)))
    .map(([, place]) => place);
}

function readProbedBody(body: string, closures: Map<string, string>): ProbedBody {
  const statements = statementsOf(body);
  for (const each of statements) if (each.kind === 'assign') addCaptures(each, body, closures);
  const addresses = new Map<number, MirPlace>();
  /** The locals that hold the tracer's guards, and the site that dropping one reports. */
  const guards = new Map<number, number | undefined>();
  const places = new Map<number, MirPlace[]>();
  for (const { text, assigns, reads } of statements) {
    if (assigns && reads[0] && text.includes(' = &raw const ')) {
      addresses.set(assigns.local, reads[0]);
    }
  }
  for (const statement of statements.filter(({ kind }) => kind === 'call')) {
    const [, name, number] = TRACER_CALL.exec(statement.text) ?? [];
    const id = Number(number);
    if (!name) {
      statement.callee = calleeOf(statement.text);
      continue;
    }
    guards.set(statement.assigns?.local ?? -1, name === 'end' ? id : undefined);
    if (name === 'step' || name === 'pass') statement.site = id;
    if (/^(hold|give|declare)$/.test(name)) {
      statement.variable = id;
      const place = addresses.get(statement.moves.at(-1)?.local ?? -1);
      places.set(id, [...(places.get(id) ?? []), ...(place ? [place] : [])]);
    }
  }
  for (const statement of statements.filter(({ kind }) => kind === 'drop')) {
    const local = statement.subject?.local ?? -1;
    if (guards.has(local)) statement.site = guards.get(local);
    else statement.callee = { throughPointer: false };
  }
  return { statements, places };
}

/** `dump` is every file of `-Zdump-mir=built`, one after another. */
export function readProbedMir(dump: string): ProbedBody[] {
  const bodies = dump.split(/^(?=\/\/ MIR for )/m).filter((body) => /^.* after built\n/.test(body));
  const closures = new Map(
    bodies.map((body) => [
      /^fn .*#\d+\}\(_1: (?:&(?:mut )?)?\{[\w -]+@(.*?:\d+: \d+:\d+)/m.exec(body)?.[1] ?? '',
      body,
    ]),
  );
  return bodies
    .filter((body) => body.includes(`${TRACER}::enter(`))
    .map((body) => readProbedBody(body, closures));
}
