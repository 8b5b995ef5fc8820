// The names that a pattern or an expression uses, as far as syntax tells.
import type { Node } from 'web-tree-sitter';
import { childrenOf } from '../../expand/syntax-tree.ts';

const BIND_NOTHING = ['scoped_identifier', 'range_pattern', 'macro_invocation', 'const_block'];

function bindings(pattern: Node): string[] {
  if (/^(identifier|shorthand_field_identifier|self)$/.test(pattern.type)) return [pattern.text];
  if (BIND_NOTHING.includes(pattern.type)) return [];
  const others = ['type', 'condition'].map((field) => pattern.childForFieldName(field)?.id);
  return childrenOf(pattern)
    .filter(({ id }) => !others.includes(id))
    .flatMap(bindings);
}

/** A name with a capital is taken for a constant or a variant, as `None` is. */
export function boundBy(pattern: Node | null): string[] {
  const names = pattern ? bindings(pattern) : [];
  return [...new Set(names)].filter((name) => name !== '_' && !/^\p{Lu}/u.test(name));
}

/** What the `let`s of a condition bind. */
export function boundInCondition(condition: Node | null): string[] {
  if (condition?.type === 'let_condition') return boundBy(condition.childForFieldName('pattern'));
  if (condition?.type !== 'let_chain') return [];
  return [...new Set(childrenOf(condition).flatMap(boundInCondition))];
}

/** The variables that an expression gives a whole new value, as in `a = 1` and `(a, b) = pair`. */
export function assignedBy(expression: Node | undefined): string[] {
  const targets = (left: Node): string[] => {
    if (left.type === 'identifier') return [left.text];
    return /^(tuple|array)_expression$/.test(left.type) ? childrenOf(left).flatMap(targets) : [];
  };
  const left = expression?.type === 'assignment_expression' && expression.childForFieldName('left');
  return left ? targets(left) : [];
}

const WHOLE_USES = /^(arguments|binary_expression|compound_assignment_expr|reference_expression)$/;

/**
 * The names that a `move` closure surely captures whole, so that one more use changes nothing. Of
 * `point.x` it takes only the field, and a name that a pattern in it binds may be its own.
 */
export function capturedWhole(closure: Node): Set<string> {
  const own = closure
    .descendantsOfType(['let_declaration', 'let_condition', 'for_expression', 'match_arm'])
    .flatMap((each) => boundBy(each.childForFieldName('pattern')));
  const parameters = closure.descendantsOfType('closure_parameters').flatMap(boundBy);
  const isWhole = ({ parent, id }: Node): boolean =>
    WHOLE_USES.test(parent?.type ?? '') ||
    (parent?.type === 'field_expression' &&
      parent.parent?.childForFieldName('function')?.id === parent.id) ||
    (parent?.id === closure.id && closure.childForFieldName('body')?.id === id);
  const used = closure.descendantsOfType('identifier').filter(isWhole);
  const formatted = closure
    .descendantsOfType('macro_invocation')
    .flatMap(
      ({ text }) => /^(?:e?print(?:ln)?|format)!\s*\(\s*"([^"\\]*)"\s*\)$/.exec(text)?.[1] ?? [],
    )
    .flatMap((format) => [...format.replaceAll('{{', '').matchAll(/\{(\w+)[:}]/g)]);
  const names = [...used.map(({ text }) => text), ...formatted.map(([, name = '']) => name)];
  return new Set(names.filter((name) => !own.includes(name) && !parameters.includes(name)));
}
