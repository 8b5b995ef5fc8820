// Storage keeps no types. This finds the ones that a stored value could be.
import { readableText } from '../bytes.ts';
import { byteRuns, decodeValue } from './decode.ts';
import { typeName } from './type-names.ts';
import { printValue } from './print.ts';
import { STRING, listOf, unsigned, type Abi, type AbiType } from './abi-types.ts';
import { ValueError } from './value-error.ts';

export interface Fit {
  name: string;
  /** The value, as Rust would print it. */
  text: string;
}

/** Every type is tried on every value on show, so a long value gets no suggestion. */
const MOST_BYTES = 16 * 1024;
const COMMON = [
  ...[8, 16, 32, 64, 128].map(unsigned),
  STRING,
  ...[unsigned(32), unsigned(64), STRING].map(listOf),
];

/** The types that a nucleus's values may be shown as. Two of them can have one name. */
export function storableTypes(abi: Abi | undefined, declared: AbiType[]): AbiType[] {
  return [...declared, ...(abi?.types.values() ?? []), ...COMMON].filter(
    (type) => typeName(type) !== '()',
  );
}

/** Numbers in keys are big-endian so that they sort, and are often stored that way as values too. */
function integerFit(type: AbiType, bytes: Uint8Array): Fit {
  const turned = bytes.at(0) === 0 && bytes.at(-1) !== 0;
  return {
    name: typeName(type) + (turned ? ', big-endian' : ''),
    text: printValue(type, decodeValue(type, turned ? bytes.toReversed() : bytes)),
  };
}

/** How well `type` explains the value. Nothing if its bytes are not exactly one such value. */
function likelihood(type: AbiType, value: Uint8Array, key: string): number | undefined {
  let runs;
  try {
    runs = byteRuns(type, value);
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
  // Any bytes make a number. Text of the announced length is rarely there by chance.
  const hasText = runs.some((run) => run.role === 'value' && run.type.kind === 'string');
  const isOwn = type.name !== undefined && !type.params?.length;
  if (isOwn && key.includes(typeName(type).toLowerCase())) return 6;
  if (hasText) return isOwn ? 5 : 4;
  if (readableText(value) !== undefined) return undefined;
  if (type.kind === 'integer' && !type.compact && type.bits <= 64) return type.signed ? 1 : 3;
  return isOwn ? 2 : 0;
}

/** The types that use up exactly the bytes of `value`, the likeliest first. Plain text has none. */
export function fitsOf(types: AbiType[], key: Uint8Array, value: Uint8Array): Fit[] {
  if (value.length === 0 || value.length > MOST_BYTES) return [];
  const words = new TextDecoder().decode(key.subarray(0, 64)).toLowerCase().replaceAll('_', '');
  const fits = types
    // A `Result` is what an endpoint returns, and not what it stores.
    .filter(({ name }) => name !== 'Result')
    .flatMap((type) => {
      const rank = likelihood(type, value, words);
      return rank === undefined ? [] : [{ type, rank }];
    })
    .sort((a, b) => b.rank - a.rank)
    .map(({ type }) =>
      type.kind === 'integer' && !type.compact
        ? integerFit(type, value)
        : { name: typeName(type), text: printValue(type, decodeValue(type, value)) },
    );
  return fits.filter((fit, at) => fits.findIndex(({ name }) => name === fit.name) === at);
}
