// Walks one file's items, passing over those that `cfg` leaves out.
import type { Node, Parser } from 'web-tree-sitter';
import type { Context } from './expansion.ts';
import { expandDerives } from './derives.ts';
import { expandFunction, expandNucleus } from './endpoints.ts';
import { withoutRaw } from './export-names.ts';
import {
  childrenOf,
  contentOf,
  entriesOf,
  insideOf,
  rangeOf,
  stringOf,
  type Meta,
} from './syntax-tree.ts';

const MODELS = ['struct_item', 'enum_item', 'union_item'];
const ITEMS = [
  ...MODELS,
  'function_item',
  'mod_item',
  'impl_item',
  'block',
  'macro_rule',
  'macro_invocation',
];

/** Another file that this one brings in. */
export interface Link {
  kind: 'module' | 'include';
  /** The folders of the modules written in place around it. */
  within: string[];
  name: string;
  /** From `#[path]` or `include!`. */
  path?: string;
}

function answerMachineConditions(root: Node, { cfg, out }: Context): void {
  const answer = (predicate: Meta | undefined): void => {
    for (const condition of predicate ? cfg.machineConditions(predicate) : []) {
      out.replace(condition, cfg.holds(condition) ? 'all()' : 'any()');
    }
  };
  // By its tokens, `cfg(…)` looks the same in an attribute, in `cfg!` and inside another macro.
  for (const { index } of out.source.matchAll(/\bcfg(_attr)?\b/g)) {
    const name = root.descendantForIndex(index, index + 3);
    if (name?.type !== 'identifier') continue;
    const list = name.nextNamedSibling;
    if (list?.type === 'token_tree') answer(entriesOf(list)[0]);
  }
}

/** Expands the derives of items that a `macro_rules!` writes, where they can be read as Rust. */
function expandMacroRule(rule: Node, parser: Parser, context: Context): void {
  const body = rule.childForFieldName('right');
  if (!body?.text.includes('derive')) return;
  const { start, end } = insideOf(body);
  const letters = context.out.source.slice(start, end).split('');
  const blank = (from: number, to: number): unknown => letters.fill(' ', from - start, to - start);
  for (const repetition of body.descendantsOfType('token_repetition')) {
    const { children, startIndex, endIndex, text } = repetition;
    const [open, close] = [children[1], children.findLast(({ type }) => type === ')')];
    if (text.includes('derive') && open && close) {
      blank(startIndex, open.endIndex);
      blank(close.startIndex, endIndex);
    } else if (children[2]?.type === '#' && children[4]?.type === ')') blank(startIndex, endIndex);
  }
  for (const { startIndex, endIndex, nextSibling } of body.descendantsOfType('metavariable')) {
    const isVisibility = ['struct', 'enum', 'metavariable'].includes(nextSibling?.type ?? '');
    if (isVisibility) blank(startIndex, endIndex);
    else if (letters[startIndex - start] === '$') letters[startIndex - start] = '_';
  }
  const tree = parser.parse(' '.repeat(start) + letters.join(''));
  for (const item of tree?.rootNode.descendantsOfType(MODELS) ?? []) {
    const attributes = context.cfg.attributesOf(item);
    if (!item.hasError && context.cfg.keeps(attributes)) expandDerives(item, attributes, context);
  }
  tree?.delete();
}

function ownAttributes(node: Node, { cfg }: Context): Meta[] {
  const inner = childrenOf(node.type === 'mod_item' ? node.childForFieldName('body') : node)
    .filter(({ type }) => type === 'inner_attribute_item')
    .flatMap(contentOf);
  return [...cfg.attributesOf(node), ...inner.flatMap(cfg.inForce)];
}

export function expandFile(root: Node, parser: Parser, context: Context): Link[] {
  const { cfg, out } = context;
  answerMachineConditions(root, context);
  if (!cfg.keeps(ownAttributes(root, context))) return [];
  const links: Link[] = [];
  let modules: { folder: string; end: number }[] = [];
  let skipUntil = 0;

  for (const item of root.descendantsOfType(ITEMS)) {
    if (item.startIndex < skipUntil) continue;
    const attributes = ownAttributes(item, context);
    modules = modules.filter(({ end }) => item.startIndex < end);
    const within = modules.map(({ folder }) => folder);
    if (!cfg.keeps(attributes)) skipUntil = item.endIndex;
    else if (item.type === 'function_item') expandFunction(item, attributes, context);
    else if (item.type === 'macro_rule') expandMacroRule(item, parser, context);
    else if (MODELS.includes(item.type)) expandDerives(item, attributes, context);
    else if (item.type === 'mod_item') {
      expandNucleus(item, attributes, context);
      const name = withoutRaw(out.textOf(rangeOf(item.childForFieldName('name') ?? item)));
      const path = stringOf(attributes.find((meta) => meta.path === 'path')?.value);
      if (item.childForFieldName('body'))
        modules.push({ folder: path ?? name, end: item.endIndex });
      else links.push({ kind: 'module', within, name, path });
    } else if (item.childForFieldName('macro')?.text === 'include') {
      const path = stringOf(childrenOf(childrenOf(item).at(-1))[0]);
      if (path) links.push({ kind: 'include', within, name: '', path });
    }
  }
  return links;
}
