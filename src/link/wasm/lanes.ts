// Floating-point numbers, and the 128-bit vectors that hold them in x86's xmm registers.
import { leb } from './encoding.ts';
import {
  Value,
  access,
  i32,
  i64,
  operator,
  operators,
  sized,
  type Operator,
  type Size,
} from './values.ts';

const simd = (opcode: number): number[] => [0xfd, ...leb(opcode)];

// prettier-ignore
export const v128 = operators({
  not: 0x4d, and: 0x4e, andNot: 0x4f, or: 0x50, xor: 0x51,
  eq8: 0x23, gtS8: 0x27, eq16: 0x2d, gtS16: 0x31, eq32: 0x37, gtS32: 0x3b,
  eqF32: 0x41, ltF32: 0x43, leF32: 0x45, eqF64: 0x47, ltF64: 0x49, leF64: 0x4b,
  signs8: 0x64, signs32: 0xa4, signs64: 0xc4, narrowU16: 0x66,
  add8: 0x6e, sub8: 0x71, minU8: 0x77, maxU8: 0x79, addPairsU8: 0x7d, addPairsU16: 0x7f,
  shl16: 0x8b, shrS16: 0x8c, shrU16: 0x8d, add16: 0x8e, sub16: 0x91,
  shl32: 0xab, shrS32: 0xac, shrU32: 0xad, add32: 0xae, sub32: 0xb1,
  shl64: 0xcb, shrU64: 0xcd, add64: 0xce, sub64: 0xd1, mul64: 0xd5,
  addF64: 0xf0, subF64: 0xf1,
}, simd);

export const vectorOf = (bytes: Iterable<number>): Value => new Value([...simd(0x0c), ...bytes]);
export const vectorFilledWith = (byte: number): Value => vectorOf(Array<number>(16).fill(byte));
export const ZERO_VECTOR = vectorFilledWith(0);

export const loadVector = (address: Value): Value => access(simd(0x00), address);
export const storeVector = (address: Value, vector: Value): Value =>
  access(simd(0x0b), address, vector);
/** Loads the lowest lane, and clears the others. */
export const loadLane = (size: 4 | 8, address: Value): Value =>
  access(simd(size === 4 ? 0x5c : 0x5d), address);

/** Picks lanes of `size` bytes by number. Those of `second` are numbered after those of `first`. */
export function shuffle(size: Size, lanes: number[], first: Value, second: Value = first): Value {
  const bytes = lanes.flatMap((lane) => Array.from({ length: size }, (_, at) => lane * size + at));
  return new Value([...simd(0x0d), ...bytes], [first, second]);
}

const EXTRACT = { 1: 0x16, 2: 0x19, 4: 0x1b, 8: 0x1d };
const REPLACE = { 1: 0x17, 2: 0x1a, 4: 0x1c, 8: 0x1e };

export function integerLane(size: Size, vector: Value, lane = 0): Value {
  const value = operator(...simd(EXTRACT[size]), lane)(vector);
  return size === 8 ? value : sized(i64.fromI32(value), size);
}

export const withIntegerLane = (size: Size, vector: Value, lane: number, value: Value): Value =>
  operator(...simd(REPLACE[size]), lane)(vector, size === 8 ? value : i32.fromI64(value));

type FloatOperation =
  | 'eq'
  | 'lt'
  | 'gt'
  | 'le'
  | 'ge'
  | 'abs'
  | 'ceil'
  | 'floor'
  | 'trunc'
  | 'nearest'
  | 'sqrt'
  | 'add'
  | 'sub'
  | 'mul'
  | 'div';

/** What can be done with the floating-point numbers of one size. */
export interface Floats extends Record<FloatOperation, Operator> {
  size: 4 | 8;
  /** The lowest lane of a vector. */
  lowest: Operator;
  withLowest: Operator;
  fromInteger: Operator;
  fromOtherSize: Operator;
  /** Traps if the number does not fit. */
  toInteger: Operator;
  load(address: Value): Value;
  store(address: Value, value: Value): Value;
  constant(number: number): Value;
}

/** The two sizes have their opcodes in the same order. */
function floats(size: 4 | 8, compare: number, compute: number, lane: number): Floats {
  return {
    size,
    ...operators({ eq: 0, lt: 2, gt: 3, le: 4, ge: 5 }, (step) => [compare + step]),
    // prettier-ignore
    ...operators({
      abs: 0, ceil: 2, floor: 3, trunc: 4, nearest: 5, sqrt: 6, add: 7, sub: 8, mul: 9, div: 10,
    }, (step) => [compute + step]),
    lowest: operator(...simd(lane), 0),
    withLowest: operator(...simd(lane + 1), 0),
    load: (address: Value): Value => access([size === 4 ? 0x2a : 0x2b], address),
    store: (address: Value, value: Value): Value =>
      access([size === 4 ? 0x38 : 0x39], address, value),
    fromInteger: operator(size === 4 ? 0xb4 : 0xb9),
    fromOtherSize: operator(size === 4 ? 0xb6 : 0xbb),
    toInteger: operator(size === 4 ? 0xae : 0xb0),
    constant(number: number): Value {
      const { buffer } = size === 4 ? Float32Array.of(number) : Float64Array.of(number);
      return new Value([size === 4 ? 0x43 : 0x44, ...new Uint8Array(buffer)]);
    },
  };
}

export const f32 = floats(4, 0x5b, 0x8b, 0x1f);
export const f64 = floats(8, 0x61, 0x99, 0x21);
