// The types of an ABI, sorted by how their values are written, which is what a form needs to know.
// docs/scenarios.md gives the JSON form of each kind.

export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

export interface AbiField {
  name: string;
  type: AbiType;
}

export interface AbiVariant {
  name: string;
  index: number;
  /** A struct, tuple or wrapper that bears the variant's name. Absent from a unit variant. */
  payload?: AbiType;
}

export interface IntegerShape {
  kind: 'integer';
  bits: number;
  signed: boolean;
  compact?: boolean;
}

export type AbiShape =
  | { kind: 'bool' | 'char' | 'string' }
  | IntegerShape
  /** `Vec<u8>`, or with a length `[u8; N]`. */
  | { kind: 'bytes'; length?: number }
  | { kind: 'list'; item: AbiType; length?: number }
  | { kind: 'map'; key: AbiType; value: AbiType }
  /** Also a tuple struct, and with no items `()` or a unit struct. */
  | { kind: 'tuple'; items: AbiType[] }
  /** A tuple struct of one field, written as that field. */
  | { kind: 'wrapper'; inner: AbiType }
  | { kind: 'struct'; fields: AbiField[] }
  | { kind: 'option'; some: AbiType }
  | { kind: 'enum'; variants: AbiVariant[] }
  /** A bit sequence, which has no JSON form. */
  | { kind: 'opaque' };

/** Types point at each other, so a recursive type is a cycle. */
export type AbiType = AbiShape & { name?: string; params?: AbiType[] };

export type Method = 'get' | 'post';

export interface AbiFunction {
  method: Method;
  name: string;
  /** Named `arg1`, `arg2` and so on where there is no source to take names from. */
  params: AbiField[];
  returns: AbiType;
}

export interface Abi {
  functions: AbiFunction[];
  types: ReadonlyMap<number, AbiType>;
}

export const STRING: AbiType = { kind: 'string' };
export const BYTES: AbiType = { kind: 'bytes' };
export const unsigned = (bits: number): AbiType => ({ kind: 'integer', bits, signed: false });
export const listOf = (item: AbiType): AbiType => ({ kind: 'list', item });
export const tupleOf = (...items: AbiType[]): AbiType => ({ kind: 'tuple', items });

export function structOf(name: string, fields: Record<string, AbiType>): AbiType {
  return {
    kind: 'struct',
    name,
    fields: Object.entries(fields).map(([name, type]) => ({ name, type })),
  };
}

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A key such as `constructor` must not find what every object inherits. */
export const own = (object: JsonObject, key: string): Json | undefined =>
  Object.hasOwn(object, key) ? object[key] : undefined;

/** The type inside any wrappers. A damaged ABI may wrap a type in itself, hence the bound. */
export function unwrapped(type: AbiType): AbiType {
  for (let turn = 0; type.kind === 'wrapper' && turn < 64; turn += 1) type = type.inner;
  return type;
}

/** True when a value of `some` can itself be `null`, so that `Some` has to be spelt out. */
export function needsSome({ some }: { some: AbiType }): boolean {
  const inner = unwrapped(some);
  return inner.kind === 'option' || (inner.kind === 'tuple' && inner.items.length === 0);
}

/** A map with `String` keys is written as an object, and any other as a list of pairs. */
export const hasTextKeys = ({ key }: { key: AbiType }): boolean => key.kind === 'string';

/** What the arguments of a call are, as one value. */
export const argumentsType = ({ params }: AbiFunction): AbiType =>
  tupleOf(...params.map(({ type }) => type));
