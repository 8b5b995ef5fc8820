// The small mistakes that can be made at one node of Rust's syntax tree.
import type { Node } from 'web-tree-sitter';

export type MutationKind =
  | 'number'
  | 'comparison'
  | 'logic'
  | 'arithmetic'
  | 'range'
  | 'guard'
  | 'statement'
  | 'method'
  | 'character';

/** `target` is replaced by `text`. */
export interface Mutation {
  kind: MutationKind;
  target: Node;
  text: string;
}

const bothWays = (pairs: [string, string][]): Map<string, string> =>
  new Map(
    pairs.flatMap(([a, b]): [string, string][] => [
      [a, b],
      [b, a],
    ]),
  );

const OPERATORS: [MutationKind, Map<string, string>][] = [
  [
    'comparison',
    bothWays([
      ['<', '<='],
      ['>', '>='],
    ])
      .set('==', '>=')
      .set('!=', '<'),
  ],
  ['logic', bothWays([['&&', '||']])],
  [
    'arithmetic',
    bothWays([
      ['+', '-'],
      ['*', '/'],
      ['+=', '-='],
      ['<<', '>>'],
      ['|', '&'],
    ]).set('%', '/'),
  ],
];

const RANGES = bothWays([['..', '..=']]);

/** Methods that take the same arguments, and that a learner could take for each other. */
const METHODS = new Map([
  ...bothWays([
    ['min', 'max'],
    ['min_by_key', 'max_by_key'],
    ['any', 'all'],
    ['first', 'last'],
    ['find', 'rfind'],
    ['position', 'rposition'],
    ['split_once', 'rsplit_once'],
    ['starts_with', 'ends_with'],
    ['strip_prefix', 'strip_suffix'],
    ['push_back', 'push_front'],
    ['pop_back', 'pop_front'],
    ['next', 'next_back'],
    ['take_while', 'filter'],
    ['to_be_bytes', 'to_le_bytes'],
    ['from_be_bytes', 'from_le_bytes'],
    ['is_some_and', 'is_none_or'],
  ]),
  ['trim', 'trim_start'],
  ['trim_end', 'trim'],
  ['trim_start', 'trim'],
  ['remove', 'swap_remove'],
  ['chunks_exact', 'chunks'],
  ['saturating_add', 'wrapping_add'],
  ['saturating_sub', 'wrapping_sub'],
  ['saturating_mul', 'wrapping_mul'],
  ['div_ceil', 'div_euclid'],
  ['is_ascii_digit', 'is_ascii_hexdigit'],
  ['is_ascii_hexdigit', 'is_ascii_alphanumeric'],
  ['is_ascii_uppercase', 'is_ascii_alphabetic'],
  ['is_ascii_lowercase', 'is_ascii_alphabetic'],
  ['is_ascii_alphabetic', 'is_ascii_alphanumeric'],
  ['is_ascii_alphanumeric', 'is_ascii_graphic'],
  ['to_lowercase', 'to_ascii_lowercase'],
  ['to_uppercase', 'to_ascii_uppercase'],
]);

const LEAVES = /^\{[^]*\b(return|break|continue|panic!)/;
const NUMBER = /^(0x[\da-fA-F_]+|0b[01_]+|[\d_]+)([iu]\w+)?$/;

function offByOne(node: Node): Mutation[] {
  const [, digits, suffix = ''] = NUMBER.exec(node.text) ?? [];
  // The 0 of `pair.0` names a field.
  if (!digits || node.previousSibling?.type === '.') return [];
  const value = BigInt(digits.replaceAll('_', ''));
  return [value + 1n, value - 1n]
    .filter((other) => other >= 0n)
    .map((other) => ({ kind: 'number', target: node, text: `${other}${suffix}` }));
}

function neighbours(node: Node): Mutation[] {
  const [, prefix, character] = /^(b?)'([ -~])'$/.exec(node.text) ?? [];
  if (!character) return [];
  return [1, -1].map((step) => {
    const code = (character.charCodeAt(0) + step).toString(16);
    return { kind: 'character', target: node, text: `${prefix}'\\x${code}'` };
  });
}

const swapped = (
  kind: MutationKind,
  table: Map<string, string>,
  target?: Node | null,
): Mutation[] => {
  const text = target && table.get(target.text);
  return target && text ? [{ kind, target, text }] : [];
};

function ofOperator(node: Node): Mutation[] {
  const operator = node.childForFieldName('operator');
  const swaps = OPERATORS.flatMap(([kind, table]) => swapped(kind, table, operator));
  if (swaps[0]?.kind !== 'logic') return swaps;
  // Each side alone is the condition with one rule forgotten.
  const sides = ['left', 'right'].flatMap((side) => node.childForFieldName(side) ?? []);
  return [...swaps, ...sides.map(({ text }): Mutation => ({ kind: 'guard', target: node, text }))];
}

function ofMethod(node: Node): Mutation[] {
  const called = node.childForFieldName('function');
  const name = called?.childForFieldName('field') ?? called?.childForFieldName('name');
  const unchecked = /^checked_(add|sub|mul)$/.exec(name?.text ?? '')?.[1];
  if (!unchecked) return swapped('method', METHODS, name);
  const text = `Some(${node.text.replace(/checked_(?![^]*checked_)/, 'wrapping_')})`;
  return [{ kind: 'guard', target: node, text }];
}

function ofStatement(node: Node): Mutation[] {
  const inner = node.firstNamedChild;
  if (inner?.type === 'if_expression') {
    const leaves = LEAVES.test(inner.childForFieldName('consequence')?.text ?? '');
    const alone = !inner.childForFieldName('alternative');
    return alone ? [{ kind: leaves ? 'guard' : 'statement', target: node, text: '' }] : [];
  }
  return node.text.endsWith(';') ? [{ kind: 'statement', target: node, text: '' }] : [];
}

export function mutationsAt(node: Node): Mutation[] {
  switch (node.type) {
    case 'integer_literal':
      return offByOne(node);
    case 'char_literal':
      return neighbours(node);
    case 'boolean_literal':
      return [{ kind: 'logic', target: node, text: `${node.text !== 'true'}` }];
    case 'binary_expression':
    case 'compound_assignment_expr':
      return ofOperator(node);
    case 'range_expression':
    case 'range_pattern':
      // With no end, `..=` does not compile.
      return node.children.slice(0, -1).flatMap((child) => swapped('range', RANGES, child));
    case 'match_pattern': {
      const condition = node.childForFieldName('condition');
      return condition ? [{ kind: 'guard', target: condition, text: 'true' }] : [];
    }
    case 'call_expression':
      return ofMethod(node);
    case 'expression_statement':
      return ofStatement(node);
    default:
      return [];
  }
}
