// The `impl` header of a derive: which types of a generic model have to implement the trait.
import type { Node } from 'web-tree-sitter';
import type { Model } from './model.ts';
import { code, type Code } from '../common/rewrite.ts';
import { childrenOf, rangeOf } from './syntax-tree.ts';

function mentions(type: Node, names: readonly string[]): boolean {
  return type
    .descendantsOfType(['type_identifier', 'identifier'])
    .some(({ text }) => names.includes(text));
}

export function typeParameters({ parameters }: Model): string[] {
  return parameters.filter(({ kind }) => kind === 'type').map(({ name }) => name);
}

/**
 * Bounds each of `types` that depends on one of `parameters`. A type that holds the model itself
 * is bounded by its other parts, or the bound would depend on itself.
 */
export function boundsOn(
  types: readonly Node[],
  bound: string,
  own: string,
  parameters: readonly string[],
): Code {
  const parts = (type: Node): Node[] => {
    if (!mentions(type, parameters)) return [];
    const whole = type.type !== 'type_arguments' && !mentions(type, [own]);
    return whole ? [type] : childrenOf(type).flatMap(parts);
  };
  if (parameters.length === 0) return [];
  return types.flatMap(parts).map((type) => code`${rangeOf(type)}: ${bound},`);
}

/** `[generics] Name [arguments] [bounds]`, which opens the call of every derive. */
export function header(model: Model, bounds: Code, firstGeneric = ''): Code {
  const generics = model.parameters.map(({ declaration }) => [declaration, ',']);
  const names = model.parameters.map(({ name }) => `${name},`);
  return code`[${firstGeneric}${generics}] ${model.name} [${names}] [${model.bounds}${bounds}]`;
}
