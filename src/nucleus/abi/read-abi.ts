// The bytes of `__nucleus_abi`: a list of functions, then scale-info's portable types.
import { Problem } from '../../common/problem.ts';
import { withoutRaw } from '../../expand/export-names.ts';
import { NUCLEUS_LIMITS, limitSize } from '../nucleus-limits.ts';
import { Reader } from './reader.ts';
import { unwrapped } from './abi-types.ts';
import type { Abi, AbiFunction, AbiType, AbiField, AbiShape, AbiVariant } from './abi-types.ts';
import { ValueError } from './value-error.ts';

const PRIMITIVES: readonly AbiShape[] = [
  { kind: 'bool' },
  { kind: 'char' },
  { kind: 'string' },
  ...[false, true].flatMap((signed) =>
    [8, 16, 32, 64, 128, 256].map((bits): AbiShape => ({ kind: 'integer', bits, signed })),
  ),
];

export function shapeOfFields(fields: AbiField[]): AbiShape {
  const [first] = fields;
  if (first?.name) return { kind: 'struct', fields };
  if (first && fields.length === 1) return { kind: 'wrapper', inner: first.type };
  return { kind: 'tuple', items: fields.map(({ type }) => type) };
}

function compactShape(of: AbiType): AbiShape {
  let inner = unwrapped(of);
  if (inner.kind === 'struct' && inner.fields.length === 1) inner = inner.fields[0]?.type ?? inner;
  if (inner.kind === 'tuple' && inner.items.length === 0) return { kind: 'tuple', items: [] };
  if (inner.kind !== 'integer' || inner.signed) return { kind: 'opaque' };
  return { kind: 'integer', bits: inner.bits, signed: false, compact: true };
}

/** The standard library's types that have a plainer form than their definition gives them. */
function standardShape(type: AbiType): AbiShape | undefined {
  if (type.kind === 'enum' && type.name === 'Option') {
    const payload = type.variants[1]?.payload;
    if (payload?.kind === 'wrapper') return { kind: 'option', some: payload.inner };
  }
  if (type.kind !== 'wrapper' || type.inner.kind !== 'list') return undefined;
  const { item } = type.inner;
  if (type.name === 'BTreeSet' || type.name === 'BinaryHeap') return { kind: 'list', item };
  const [key, value] = type.name === 'BTreeMap' && item.kind === 'tuple' ? item.items : [];
  return key && value && { kind: 'map', key, value };
}

class AbiReader extends Reader {
  readonly types = new Map<number, AbiType>();
  readonly #defined = new Set<number>();
  readonly #standard: AbiType[] = [];
  readonly #compacts: [AbiType, AbiType][] = [];

  /** A type may be used before it is defined, so this hands out an object to be filled later. */
  #type(id = this.length()): AbiType {
    const type = this.types.get(id) ?? { kind: 'opaque' };
    this.types.set(id, type);
    return type;
  }

  #plainId(): number {
    return Number(this.unsigned(32));
  }

  #texts(): string[] {
    return this.list(() => this.text());
  }

  #fields(): AbiField[] {
    return this.list(() => {
      const field = { name: withoutRaw(this.option(() => this.text()) ?? ''), type: this.#type() };
      this.option(() => this.text());
      this.#texts();
      return field;
    });
  }

  #variant(): AbiVariant {
    const name = withoutRaw(this.text());
    const fields = this.#fields();
    const index = this.byte();
    this.#texts();
    return {
      name,
      index,
      ...(fields.length > 0 && { payload: { name, ...shapeOfFields(fields) } }),
    };
  }

  #shape(type: AbiType): AbiShape {
    const tag = this.byte();
    switch (tag) {
      case 0:
        return shapeOfFields(this.#fields());
      case 1:
        return { kind: 'enum', variants: this.list(() => this.#variant()) };
      case 2:
        return { kind: 'list', item: this.#type() };
      case 3:
        return { kind: 'list', length: this.#plainId(), item: this.#type() };
      case 4:
        return { kind: 'tuple', items: this.list(() => this.#type()) };
      case 5:
        return PRIMITIVES[this.byte()] ?? this.fail('a primitive type is unknown');
      case 6:
        this.#compacts.push([type, this.#type()]);
        return { kind: 'opaque' };
      case 7:
        type.name = 'BitVec';
        type.params = [this.#type(), this.#type()];
        return { kind: 'opaque' };
      default:
        return this.fail(`there is no kind of type numbered ${tag}`);
    }
  }

  function(): AbiFunction {
    const name = withoutRaw(this.text());
    const method = this.text();
    if (method !== 'get' && method !== 'post') this.fail('a method is neither get nor post');
    const types = this.list(() => this.#type(this.#plainId()));
    const params = types.map((type, index) => ({ name: `arg${index + 1}`, type }));
    return { name, method, params, returns: this.#type(this.#plainId()) };
  }

  definition(): void {
    const id = this.#plainId();
    if (this.#defined.has(id)) this.fail(`type ${id} is defined twice`);
    this.#defined.add(id);
    const type = this.#type(id);
    const path = this.#texts();
    type.name = path.at(-1);
    // Any other type's path starts with its crate.
    if (path.length === 1) this.#standard.push(type);
    type.params = this.list(() => {
      this.text();
      return this.option(() => this.#type()) ?? [];
    }).flat();
    Object.assign(type, this.#shape(type));
    this.#texts();
  }

  /** Settles the kinds that depend on what other types turned out to be. */
  finish(): void {
    this.end();
    for (const id of this.types.keys()) {
      if (!this.#defined.has(id)) this.fail(`type ${id} is used and never defined`);
    }
    for (const [type, of] of this.#compacts) Object.assign(type, compactShape(of));
    for (const type of this.#standard) Object.assign(type, standardShape(type));
    for (const type of this.types.values()) {
      if (type.kind !== 'list' || type.name || type.item.kind !== 'integer') continue;
      const { bits, signed, compact } = type.item;
      if (bits === 8 && !signed && !compact) Object.assign(type, { kind: 'bytes' });
    }
  }
}

export function readAbi(bytes: Uint8Array): Abi {
  limitSize('The ABI', bytes.length, 'ABI size', NUCLEUS_LIMITS.abiBytes);
  const reader = new AbiReader(bytes);
  try {
    const functions = reader.list(() => reader.function());
    reader.list(() => reader.definition());
    reader.finish();
    return { functions, types: reader.types };
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw new Problem(
      `The ABI of this nucleus is damaged at byte ${reader.offset}: ${error.reason}.`,
      'Build it again with vrs-core-sdk 0.2.',
    );
  }
}
