// Values written as Rust, for messages. What does not fit its type is written as JSON.
import { fromHexOrText, readableText, toHex } from '../bytes.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import { isObject, needsSome, own, tupleOf, type AbiType, type Json } from './abi-types.ts';

const MOST_ITEMS = 40;
const MOST_CHARACTERS = 2000;

/** Has the first say on every part of a value. */
export type Override = (type: AbiType, value: Json) => string | undefined;

export function shorten(text: string, most = MOST_CHARACTERS): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}

/** `b"text"` where the bytes read as text, and otherwise hex. */
export function printBytes(bytes: Uint8Array): string {
  const text = readableText(bytes);
  return shorten(text === undefined ? toHex(bytes) : `b${JSON.stringify(text)}`);
}

function listed<Item>(items: Item[], print: (item: Item, index: number) => string): string {
  const more = items.length > MOST_ITEMS ? [`… ${items.length - MOST_ITEMS} more`] : [];
  return [...items.slice(0, MOST_ITEMS).map(print), ...more].join(', ');
}

function byKind(
  type: AbiType,
  value: Json,
  print: (type: AbiType, value: Json) => string,
): string | undefined {
  const name = type.name ?? '';
  switch (type.kind) {
    case 'integer':
      return typeof value === 'string' && /^-?\d+$/.test(value) ? value : undefined;
    case 'char':
      return typeof value === 'string' ? `'${JSON.stringify(value).slice(1, -1)}'` : undefined;
    case 'bytes': {
      const bytes = typeof value === 'string' ? fromHexOrText(value) : undefined;
      return bytes && printBytes(bytes);
    }
    case 'list':
      if (!Array.isArray(value)) return undefined;
      return `[${listed(value, (item) => print(type.item, item))}]`;
    case 'map': {
      const pairs = isObject(value) ? Object.entries(value) : value;
      if (!Array.isArray(pairs)) return undefined;
      const entry = (pair: Json): string =>
        Array.isArray(pair) && pair.length === 2
          ? `${print(type.key, pair[0] ?? null)}: ${print(type.value, pair[1] ?? null)}`
          : print(tupleOf(type.key, type.value), pair);
      return `{${listed<Json>(pairs, entry)}}`;
    }
    case 'tuple': {
      if (type.items.length === 0 && value === null) return name || '()';
      if (!Array.isArray(value) || value.length !== type.items.length) return undefined;
      const items = listed(type.items, (item, at) => print(item, value[at] ?? null));
      return `${name}(${items}${!name && value.length === 1 ? ',' : ''})`;
    }
    case 'wrapper':
      return `${name}(${print(type.inner, value)})`;
    case 'struct': {
      if (!isObject(value)) return undefined;
      const fields = listed(Object.entries(value), ([key, item]) => {
        const field = type.fields.find((field) => field.name === key);
        return `${key}: ${print(field?.type ?? { kind: 'opaque' }, item)}`;
      });
      const rest = type.fields.some((field) => own(value, field.name) === undefined) ? '..' : '';
      return `${name} { ${[fields, rest].filter(Boolean).join(', ')} }`;
    }
    case 'option': {
      if (value === null) return 'None';
      const some = needsSome(type) ? (isObject(value) ? value.Some : undefined) : value;
      return some === undefined ? undefined : `Some(${print(type.some, some)})`;
    }
    case 'enum': {
      const [tag, data] = isObject(value) ? (Object.entries(value)[0] ?? []) : [value];
      const variant = type.variants.find((variant) => variant.name === tag);
      return variant?.payload && data !== undefined ? print(variant.payload, data) : variant?.name;
    }
    default:
      return undefined;
  }
}

/** Such as `Ok(Some(User { id: 1, name: "Ada" }))`. Long values are cut short. */
export function printValue(type: AbiType, value: Json, override?: Override): string {
  const at =
    (depth: number) =>
    (type: AbiType, value: Json): string =>
      depth > NUCLEUS_LIMITS.valueDepth
        ? '…'
        : shorten(
            override?.(type, value) ?? byKind(type, value, at(depth + 1)) ?? JSON.stringify(value),
          );
  return at(0)(type, value);
}

/** Such as `add_user(User { id: 1, name: "Ada" })`. Without types, arguments are JSON. */
export function printCall(name: string, args: readonly Json[], types: readonly AbiType[]): string {
  const printed = args.map((arg, at) => printValue(types[at] ?? { kind: 'opaque' }, arg));
  return `${name}(${shorten(printed.join(', '))})`;
}
