// The path that is written before a name, and what it leads to.
import type { Tokens } from '../../toolchain/today/tokens.ts';
import { bracketsAround, isName, lineOf } from './balanced.ts';
import type { DeclaredItem } from './declared.ts';
import type { Knowledge } from './knowledge.ts';
import { readType, type RustType } from './rust-type.ts';

/** The first token of the path that leads to the `::` at `separator`. */
function startOfPath(tokens: Tokens, separator: number): number {
  let start = separator;
  while (tokens.text(start) === '::') {
    let at = start - 1;
    if (tokens.text(at) === '>') {
      for (let depth = 0; at > 0; at -= 1) {
        depth += Number(tokens.text(at) === '>') - Number(tokens.text(at) === '<');
        if (depth === 0) break;
      }
    } else if (!isName(tokens.text(at)) || tokens.text(at) === 'use') return start;
    if (tokens.text(at - 1) !== '::') return at;
    start = at - 1;
  }
  return start;
}

/** What qualifies a name that follows the token at `before`: `a::b` in `a::b::` and in `a::{b::`. */
export function qualifierAt(tokens: Tokens, before: number): string | undefined {
  const start = tokens.text(before) === '::' ? startOfPath(tokens, before) : before + 1;
  const own = start < before ? lineOf(tokens, start, before) : undefined;
  const group = /^[{,]$/.test(tokens.text(start - 1))
    ? bracketsAround(tokens, start).at(-1)
    : undefined;
  const isGroup =
    group !== undefined && tokens.text(group) === '{' && tokens.text(group - 1) === '::';
  const outer = isGroup ? qualifierAt(tokens, group - 1) : undefined;
  return outer && own ? `${outer}::${own}` : (own ?? outer);
}

export interface Qualifier {
  /** A module, or else the type or trait. */
  item?: DeclaredItem;
  type: RustType;
  /** What its first name means, where that name is not in scope. */
  missing?: DeclaredItem;
}

export function readQualifier(known: Knowledge, text: string): Qualifier | undefined {
  const { names, module, generics } = known;
  const written = readType(text.replace(/^<(.*)>$/, '$1'));
  const [first = '', ...rest] = written.name.split('::');
  const isInScope = generics.has(first) || !isName(first) || names.isTaken(first, module);
  const missing = isInScope
    ? undefined
    : names
        .allNamed(first)
        .find(
          (item) => !/^(fn|constant|variant)$/.test(item.kind) && names.importPath(item, module),
        );
  if (!isInScope && !missing) return undefined;
  const name = missing ? [missing.path, ...rest].join('::') : written.name;
  const type = names.qualify({ ...written, name }, module, generics);
  return { item: names.at(type.name), type, missing };
}
