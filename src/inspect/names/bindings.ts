// Where each variable is declared and how far it reaches. This reads tokens, since a parser sees
// nothing of the closures in a macro's arguments.
import type { Tokens } from '../../toolchain/today/tokens.ts';
import { afterAngles, bracketsAround, commaParts, isCloser, isName } from './balanced.ts';

/** All are indexes of tokens. */
export interface VariableBinding {
  at: number;
  /** It can be named from `from` until `to`. */
  from: number;
  to: number;
  /** A statement can go before `start`. With `end`, once the expression up to there is made a block. */
  place: { start: number; end?: number };
  /** Whether its type is written beside it. */
  annotated: boolean;
}

type Reach = Omit<VariableBinding, 'at' | 'annotated'>;

const BEFORE_CLOSURE = /^([(,={;[:]|=>|move|return|async|&|mut)$/;

function namesIn(tokens: Tokens, from: number, to: number): number[] {
  const found: number[] = [];
  for (let at = from; at < to; at += 1) {
    const text = tokens.text(at);
    const isLabel = tokens.text(at + 1) === ':' && at + 1 < to;
    const isPath = /^(::|[({!])$/.test(tokens.text(at + 1)) || tokens.text(at - 1) === '::';
    if (text === '#') at = tokens.after(at + 1) - 1;
    else if (
      isName(text) &&
      !/^(\p{Lu}|(_|mut|ref|true|false)$)/u.test(text) &&
      !isLabel &&
      !isPath
    ) {
      found.push(at);
    }
  }
  return found;
}

/** For a pattern with or without a type. */
function bind(tokens: Tokens, from: number, to: number, reach: Reach): VariableBinding[] {
  const end = Math.min(to, tokens.seek(from, /^:$/));
  return namesIn(tokens, from, end).map((at) => ({ at, ...reach, annotated: end < to }));
}

const inBlock = (tokens: Tokens, open: number): Reach => ({
  from: open,
  to: tokens.after(open),
  place: { start: open + 1 },
});

/** The body of a closure or of an arm. */
function inExpression(tokens: Tokens, start: number): Reach {
  if (tokens.text(start) === '{') return inBlock(tokens, start);
  let end = start;
  for (
    let text = tokens.text(end);
    text && !/^[,;]$/.test(text) && !isCloser(text);
    text = tokens.text(end)
  ) {
    if (text === '::' && tokens.text(end + 1) === '<') end = afterAngles(tokens, end + 1);
    else if (text === '|' && (end === start || tokens.text(end - 1) === 'move'))
      end = tokens.seek(end + 1, /^\|$/) + 1;
    else end = tokens.after(end);
  }
  return { from: start, to: end, place: { start, end } };
}

/** The block that follows a condition or the like, past the braces of any pattern in it. */
function blockAfter(tokens: Tokens, from: number): number | undefined {
  let at = tokens.seek(from, /^([{;]|let|=>)$/);
  while (tokens.text(at) === 'let') at = tokens.seek(tokens.seek(at, /^=$/), /^([{;]|let|=>)$/);
  return tokens.text(at) === '{' ? at : undefined;
}

function ofLet(tokens: Tokens, at: number): VariableBinding[] {
  const patternEnd = tokens.seek(at, /^[=;]$/);
  if (/^(if|while|&&)$/.test(tokens.text(at - 1))) {
    const block = blockAfter(tokens, patternEnd);
    if (!block) return [];
    // In a chain of conditions, the later ones see it too.
    const from = Math.min(block, tokens.seek(patternEnd, /^&&$/));
    return bind(tokens, at + 1, patternEnd, { ...inBlock(tokens, block), from });
  }
  const end = tokens.seek(at + 1, /^;$/);
  if (tokens.text(end) !== ';') return [];
  const to = tokens.after(bracketsAround(tokens, at).at(-1) ?? tokens.all.length);
  return bind(tokens, at + 1, patternEnd, { from: end, to, place: { start: end + 1 } });
}

function ofFor(tokens: Tokens, at: number): VariableBinding[] {
  let patternEnd = tokens.seek(at, /^(in|[{;])$/);
  if (tokens.text(tokens.after(patternEnd)) === 'in') patternEnd = tokens.after(patternEnd);
  const block = tokens.text(patternEnd) === 'in' && blockAfter(tokens, patternEnd);
  return block ? bind(tokens, at + 1, patternEnd, inBlock(tokens, block)) : [];
}

function ofFunction(tokens: Tokens, at: number): VariableBinding[] {
  const open = tokens.text(at + 2) === '<' ? afterAngles(tokens, at + 2) : at + 2;
  const block = tokens.seek(open, /^[{;]$/);
  if (tokens.text(open) !== '(' || tokens.text(block) !== '{') return [];
  return commaParts(tokens, open + 1, tokens.after(open) - 1)
    .flatMap(([from, to]) => bind(tokens, from, to, inBlock(tokens, block)))
    .map((binding) => ({ ...binding, annotated: true }));
}

function ofClosure(tokens: Tokens, at: number): VariableBinding[] {
  if (!BEFORE_CLOSURE.test(tokens.text(at - 1))) return [];
  const end = tokens.seek(at + 1, /^(\||;|=>)$/);
  if (tokens.text(end) !== '|') return [];
  const body = tokens.text(end + 1) === '->' ? tokens.seek(end, /^\{$/) : end + 1;
  const reach = inExpression(tokens, body);
  return commaParts(tokens, at + 1, end).flatMap(([from, to]) => bind(tokens, from, to, reach));
}

function ofMatch(tokens: Tokens, at: number): VariableBinding[] {
  const block = blockAfter(tokens, at + 1);
  const found: VariableBinding[] = [];
  for (let start = (block ?? Infinity) + 1; block && start < tokens.after(block) - 1;) {
    const arrow = tokens.seek(start, /^=>$/);
    if (tokens.text(arrow) !== '=>') break;
    const reach = inExpression(tokens, arrow + 1);
    // An arm that ends with a brace needs no comma, and where it ends is then not known.
    if (tokens.seek(arrow + 1, /^=>$/) < reach.to && reach.place.end) break;
    const guard = Math.min(arrow, tokens.seek(start, /^if$/));
    found.push(...bind(tokens, start, guard, { ...reach, from: guard }));
    start = reach.to + Number(tokens.text(reach.to) === ',');
  }
  return found;
}

const READERS = new Map([
  ['let', ofLet],
  ['for', ofFor],
  ['fn', ofFunction],
  ['|', ofClosure],
  ['match', ofMatch],
]);

export function bindingsOf(tokens: Tokens): VariableBinding[] {
  const found: VariableBinding[] = [];
  for (let at = 0; at < tokens.all.length; at += 1) {
    if (tokens.text(at) === 'macro_rules') at = tokens.after(at + 3) - 1;
    found.push(...(READERS.get(tokens.text(at))?.(tokens, at) ?? []));
  }
  return found.sort((a, b) => a.at - b.at);
}

/** The declaration of the variable `name` that the token at `index` means. */
export function bindingFor(
  tokens: Tokens,
  index: number,
  name: string,
): VariableBinding | undefined {
  const all = bindingsOf(tokens).filter(({ at }) => tokens.text(at) === name);
  const inReach = all.filter(({ from, to }) => from <= index && index < to);
  return all.find(({ at }) => at === index) ?? inReach.sort((a, b) => a.from - b.from).at(-1);
}
