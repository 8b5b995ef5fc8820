import { count } from '../../common/text.ts';
import { toHex } from '../bytes.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import { typeName } from './type-names.ts';
import { Reader } from './reader.ts';
import { hasTextKeys, needsSome, tupleOf } from './abi-types.ts';
import type { AbiType, IntegerShape, Json } from './abi-types.ts';
import type { Path } from './value-error.ts';

/** A stretch of an encoding, and what it stands for. In order, the runs cover every byte. */
export interface ByteRun {
  start: number;
  end: number;
  /** The field. A map's entries count as pairs here, whatever its keys. */
  path: Path;
  type: AbiType;
  /** A `length` counts what follows; a `variant` picks a case of an enum or an `Option`. */
  role: 'value' | 'length' | 'variant';
  /** The value, the length or the variant's name. */
  meaning: Json;
}

class ValueReader extends Reader {
  runs?: ByteRun[];
  #parts = 0;
  #depth = 0;

  #run<Meaning extends Json>(type: AbiType, role: ByteRun['role'], read: () => Meaning): Meaning {
    const start = this.offset;
    const meaning = read();
    if (this.offset > start) {
      this.runs?.push({ start, end: this.offset, path: [...this.path], type, role, meaning });
    }
    return meaning;
  }

  #length(type: AbiType, fixed?: number): number {
    return fixed ?? this.#run(type, 'length', () => this.length());
  }

  #integer({ bits, signed, compact }: IntegerShape): Json {
    const raw = compact ? this.compact(bits) : this.unsigned(bits);
    const value = signed ? BigInt.asIntN(bits, raw) : raw;
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }

  #char(): string {
    const code = Number(this.unsigned(32));
    const valid = code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
    return valid ? String.fromCodePoint(code) : this.fail(`${code} is not a character`);
  }

  #part(key: string | number, type: AbiType): Json {
    this.path.push(key);
    const value = this.value(type);
    this.path.pop();
    return value;
  }

  #items(item: AbiType, length: number): Json[] {
    const items: Json[] = [];
    while (items.length < length) items.push(this.#part(items.length, item));
    return items;
  }

  value(type: AbiType): Json {
    const { valueDepth, valueParts } = NUCLEUS_LIMITS;
    if ((this.#parts += 1) > valueParts) {
      this.fail(`the value is over the limit of ${count(valueParts)} parts`);
    }
    if ((this.#depth += 1) > valueDepth) {
      this.fail(`the value is over the nesting limit of ${valueDepth} levels`);
    }
    const value = this.#byKind(type);
    this.#depth -= 1;
    return value;
  }

  #byKind(type: AbiType): Json {
    switch (type.kind) {
      case 'bool':
        return this.#run(type, 'value', () => this.flag('a bool'));
      case 'char':
        return this.#run(type, 'value', () => this.#char());
      case 'integer':
        return this.#run(type, 'value', () => this.#integer(type));
      case 'string': {
        const length = this.#length(type);
        return this.#run(type, 'value', () => this.text(length));
      }
      case 'bytes': {
        const length = this.#length(type, type.length);
        return this.#run(type, 'value', () => toHex(this.take(length)));
      }
      case 'list':
        return this.#items(type.item, this.#length(type, type.length));
      case 'map': {
        const pairs = this.#items(tupleOf(type.key, type.value), this.#length(type));
        return hasTextKeys(type) ? Object.fromEntries(pairs as [string, Json][]) : pairs;
      }
      case 'tuple':
        return type.items.length ? type.items.map((item, at) => this.#part(at, item)) : null;
      case 'wrapper':
        return this.value(type.inner);
      case 'struct':
        return Object.fromEntries(
          type.fields.map(({ name, type }) => [name, this.#part(name, type)]),
        );
      case 'option': {
        const tag = this.#run(type, 'variant', () => (this.flag('an Option') ? 'Some' : 'None'));
        if (tag === 'None') return null;
        return needsSome(type) ? { Some: this.#part('Some', type.some) } : this.value(type.some);
      }
      case 'enum': {
        const index = this.byte();
        const { name, payload } =
          type.variants.find((variant) => variant.index === index) ??
          this.fail(`${typeName(type)} has no variant numbered ${index}`);
        const [start, end] = [this.offset - 1, this.offset];
        this.runs?.push({ start, end, path: [...this.path], type, role: 'variant', meaning: name });
        return payload ? { [name]: this.#part(name, payload) } : name;
      }
      case 'opaque':
        return this.fail(`${typeName(type)} has no JSON form`);
    }
  }
}

/** Throws a `ValueError` unless `bytes` are exactly one value of the type. */
export function decodeValue(type: AbiType, bytes: Uint8Array): Json {
  const reader = new ValueReader(bytes);
  const value = reader.value(type);
  reader.end();
  return value;
}

/** Which run of bytes belongs to which field. Throws as `decodeValue` does. */
export function byteRuns(type: AbiType, bytes: Uint8Array): ByteRun[] {
  const reader = new ValueReader(bytes);
  reader.runs = [];
  reader.value(type);
  reader.end();
  return reader.runs;
}
