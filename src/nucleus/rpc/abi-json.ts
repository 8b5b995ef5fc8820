// The bytes of `__nucleus_abi`, in the JSON that serde gives for the SDK's `JsonAbi`.
import { Reader } from '../abi/reader.ts';
import type { Json, JsonObject } from '../abi/abi-types.ts';

const WIDTHS = [8, 16, 32, 64, 128, 256];
const PRIMITIVES = [
  ...['bool', 'char', 'str'],
  ...['u', 'i'].flatMap((sign) => WIDTHS.map((bits) => `${sign}${bits}`)),
];

/** scale-info leaves out a field that is `None` or an empty list. */
function sparse(fields: Record<string, Json | undefined>): JsonObject {
  const isThere = (entry: [string, Json | undefined]): entry is [string, Json] =>
    Array.isArray(entry[1]) ? entry[1].length > 0 : entry[1] !== undefined;
  return Object.fromEntries(Object.entries(fields).filter(isThere));
}

/** `bytes` have passed `readAbi`. The order of the fields below is the order of the bytes. */
export function abiJson(bytes: Uint8Array): JsonObject {
  const reader = new Reader(bytes);
  const text = (): string => reader.text();
  const texts = (): string[] => reader.list(text);
  const type = (): number => reader.length();
  const u32 = (): number => Number(reader.unsigned(32));

  const field = (): Json =>
    sparse({
      name: reader.option(text),
      type: type(),
      typeName: reader.option(text),
      docs: texts(),
    });
  const variant = (): Json =>
    sparse({ name: text(), fields: reader.list(field), index: reader.byte(), docs: texts() });
  const definitions: (() => Json)[] = [
    () => ({ composite: sparse({ fields: reader.list(field) }) }),
    () => ({ variant: sparse({ variants: reader.list(variant) }) }),
    () => ({ sequence: { type: type() } }),
    () => ({ array: { len: u32(), type: type() } }),
    () => ({ tuple: reader.list(type) }),
    () => ({ primitive: PRIMITIVES[reader.byte()] ?? null }),
    () => ({ compact: { type: type() } }),
    () => ({ bitsequence: { bit_store_type: type(), bit_order_type: type() } }),
  ];

  return {
    functions: reader.list(() => ({
      name: text(),
      method: text(),
      param_types: reader.list(u32),
      return_type: u32(),
    })),
    types: reader.list(() => ({
      id: u32(),
      ty: sparse({
        path: texts(),
        params: reader.list(() => ({ name: text(), type: reader.option(type) ?? null })),
        def: definitions[reader.byte()]?.(),
        docs: texts(),
      }),
    })),
  };
}
