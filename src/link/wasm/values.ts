// Expressions, as trees of WebAssembly instructions. Every integer is an i64 and every truth an i32.
import type { SymbolLink } from '../unit.ts';
import { leb, signedLeb, type WasmCode } from './encoding.ts';
import { OP, TYPE } from './opcodes.ts';

/** In bytes. */
export type Size = 1 | 2 | 4 | 8;

export class Value {
  /** The instruction, which comes after those of its inputs. */
  readonly code: WasmCode;
  readonly inputs: readonly Value[];
  /** The variables that the tree reads, as bits: 0 to 31, and 32 to 63. */
  low = 0;
  high = 0;
  /** Set for the read of a variable. */
  variable?: number = undefined;
  /** Set where the instruction ends in the index or address of a symbol. */
  link?: SymbolLink = undefined;
  constant?: bigint = undefined;
  /** Set where the value is its first input plus this. */
  addend?: number = undefined;
  /** The bytes above this many are known to be zero. */
  size: Size = 8;

  constructor(code: WasmCode, inputs: readonly Value[] = []) {
    this.code = code;
    this.inputs = inputs;
    for (const input of inputs) {
      this.low |= input.low;
      this.high |= input.high;
    }
  }
}

export type Operator = (...inputs: Value[]) => Value;

export function operator(...code: number[]): Operator {
  return (...inputs) => new Value(code, inputs);
}

/** Operators by name, from their opcodes. */
export function operators<Name extends string>(
  opcodes: Record<Name, number>,
  encode: (opcode: number) => number[] = (opcode) => [opcode],
): Record<Name, Operator> {
  const entries = Object.entries<number>(opcodes);
  return Object.fromEntries(
    entries.map(([name, opcode]) => [name, operator(...encode(opcode))]),
  ) as Record<Name, Operator>;
}

// prettier-ignore
export const i64 = operators({
  eqz: 0x50, eq: 0x51, ne: 0x52, ltS: 0x53, ltU: 0x54, gtU: 0x56, leS: 0x57, leU: 0x58,
  clz: 0x79, ctz: 0x7a, popcnt: 0x7b, add: 0x7c, sub: 0x7d, mul: 0x7e, divS: 0x7f, divU: 0x80,
  and: 0x83, or: 0x84, xor: 0x85, shl: 0x86, shrS: 0x87, shrU: 0x88, rotl: 0x89,
  fromI32: 0xad, extend8: 0xc2, extend16: 0xc3, extend32: 0xc4,
});

// prettier-ignore
export const i32 = operators({
  eqz: 0x45, ltS: 0x48, sub: 0x6b, and: 0x71, or: 0x72, xor: 0x73, rotl: 0x77, fromI64: 0xa7,
});

export function constant(number: number | bigint): Value {
  const signed = BigInt.asIntN(64, BigInt(number));
  const value = new Value([OP.i64Const, ...signedLeb(signed)]);
  value.constant = signed;
  return value;
}

export const constant32 = (number: number): Value =>
  new Value([OP.i32Const, ...signedLeb(BigInt(number))]);

export const ZERO = constant(0);
export const ONE = constant(1);
export const ALL_ONES = constant(-1);
export const FALSE = constant32(0);
export const TRAP = new Value([OP.unreachable]);

/** An instruction that ends in a blank for the linker to fill. */
export function linked(opcode: number, link: SymbolLink, inputs: Value[] = []): Value {
  const value = new Value([opcode], inputs);
  value.link = link;
  return value;
}

export const addressOf = (link: SymbolLink): Value => linked(OP.i64Const, link);

export function plus(value: Value, addend: number): Value {
  if (addend === 0) return value;
  const [base] = value.inputs;
  if (base && value.addend !== undefined) return plus(base, value.addend + addend);
  const sum = i64.add(value, constant(addend));
  sum.addend = addend;
  return sum;
}

export const not = (value: Value): Value => i64.xor(value, ALL_ONES);

export function sized(value: Value, size: Size): Value {
  value.size = size;
  return value;
}

export const fromTruth = (truth: Value): Value => sized(i64.fromI32(truth), 1);

const MASK = { 1: constant(0xff), 2: constant(0xffff) };

export function zeroExtend(value: Value, size: Size): Value {
  if (value.size <= size || size === 8) return value;
  if (value.constant !== undefined)
    return sized(constant(BigInt.asUintN(size * 8, value.constant)), size);
  return sized(size === 4 ? i64.fromI32(i32.fromI64(value)) : i64.and(value, MASK[size]), size);
}

export function signExtend(value: Value, size: Size): Value {
  if (size === 8) return value;
  if (value.constant !== undefined) return constant(BigInt.asIntN(size * 8, value.constant));
  return { 1: i64.extend8, 2: i64.extend16, 4: i64.extend32 }[size](value);
}

export const isNegative = (value: Value, size: Size): Value =>
  i64.ltS(signExtend(value, size), ZERO);

export const bitIsSet = (value: Value, position: Value): Value =>
  i32.fromI64(i64.and(i64.shrU(value, position), ONE));

/** Computes both, and takes one. */
export const select = (truth: Value, ifTrue: Value, ifFalse: Value): Value =>
  new Value([OP.select], [ifTrue, ifFalse, truth]);

/** Computes only the integer that it takes. */
export function choose(truth: Value, ifTrue: Value, ifFalse: Value): Value {
  const first = new Value([OP.else], [new Value([OP.if, TYPE.i64], [truth]), ifTrue]);
  return new Value([OP.end], [first, ifFalse]);
}

/**
 * Nothing has an address below this. So a smaller displacement can be a load's own offset, which
 * does not wrap around as a sum does.
 */
export const LOWEST_ADDRESS = 0x1_0000;

/** A load, or with `stored` a store. Pointers have 64 bits, of which the memory takes the low 32. */
export function access(opcode: WasmCode, address: Value, ...stored: Value[]): Value {
  const {
    addend = -1,
    inputs: [base],
  } = address;
  const [pointer, offset] =
    base && addend > 0 && addend < LOWEST_ADDRESS ? [base, addend] : [address, 0];
  return new Value([...opcode, 0, ...leb(offset)], [i32.fromI64(pointer), ...stored]);
}

const LOAD = { 1: [0x31], 2: [0x33], 4: [0x35], 8: [0x29] };
const STORE = { 1: [0x3c], 2: [0x3d], 4: [0x3e], 8: [0x37] };

export const load = (size: Size, address: Value): Value => sized(access(LOAD[size], address), size);
export const store = (size: Size, address: Value, value: Value): Value =>
  access(STORE[size], address, value);
