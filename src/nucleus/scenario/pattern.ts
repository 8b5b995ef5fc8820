// A pattern is a value in its JSON form, in which `$` words stand for what may vary.
import { printValue } from '../abi/print.ts';
import { STRING, isObject, type AbiType, type Json, type JsonObject } from '../abi/abi-types.ts';

export const ANY = '$any';

const isNumber = (value: Json): boolean =>
  Number.isSafeInteger(value) || (typeof value === 'string' && /^-?\d+$/.test(value));
const isText = (value: Json): boolean => typeof value === 'string';
const anything = (): boolean => true;

/** Each operator, with what its operand must be. */
const OPERANDS = {
  $has: ['an object', isObject],
  $length: ['a pattern', anything],
  $each: ['a pattern', anything],
  $contains: ['a pattern', anything],
  $unordered: ['a list', Array.isArray],
  $min: ['a whole number', isNumber],
  $max: ['a whole number', isNumber],
  $not: ['a pattern', anything],
  $oneOf: ['a list', Array.isArray],
  $save: ['a name', isText],
  $use: ['a name', isText],
} as const satisfies Record<string, [string, (operand: Json) => boolean]>;

export type PatternOperator = keyof typeof OPERANDS;

/** The operators of `pattern`, all of which must hold. A plain value has none. */
export function operatorsOf(pattern: Json): [PatternOperator, Json][] {
  if (!isObject(pattern)) return [];
  return Object.entries(pattern).filter(([key]) => Object.hasOwn(OPERANDS, key)) as [
    PatternOperator,
    Json,
  ][];
}

type Fault = { message: string; path: (string | number)[] };

/** What is wrong with the way a pattern is written, if anything. */
export function patternFault(pattern: Json, path: Fault['path'] = []): Fault | undefined {
  if (typeof pattern !== 'object' || pattern === null) return undefined;
  const hasOperators = operatorsOf(pattern).length > 0;
  for (const [key, part] of Object.entries(pattern)) {
    const here = [...path, Array.isArray(pattern) ? Number(key) : key];
    if (Object.hasOwn(OPERANDS, key)) {
      const [what, suits] = OPERANDS[key as PatternOperator];
      if (!suits(part)) return { message: `expected ${what}`, path: here };
    } else if (hasOperators || key.startsWith('$')) {
      return { message: `expected one of ${Object.keys(OPERANDS).join(', ')}`, path: here };
    }
    const fault = patternFault(part, here);
    if (fault) return fault;
  }
  return undefined;
}

/** Puts saved values in place of `$use`, and the number of the repetition in place of `$i`. */
export function fillIn(value: Json, saved: ReadonlyMap<string, Json>, iteration?: number): Json {
  if (typeof value === 'string' && iteration !== undefined) {
    return value === '$i' ? iteration : value.replace(/\$i(?![a-z])/g, String(iteration));
  }
  if (Array.isArray(value)) return value.map((item) => fillIn(item, saved, iteration));
  if (!isObject(value)) return value;
  const used = typeof value.$use === 'string' ? saved.get(value.$use) : undefined;
  if (used !== undefined) return used;
  const entries = Object.entries(value).map(([key, part]) => [key, fillIn(part, saved, iteration)]);
  return Object.fromEntries(entries) as JsonObject;
}

function inWords(type: AbiType, operator: PatternOperator, operand: Json): string {
  const item = type.kind === 'list' ? type.item : STRING;
  switch (operator) {
    case '$has':
      return printPattern(type, operand);
    case '$length':
      return `of length ${printPattern({ kind: 'opaque' }, operand)}`;
    case '$each':
      return `each item ${printPattern(item, operand)}`;
    case '$contains':
      return `containing ${printPattern(item, operand)}`;
    case '$unordered':
      return `${printPattern(type, operand)} in any order`;
    case '$min':
      return `at least ${String(operand)}`;
    case '$max':
      return `at most ${String(operand)}`;
    case '$not':
      return `anything but ${printPattern(type, operand)}`;
    case '$oneOf':
      return (operand as Json[]).map((choice) => printPattern(type, choice)).join(' or ');
    case '$save':
      return '_';
    case '$use':
      return `the value saved as ${String(operand)}, which no step has saved`;
  }
}

/** The data of a variant bears the variant's name, which must still be shown. */
function anyOf({ kind, name }: AbiType): string {
  if (kind === 'wrapper') return `${name}(_)`;
  if (kind === 'struct') return `${name} { .. }`;
  return kind === 'tuple' && name ? `${name}(..)` : '_';
}

/** Such as `Ok(User { name: "Ada", .. })` or `Err(_)`. */
export function printPattern(type: AbiType, pattern: Json): string {
  return printValue(type, pattern, (type, part) => {
    if (part === ANY) return anyOf(type);
    const operators = operatorsOf(part);
    const ofItself = operators.some(([name]) => ['$not', '$oneOf', '$save'].includes(name));
    // Left to the printer, which puts `Some(…)` or the wrapper's name around the words.
    const isWrapped = type.kind === 'wrapper' || (type.kind === 'option' && !ofItself);
    if (operators.length === 0 || isWrapped) return undefined;
    const words = operators.map(([name, operand]) => inWords(type, name, operand)).join(', ');
    return type.kind === 'list' && words.startsWith('of length') ? `a list ${words}` : words;
  });
}
