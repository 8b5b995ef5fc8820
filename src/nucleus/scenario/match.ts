import { encodeValue } from '../abi/encode.ts';
import {
  hasTextKeys,
  isObject,
  needsSome,
  own,
  tupleOf,
  unsigned,
  unwrapped,
} from '../abi/abi-types.ts';
import type { AbiType, Json } from '../abi/abi-types.ts';
import { ValueError, type Path } from '../abi/value-error.ts';
import { fromHex, fromHexOrText, sameBytes } from '../bytes.ts';
import { ANY, operatorsOf, type PatternOperator } from './pattern.ts';

/** The type that a value's JSON shows: wrappers and a plain `Some` leave no trace there. */
function shown(type: AbiType): AbiType {
  const inner = unwrapped(type);
  return inner.kind === 'option' && !needsSome(inner) ? unwrapped(inner.some) : inner;
}

function partType(type: AbiType, key: string | number): AbiType | undefined {
  switch (type.kind) {
    case 'list':
      return type.item;
    case 'map':
      return hasTextKeys(type) ? type.value : tupleOf(type.key, type.value);
    case 'tuple':
      return type.items[Number(key)];
    case 'struct':
      return type.fields.find(({ name }) => name === key)?.type;
    case 'option':
      return type.some;
    case 'enum':
      return type.variants.find(({ name }) => name === key)?.payload;
    default:
      return undefined;
  }
}

/** Integers, bytes and maps each have several spellings, and one encoding. */
function encodeAlike(type: AbiType, left: Json, right: Json): boolean {
  try {
    return sameBytes(encodeValue(type, left), encodeValue(type, right));
  } catch (error) {
    if (error instanceof ValueError) return false;
    throw error;
  }
}

function lengthOf(type: AbiType, value: Json): number | undefined {
  if (value === null) return undefined;
  if (type.kind === 'bytes') return String(value).length / 2 - 1;
  if (type.kind === 'string') return [...String(value)].length;
  return type.kind === 'list' || type.kind === 'map' ? Object.keys(value).length : undefined;
}

const asCharacters = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);

/** Pairs every pattern with an item of its own, moving earlier choices aside where it must. */
function pairsUp(size: number, fits: (pattern: number, item: number) => boolean): boolean {
  const indices = Array.from({ length: size }, (_, index) => index);
  const holder = new Map<number, number>();
  const place = (pattern: number, tried: Set<number>): boolean => {
    const fitting = indices.filter((item) => !tried.has(item) && fits(pattern, item));
    for (const item of fitting) tried.add(item);
    const item =
      fitting.find((item) => !holder.has(item)) ??
      fitting.find((item) => place(holder.get(item) as number, tried));
    if (item !== undefined) holder.set(item, pattern);
    return item !== undefined;
  };
  if (!indices.every((pattern) => place(pattern, new Set()))) return false;
  // Once more, so that what a `$save` keeps comes from the item that it ended up with.
  return [...holder].every(([item, pattern]) => fits(pattern, item));
}

export class Matcher {
  readonly #saved: Map<string, Json>;
  readonly #partial: boolean;

  /** `$save` writes to `saved`. With `partial`, every object may leave fields out. */
  constructor(saved: Map<string, Json>, partial = false) {
    this.#saved = saved;
    this.#partial = partial;
  }

  /** Where `value` first departs from `pattern`. Undefined when it matches. */
  difference(of: AbiType, pattern: Json, value: Json, partial = this.#partial): Path | undefined {
    if (pattern === ANY) return undefined;
    const type = shown(of);
    const operators = operatorsOf(pattern);
    if (operators.length > 0) {
      for (const [operator, operand] of operators) {
        const inner = operator === '$has' ? this.difference(type, operand, value, true) : undefined;
        if (inner || !this.#holds(type, operator, operand, value)) return inner ?? [];
      }
      return undefined;
    }
    const hasSpellings = ['integer', 'bytes', 'map'].includes(type.kind);
    if (pattern === value || (hasSpellings && encodeAlike(type, pattern, value))) return undefined;

    let keys: (string | number)[];
    if (Array.isArray(pattern) && Array.isArray(value)) keys = [...pattern.keys()];
    else if (isObject(pattern) && isObject(value)) keys = Object.keys(pattern);
    else return [];
    const mayHaveMore = partial && isObject(value);
    if (!mayHaveMore && keys.length !== Object.keys(value).length) return [];
    for (const key of keys) {
      const part = partType(type, key);
      const found = own(value as Record<string, Json>, String(key));
      if (!part || found === undefined) return [];
      const inner = this.difference(part, (pattern as Record<string, Json>)[key] ?? null, found);
      if (inner) return [key, ...inner];
    }
    return undefined;
  }

  #fits(type: AbiType | undefined, pattern: Json | undefined, value: Json | undefined): boolean {
    return type !== undefined && !this.difference(type, pattern ?? null, value ?? null);
  }

  #holds(type: AbiType, operator: PatternOperator, operand: Json, value: Json): boolean {
    const items = Array.isArray(value) ? value : undefined;
    const itemFits = (pattern: Json | undefined, at: number): boolean =>
      this.#fits(partType(type, at), pattern, items?.[at]);
    switch (operator) {
      case '$has':
        return true;
      case '$length': {
        const length = lengthOf(type, value);
        return length !== undefined && this.#fits(unsigned(32), operand, length);
      }
      case '$each':
        return items?.every((_, at) => itemFits(operand, at)) ?? false;
      case '$contains': {
        if (items) return items.some((_, at) => itemFits(operand, at));
        if (typeof value !== 'string' || typeof operand !== 'string') return false;
        if (type.kind !== 'bytes') return type.kind === 'string' && value.includes(operand);
        const part = fromHexOrText(operand);
        return part !== undefined && asCharacters(fromHex(value)).includes(asCharacters(part));
      }
      case '$unordered': {
        const patterns = operand as Json[];
        const fits = (pattern: number, at: number): boolean => itemFits(patterns[pattern], at);
        return items?.length === patterns.length && pairsUp(patterns.length, fits);
      }
      case '$min':
      case '$max': {
        if (type.kind !== 'integer' || value === null) return false;
        const excess = BigInt(String(value)) - BigInt(String(operand));
        return operator === '$min' ? excess >= 0n : excess <= 0n;
      }
      case '$not':
        return !this.#fits(type, operand, value);
      case '$oneOf':
        return (operand as Json[]).some((choice) => this.#fits(type, choice, value));
      case '$save':
        this.#saved.set(String(operand), value);
        return true;
      case '$use':
        // One that names a saved value has been replaced by it.
        return false;
    }
  }
}
