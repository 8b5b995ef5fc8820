// A struct or an enum, as a derive needs to know it.
import type { Node } from 'web-tree-sitter';
import type { Context } from './expansion.ts';
import type { Code, Range } from '../common/rewrite.ts';
import { childrenOf, entriesOf, rangeOf, type Meta } from './syntax-tree.ts';

export interface Field {
  /** Absent in a tuple. */
  name?: Range;
  position: number;
  type: Node;
  attributes: Meta[];
}

export interface Variant {
  /** Absent for a struct, which is one variant. */
  name?: Range;
  discriminant?: Range;
  fields: Field[];
  attributes: Meta[];
}

export interface Parameter {
  kind: 'lifetime' | 'type' | 'const';
  name: string;
  /** As an `impl` declares it: with its bounds, without its default. */
  declaration: Range;
}

export interface Model {
  name: Range;
  isEnum: boolean;
  parameters: Parameter[];
  /** The predicates of its `where` clause, each with a comma. */
  bounds: Code;
  variants: Variant[];
  attributes: Meta[];
}

/** The entries of every `#[helper(…)]` among these attributes. */
export function optionsOf(attributes: readonly Meta[], helper: string): Meta[] {
  return attributes.filter(({ path }) => path === helper).flatMap(({ list }) => entriesOf(list));
}

export function optionOf(
  attributes: readonly Meta[],
  helper: string,
  name: string,
): Meta | undefined {
  return optionsOf(attributes, helper).find(({ path }) => path === name);
}

function fieldsOf(body: Node | null, { cfg }: Context): Field[] {
  const named = body?.type === 'field_declaration_list';
  const nodes = named
    ? childrenOf(body).filter(({ type }) => type === 'field_declaration')
    : (body?.childrenForFieldName('type') ?? []);
  return nodes
    .map((node) => ({ node, attributes: cfg.attributesOf(node) }))
    .filter(({ attributes }) => cfg.keeps(attributes))
    .map(({ node, attributes }, position) => ({
      name: named ? rangeOf(node.childForFieldName('name') ?? node) : undefined,
      position,
      type: named ? (node.childForFieldName('type') ?? node) : node,
      attributes,
    }));
}

function variantsOf(body: Node | null, context: Context): Variant[] {
  return childrenOf(body)
    .filter(({ type }) => type === 'enum_variant')
    .map((node) => {
      const value = node.childForFieldName('value');
      return {
        name: rangeOf(node.childForFieldName('name') ?? node),
        discriminant: value ? rangeOf(value) : undefined,
        fields: fieldsOf(node.childForFieldName('body'), context),
        attributes: context.cfg.attributesOf(node),
      };
    })
    .filter(({ attributes }) => context.cfg.keeps(attributes));
}

const KINDS: Record<string, Parameter['kind']> = {
  lifetime_parameter: 'lifetime',
  type_parameter: 'type',
  const_parameter: 'const',
};

function parametersOf(list: Node | null, { out }: Context): Parameter[] {
  return childrenOf(list).flatMap((node) => {
    const kind = KINDS[node.type];
    if (!kind) return [];
    const end = node.children.find(({ type }) => type === '=')?.startIndex ?? node.endIndex;
    const name = out.textOf(rangeOf(node.childForFieldName('name') ?? node));
    return [{ kind, name, declaration: { start: node.startIndex, end } }];
  });
}

export function modelOf(item: Node, attributes: Meta[], context: Context): Model {
  const body = item.childForFieldName('body');
  const isEnum = item.type === 'enum_item';
  const where = childrenOf(item).find(({ type }) => type === 'where_clause');
  return {
    name: rangeOf(item.childForFieldName('name') ?? item),
    isEnum,
    parameters: parametersOf(item.childForFieldName('type_parameters'), context),
    bounds: childrenOf(where).map((predicate) => [rangeOf(predicate), ',']),
    variants: isEnum
      ? variantsOf(body, context)
      : [{ fields: fieldsOf(body, context), attributes: [] }],
    attributes,
  };
}
