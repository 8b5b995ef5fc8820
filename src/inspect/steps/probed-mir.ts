// Reads the MIR of an instrumented program, and finds the tracer's calls in it.
import type { MirPlace, MirStatement } from '../mir/model.ts';
import { parseStatement } from '../mir/statement.ts';
import { TRACER } from './probes.ts';

export interface ProbedStatement extends Omit<MirStatement, 'span' | 'scope' | 'cleanup'> {
  /** The site that it reports. */
  site?: number;
  /** The variable that it says has a value, or is new. */
  variable?: number;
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

function readProbedBody(body: string): ProbedBody {
  const statements = statementsOf(body);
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
  return dump
    .split(/^(?=\/\/ MIR for )/m)
    .filter((body) => /^.* after built\n/.test(body) && body.includes(`${TRACER}::enter(`))
    .map(readProbedBody);
}
