// Tokens of a file that is being typed, with every bracket closed.
import { Tokens, type Token } from '../../toolchain/today/tokens.ts';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

export const isOpener = (text: string): boolean => CLOSERS.has(text);
export const isCloser = (text: string): boolean => text === ')' || text === ']' || text === '}';
export const closerOf = (text: string): string => CLOSERS.get(text) ?? '';
export const isName = (text: string): boolean =>
  /^(r#)?[\p{XID_Start}_]\p{XID_Continue}*$/u.test(text);

function isBalanced(all: readonly Token[]): boolean {
  const awaited: string[] = [];
  for (const { text } of all) {
    if (isOpener(text)) awaited.push(closerOf(text));
    else if (isCloser(text) && awaited.pop() !== text) return false;
  }
  return awaited.length === 0;
}

/** A bracket that was left open ends before the next line that is indented no more than its own. */
function closedByIndentation(source: string, all: readonly Token[]): Token[] {
  const result: Token[] = [];
  const open: { token: Token; indent: number }[] = [];
  const close = (closer: Token | number): void => {
    const opener = open.pop()?.token;
    if (!opener) return;
    opener.close = result.length;
    const text = closerOf(opener.text);
    result.push(typeof closer === 'number' ? { text, start: closer, end: closer } : closer);
  };
  let [indent, previousEnd] = [0, 0];
  let surplus = all.reduce((sum, { text }) => sum + Number(text === '}') - Number(text === '{'), 0);
  for (const token of all) {
    const { text, start } = token;
    const gap = source.slice(previousEnd, start);
    previousEnd = token.end;
    if (gap.includes('\n')) {
      indent = gap.length - gap.lastIndexOf('\n') - 1;
      const least = isCloser(text) ? indent + 1 : indent;
      while ((open.at(-1)?.indent ?? -1) >= least) close(start);
      // Its opening brace has been deleted, or not typed yet.
      if (text === '}' && surplus > 0 && (open.at(-1)?.indent ?? -1) < indent) {
        surplus -= 1;
        continue;
      }
    }
    if (!isCloser(text)) {
      if (isOpener(text)) open.push({ token, indent });
      result.push(token);
      continue;
    }
    // Only a brace closes the brackets that were left open within a block.
    const at = open.findLastIndex((each) => [text, '}'].includes(closerOf(each.token.text)));
    if (closerOf(open[at]?.token.text ?? '') !== text) continue;
    while (open.length > at + 1) close(start);
    close(token);
  }
  while (open.length > 0) close(source.length);
  return result;
}

/** A closing bracket that was added has no width. One that closed nothing is left out. */
export function balancedTokens(source: string): Tokens {
  const tokens = new Tokens(source);
  if (isBalanced(tokens.all)) return tokens;
  const closed = closedByIndentation(source, tokens.all);
  tokens.all.length = 0;
  for (const token of closed) tokens.all.push(token);
  return tokens;
}

export const startsLine = (tokens: Tokens, index: number): boolean =>
  index === 0 ||
  tokens.source.slice(tokens.at(index - 1).end, tokens.at(index).start).includes('\n');

/** The index of the last typed token that begins before `offset`, or -1. */
export const tokenBefore = (tokens: Tokens, offset: number): number =>
  tokens.all.findLastIndex(({ start, end }) => start < offset && end > start);

/** The opening brackets around a token, outermost first. */
export function bracketsAround(tokens: Tokens, index: number): number[] {
  const around: number[] = [];
  for (let at = 0; at < index;) {
    const inside = (tokens.at(at).close ?? -1) >= index;
    if (inside) around.push(at);
    at = inside ? at + 1 : tokens.after(at);
  }
  return around;
}

/** The index after the `>` that matches the `<` at `index`. */
export function afterAngles(tokens: Tokens, index: number): number {
  let [at, depth] = [index, 0];
  do {
    const text = tokens.text(at);
    if (text === '' || text === ';' || isCloser(text)) break;
    depth += Number(text === '<') - Number(text === '>');
    at = tokens.after(at);
  } while (depth > 0);
  return at;
}

/** The ranges between the commas from `from` to `to`, where `<` is always a bracket. */
export function commaParts(tokens: Tokens, from: number, to: number): [number, number][] {
  const parts: [number, number][] = [];
  for (let [start, at] = [from, from]; start < to;) {
    if (at < to && tokens.text(at) !== ',') {
      at = tokens.text(at) === '<' ? afterAngles(tokens, at) : tokens.after(at);
      continue;
    }
    if (at > start) parts.push([start, Math.min(at, to)]);
    start = at += 1;
  }
  return parts;
}

/** Tokens as one line, without their comments. */
export function lineOf(tokens: Tokens, from: number, to: number): string {
  const spaced = tokens.all
    .slice(from, to)
    .map(({ text, start }, at) => (start > tokens.at(from + at - 1).end ? ` ${text}` : text));
  return spaced
    .join('')
    .replace(/([(<]) |, ([)>])/g, '$1$2')
    .replace(/^ |,$/g, '');
}
