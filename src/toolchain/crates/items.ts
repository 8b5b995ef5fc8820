// Finds the items of a file that a procedural macro is written on, by their tokens.
import type { Range } from '../../common/rewrite.ts';
import type { Tokens } from '../today/tokens.ts';

/** Indexes of tokens. `to` is one past the last. */
export interface Stretch {
  from: number;
  to: number;
}

/** What stands inside `#[…]`, or inside a `cfg_attr` there. */
export interface Attribute extends Stretch {
  name: string;
  /** The conditions of the `cfg_attr`s around it. */
  conditions: string[];
}

/** The attributes before an item, a field or a variant. */
export interface AttributeRun extends Stretch {
  attributes: Attribute[];
}

export const rangeOf = (tokens: Tokens, { from, to }: Stretch): Range => ({
  start: tokens.at(from).start,
  end: tokens.at(to - 1).end,
});

export const wordsOf = (tokens: Tokens, { from, to }: Stretch): string =>
  tokens.all
    .slice(from, to)
    .map(({ text }) => text)
    .join(' ');

/** The parts between the commas of the brackets that open at `open`. */
export function listAt(tokens: Tokens, open: number): Stretch[] {
  const parts: Stretch[] = [];
  for (let from = open + 1; from < (tokens.at(open).close ?? 0);) {
    const to = tokens.seek(from, /^,$/);
    parts.push({ from, to });
    from = to + 1;
  }
  return parts;
}

function opened(tokens: Tokens, inside: Stretch, conditions: string[]): Attribute[] {
  const name = tokens.text(inside.from);
  if (name !== 'cfg_attr') return [{ ...inside, name, conditions }];
  const [condition, ...rest] = listAt(tokens, inside.from + 1);
  if (!condition) return [];
  return rest.flatMap((each) => opened(tokens, each, [...conditions, wordsOf(tokens, condition)]));
}

export function attributeRuns(tokens: Tokens): AttributeRun[] {
  const runs: AttributeRun[] = [];
  for (const from of tokens.find('#', '[')) {
    const to = tokens.after(from + 1);
    const attributes = opened(tokens, { from: from + 2, to: to - 1 }, []);
    const last = runs.at(-1);
    if (last?.to !== from) runs.push({ from, to, attributes });
    else Object.assign(last, { to, attributes: [...last.attributes, ...attributes] });
  }
  return runs;
}

/** The first token that `wanted` matches outside all brackets, angle brackets among them. */
function seekPastGenerics(tokens: Tokens, from: number, wanted: RegExp): number {
  let [at, depth] = [from, 0];
  for (; at < tokens.all.length && !/^[)\]}]$/.test(tokens.text(at)); at = tokens.after(at)) {
    const text = tokens.text(at);
    if (depth === 0 && wanted.test(text)) break;
    // `1 << 2` may be the number of a variant.
    const isShift = tokens.text(at + 1) === '<' && !/^\p{Lu}/u.test(tokens.text(at - 1));
    if (text === '<' && isShift) at += 1;
    else if (text === '<') depth += 1;
    else if (text === '>' && depth > 0) depth -= 1;
  }
  return at;
}

/** One past the item that starts at `from`, or nothing if it is unfinished. */
export function itemEnd(tokens: Tokens, from: number): number | undefined {
  const last = seekPastGenerics(tokens, from, /^[{;]$/);
  return tokens.text(last) === ';' || tokens.at(last).close ? tokens.after(last) : undefined;
}

/** One past the field or variant that starts at `from`, and its comma. */
export function memberEnd(tokens: Tokens, from: number): number {
  const last = seekPastGenerics(tokens, from, /^[,>]$/);
  return tokens.text(last) === ',' ? last + 1 : last;
}
