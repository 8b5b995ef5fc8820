// Reading attributes and items out of tree-sitter's nodes.
import type { Node } from 'web-tree-sitter';
import { withoutRaw } from './export-names.ts';
import type { Range } from '../common/rewrite.ts';

export const COMMENTS = ['line_comment', 'block_comment'];

export const rangeOf = (node: Node): Range => ({ start: node.startIndex, end: node.endIndex });

export const isComment = (node: Node): boolean => COMMENTS.includes(node.type);

export const childrenOf = (node: Node | null | undefined): Node[] =>
  (node?.namedChildren ?? []).filter((child) => !isComment(child));

/** An attribute's content, or one entry in its list: `path`, `path = value` or `path(…)`. */
export interface Meta extends Range {
  path: string;
  pathRange: Range;
  /** The last segment of the path. */
  name: string;
  value?: Node;
  /** The brackets and what is in them. */
  list?: Node;
  /** Where it ends, with the comma that follows it. */
  endWithComma: number;
}

function metaOf(tokens: readonly Node[], comma?: Node): Meta[] {
  const [first] = tokens;
  const last = tokens.at(-1);
  if (!first || !last) return [];
  const stop = tokens.findIndex(({ type }) => type === '=' || type === 'token_tree');
  const pathTokens = stop < 0 ? tokens : tokens.slice(0, stop);
  const path = pathTokens.map(({ text }) => text.replace(/\s/g, '')).join('');
  return [
    {
      start: first.startIndex,
      end: last.endIndex,
      endWithComma: (comma ?? last).endIndex,
      path,
      pathRange: { start: first.startIndex, end: (pathTokens.at(-1) ?? first).endIndex },
      name: withoutRaw(path.split('::').at(-1) ?? ''),
      value: tokens[stop]?.type === '=' ? tokens[stop + 1] : undefined,
      list: tokens[stop]?.type === 'token_tree' ? tokens[stop] : undefined,
    },
  ];
}

export function entriesOf(list: Node | undefined): Meta[] {
  const entries: Meta[] = [];
  let tokens: Node[] = [];
  for (const token of list?.children.slice(1, -1) ?? []) {
    if (token.type === ',') {
      entries.push(...metaOf(tokens, token));
      tokens = [];
    } else if (!isComment(token)) tokens.push(token);
  }
  return [...entries, ...metaOf(tokens)];
}

/** `node` is a whole `#[…]` or `#![…]`. */
export function contentOf(node: Node): Meta[] {
  const attribute = node.namedChildren.find(({ type }) => type === 'attribute');
  return metaOf((attribute?.children ?? []).filter((token) => !isComment(token)));
}

/** The `#[…]` nodes on an item, a field or a variant. The grammar has them as its siblings. */
export function attributeNodes(node: Node): Node[] {
  const found: Node[] = [];
  for (let at = node.previousNamedSibling; at; at = at.previousNamedSibling) {
    if (at.type === 'attribute_item') found.unshift(at);
    else if (!isComment(at) && at.type !== 'visibility_modifier') break;
  }
  return found;
}

/** What is between a list's brackets, or a string's quotes. */
export function insideOf(node: Node): Range {
  const hashes = node.type === 'raw_string_literal' ? node.text.indexOf('"') : 0;
  return { start: node.startIndex + 1 + hashes, end: node.endIndex - Math.max(1, hashes) };
}

export function stringOf(node: Node | undefined): string | undefined {
  if (!node?.type.endsWith('string_literal')) return undefined;
  const { start, end } = insideOf(node);
  return node.text.slice(start - node.startIndex, end - node.startIndex);
}

/** Arguments for `concat!` that spell this text. Inside a macro's body, each `$name` in it is filled in. */
export function rustString(text: string): string {
  const parts = text
    .split(/(\$\w+)/)
    .map((part, index) => (index % 2 ? `stringify!(${part})` : JSON.stringify(part)));
  return `(${parts.join(',')})`;
}
