// rustc resolves every path. This only tells which macro a renamed import is likely to be, so that
// its call can be written in the right form.
import type { Node } from 'web-tree-sitter';
import { withoutRaw } from './export-names.ts';
import type { Range } from '../common/rewrite.ts';
import { rangeOf, type Meta } from './syntax-tree.ts';

export interface Alias {
  alias: string;
  original: string;
  file: string;
  /** The module or block that holds the `use`. */
  scope: Range;
}

export function aliasesIn(root: Node, file: string): Alias[] {
  return root.descendantsOfType('use_as_clause').map((clause) => {
    let declaration = clause;
    while (declaration.parent && declaration.type !== 'use_declaration') {
      declaration = declaration.parent;
    }
    const path = clause.childForFieldName('path');
    return {
      alias: withoutRaw(clause.childForFieldName('alias')?.text ?? ''),
      original: withoutRaw((path?.childForFieldName('name') ?? path)?.text ?? ''),
      file,
      scope: rangeOf(declaration.parent ?? root),
    };
  });
}

/** Which of `known` this path names. An alias in scope comes first, then the name, then any alias. */
export function identify<Name extends string>(
  meta: Meta,
  known: readonly Name[],
  file: string,
  aliases: readonly Alias[],
): Name | undefined {
  const originals = (name: string): Alias[] => aliases.filter(({ alias }) => alias === name);
  const inScope = originals(meta.path)
    .filter(
      ({ scope, ...at }) => at.file === file && scope.start <= meta.start && meta.end <= scope.end,
    )
    .sort((a, b) => b.scope.start - a.scope.start);
  // A set visits what is added to it on the way, and so follows a chain of aliases to its end.
  const candidates = new Set([...inScope.map(({ original }) => original), meta.name]);
  for (const candidate of candidates) {
    const found = known.find((name) => name === candidate);
    if (found) return found;
    for (const { original } of originals(candidate)) candidates.add(original);
  }
  return undefined;
}
