import { compact } from 'scale-ts';
import { HEX_RULE, concat, fromHexOrText, toHex, utf8 } from '../bytes.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import { signatureText, typeName } from './type-names.ts';
import {
  argumentsType,
  hasTextKeys,
  isObject,
  needsSome,
  own,
  tupleOf,
  unsigned,
} from './abi-types.ts';
import type { AbiFunction, AbiType, IntegerShape, Json } from './abi-types.ts';
import { ValueError, pathText } from './value-error.ts';

type Of<Kind> = Extract<AbiType, { kind: Kind }>;

function brief(value: Json): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isObject(value)) return 'an object';
  const text = JSON.stringify(value);
  return text.length > 50 ? `${text.slice(0, 50)}…` : text;
}

/** The order of a Rust `String`, which is not JavaScript's. */
const byUtf8 = (left: string, right: string): number =>
  toHex(utf8(left)) < toHex(utf8(right)) ? -1 : 1;

class ValueWriter {
  readonly chunks: Uint8Array[] = [];
  readonly #path: (string | number)[] = [];
  #depth = 0;

  #fail(reason: string, ...further: string[]): never {
    throw new ValueError([...this.#path, ...further], reason);
  }

  #expected(what: string, value: Json): never {
    return this.#fail(`expected ${what}, found ${brief(value)}`);
  }

  #write(bytes: Uint8Array): void {
    this.chunks.push(bytes);
  }

  #length(length: number, fixed: number | undefined, unit: string): void {
    if (fixed === undefined) this.#write(compact.enc(length));
    else if (length !== fixed) this.#fail(`expected ${fixed} ${unit}, found ${length}`);
  }

  #part(key: string | number, type: AbiType, value: Json): void {
    this.#path.push(key);
    this.value(type, value);
    this.#path.pop();
  }

  #integer(type: IntegerShape, value: Json): void {
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      this.#fail('JSON rounds a number this large, so write it in quotes');
    }
    const digits = typeof value === 'number' ? String(value) : value;
    if (typeof digits !== 'string' || !/^-?\d{1,100}$/.test(digits)) {
      this.#expected(`a whole number (${typeName(type)})`, value);
    }
    const number = BigInt(digits);
    const past = 1n << BigInt(type.signed ? type.bits - 1 : type.bits);
    const least = type.signed ? -past : 0n;
    if (number < least || number >= past) {
      this.#fail(
        `${number} does not fit ${typeName(type)}, which goes from ${least} to ${past - 1n}`,
      );
    }
    if (type.compact) return this.#write(compact.enc(number));
    this.#write(
      new Uint8Array(type.bits / 8).map((_, at) => Number((number >> BigInt(8 * at)) & 255n)),
    );
  }

  #bytes({ length }: Of<'bytes'>, value: Json): void {
    if (Array.isArray(value)) return this.value({ kind: 'list', item: unsigned(8), length }, value);
    if (typeof value !== 'string') this.#expected('bytes, as 0x and hex or as text', value);
    const bytes = fromHexOrText(value) ?? this.#fail(HEX_RULE);
    this.#length(bytes.length, length, 'bytes');
    this.#write(bytes);
  }

  #map(type: Of<'map'>, value: Json): void {
    if (Array.isArray(value)) {
      return this.value({ kind: 'list', item: tupleOf(type.key, type.value) }, value);
    }
    if (!isObject(value)) {
      this.#expected(hasTextKeys(type) ? 'an object' : 'a list of [key, value] pairs', value);
    }
    const entries = Object.entries(value);
    if (hasTextKeys(type)) entries.sort(([left], [right]) => byUtf8(left, right));
    this.#write(compact.enc(entries.length));
    for (const [key, item] of entries) {
      this.#part(key, type.key, key);
      this.#part(key, type.value, item);
    }
  }

  #tuple(type: Of<'tuple'>, value: Json): void {
    const { length } = type.items;
    if (length === 0 && value === null) return;
    if (!Array.isArray(value) || value.length !== length) {
      this.#expected(length ? `a list of ${length} for ${typeName(type)}` : 'null', value);
    }
    type.items.forEach((item, at) => this.#part(at, item, value[at] ?? null));
  }

  #struct(type: Of<'struct'>, value: Json): void {
    const names = type.fields.map(({ name }) => name);
    if (!isObject(value)) this.#expected(`an object with ${names.join(', ')}`, value);
    const stray = Object.keys(value).find((key) => !names.includes(key));
    if (stray !== undefined) {
      this.#fail(`${typeName(type)} has no such field, only ${names.join(', ')}`, stray);
    }
    for (const field of type.fields) {
      const given = own(value, field.name);
      if (given === undefined && field.type.kind !== 'option') {
        this.#fail(`this field of ${typeName(type)} is missing`, field.name);
      }
      this.#part(field.name, field.type, given ?? null);
    }
  }

  #option(type: Of<'option'>, value: Json): void {
    this.#write(Uint8Array.of(value === null ? 0 : 1));
    if (value === null) return;
    if (!needsSome(type)) return this.value(type.some, value);
    const some = isObject(value) && Object.keys(value).length === 1 ? value.Some : undefined;
    if (some === undefined) this.#expected('null or {"Some": …}', value);
    this.#part('Some', type.some, some);
  }

  #enum(type: Of<'enum'>, value: Json): void {
    const entries: [Json, Json?][] = isObject(value) ? Object.entries(value) : [[value]];
    const [name, given] = entries[0] ?? [];
    const variant = type.variants.find((variant) => variant.name === name);
    if (!variant || entries.length > 1) {
      const names = type.variants.map((variant) => variant.name).join(', ');
      this.#expected(`one variant of ${typeName(type)} (${names})`, name ?? value);
    }
    if (variant.payload && given === undefined) {
      this.#fail(`${variant.name} holds data, so write {"${variant.name}": …}`);
    }
    this.#write(Uint8Array.of(variant.index));
    this.#part(variant.name, variant.payload ?? tupleOf(), given ?? null);
  }

  value(type: AbiType, value: Json): void {
    if ((this.#depth += 1) > NUCLEUS_LIMITS.valueDepth + 1) {
      this.#fail(`the value is over the nesting limit of ${NUCLEUS_LIMITS.valueDepth} levels`);
    }
    this.#byKind(type, value);
    this.#depth -= 1;
  }

  #byKind(type: AbiType, value: Json): void {
    switch (type.kind) {
      case 'bool':
        if (typeof value !== 'boolean') this.#expected('true or false', value);
        return this.#write(Uint8Array.of(Number(value)));
      case 'char':
        if (typeof value !== 'string' || !/^\P{Cs}$/u.test(value)) {
          this.#expected('one character', value);
        }
        return this.value(unsigned(32), value.codePointAt(0) ?? 0);
      case 'string': {
        const bytes = typeof value === 'string' ? utf8(value) : this.#expected('a string', value);
        this.#write(compact.enc(bytes.length));
        return this.#write(bytes);
      }
      case 'list':
        if (!Array.isArray(value)) this.#expected(`a list (${typeName(type)})`, value);
        this.#length(value.length, type.length, 'items');
        return value.forEach((item, at) => this.#part(at, type.item, item));
      case 'integer':
        return this.#integer(type, value);
      case 'bytes':
        return this.#bytes(type, value);
      case 'map':
        return this.#map(type, value);
      case 'tuple':
        return this.#tuple(type, value);
      case 'wrapper':
        return this.value(type.inner, value);
      case 'struct':
        return this.#struct(type, value);
      case 'option':
        return this.#option(type, value);
      case 'enum':
        return this.#enum(type, value);
      case 'opaque':
        return this.#fail(`${typeName(type)} has no JSON form, so give the payload as hex`);
    }
  }
}

/** Throws a `ValueError` with the path of the first field that does not fit. */
export function encodeValue(type: AbiType, value: Json): Uint8Array {
  const writer = new ValueWriter();
  writer.value(type, value);
  return concat(writer.chunks);
}

/** The payload of a call. A `ValueError`'s path starts with the index of the argument. */
export function encodeArguments(callee: AbiFunction, args: readonly Json[]): Uint8Array {
  const { length } = callee.params;
  if (args.length !== length) {
    const takes = `${length} ${length === 1 ? 'argument' : 'arguments'}`;
    throw new ValueError([], `${signatureText(callee)} takes ${takes}, not ${args.length}`);
  }
  try {
    return encodeValue(argumentsType(callee), [...args]);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    const [index, ...rest] = error.path;
    const where = pathText([callee.params[Number(index)]?.name ?? '', ...rest]);
    throw new ValueError(error.path, error.reason, where);
  }
}
