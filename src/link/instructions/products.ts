// Multiplying and dividing. x86 has products and dividends of 128 bits, and WebAssembly has not.
import type { Builder } from '../translate/block-builder.ts';
import { callHelper } from '../translate/convention.ts';
import { RAX, RDX } from '../translate/variables.ts';
import { TRAP, ZERO, choose, constant, i32, i64, signExtend, zeroExtend } from '../wasm/values.ts';
import type { Size, Value } from '../wasm/values.ts';
import type { Operand } from '../x86/instruction.ts';
import { fromFlags } from './conditions.ts';
import { implied, type Family, type Translation } from './family.ts';

/** Divides 128 bits by 64. */
export const DIVIDE_WIDE = '<divide wide>';

const bitsOf = (size: Size): Value => constant(size * 8);
const signOf = (value: Value): Value => i64.shrS(value, constant(63));
const lower = (value: Value): Value => zeroExtend(value, 4);
const upper = (value: Value): Value => i64.shrU(value, bitsOf(4));

/** The upper half of an unsigned 128-bit product, by long multiplication of 32-bit digits. */
function upperOfProduct(a: Value, b: Value): Value {
  const middle = i64.add(i64.mul(upper(a), lower(b)), upper(i64.mul(lower(a), lower(b))));
  const other = i64.add(i64.mul(lower(a), upper(b)), lower(middle));
  return i64.add(i64.add(i64.mul(upper(a), upper(b)), upper(middle)), upper(other));
}

/** What the product of two extended operands has above their own size. */
function overflowOf(a: Value, b: Value, size: Size, signed: boolean): Value {
  if (size < 8) return (signed ? i64.shrS : i64.shrU)(i64.mul(a, b), bitsOf(size));
  if (!signed) return choose(i64.eqz(upper(i64.or(a, b))), ZERO, upperOfProduct(a, b));
  const bothSmall = i32.and(i64.eq(signExtend(a, 4), a), i64.eq(signExtend(b, 4), b));
  const surplus = i64.add(i64.and(signOf(a), b), i64.and(signOf(b), a));
  return choose(bothSmall, signOf(i64.mul(a, b)), i64.sub(upperOfProduct(a, b), surplus));
}

function multiply(
  to: Builder,
  first: Operand,
  second: Operand,
  signed: boolean,
): [low: Value, high: Value] {
  const { size } = first;
  const [a, b] = [first, second].map((operand) =>
    to.hold(signed ? to.signed(operand) : to.unsigned(operand)),
  ) as [Value, Value];
  const [low, high] = [to.hold(i64.mul(a, b)), to.hold(overflowOf(a, b, size, signed))];
  const overflow = (): Value => i64.ne(high, signed ? signOf(signExtend(low, size)) : ZERO);
  to.setConditions(fromFlags({ below: overflow, overflow }));
  return [low, high];
}

/** The two halves of a wide number: rax and rdx, or for bytes al and ah. */
const halves = (size: Size): [Operand, Operand] => [
  implied(RAX, size),
  size === 1 ? { kind: 'register', size, register: RAX, high: true } : implied(RDX, size),
];

const multiplyWide =
  (signed: boolean): Translation =>
  (to, source) => {
    const [lowHalf, highHalf] = halves(source.size);
    const [low, high] = multiply(to, lowHalf, source, signed);
    to.write(lowHalf, low);
    to.write(highHalf, high);
  };

const divide =
  (signed: boolean): Translation =>
  (to, source) => {
    const { size } = source;
    const [lowHalf, highHalf] = halves(size);
    const extended = (operand: Operand): Value =>
      signed ? to.signed(operand) : to.unsigned(operand);
    const [divisor, high] = [to.hold(extended(source)), extended(highHalf)];
    const dividend = to.hold(
      size < 8 ? i64.or(i64.shl(high, bitsOf(size)), to.unsigned(lowHalf)) : to.read(lowHalf),
    );
    let quotient = (signed ? i64.divS : i64.divU)(dividend, divisor);
    if (size === 8) {
      // Only the division of u128 itself has a dividend that needs both halves, and it is unsigned.
      const wide = signed ? TRAP : callHelper(DIVIDE_WIDE, high, dividend, divisor);
      quotient = choose(i64.eq(high, signed ? signOf(dividend) : ZERO), quotient, wide);
    }
    quotient = to.hold(quotient);
    to.write(lowHalf, quotient);
    to.write(highHalf, i64.sub(dividend, i64.mul(quotient, divisor)));
    to.setConditions(fromFlags({}));
  };

export const products: Family = {
  mul: multiplyWide(false),
  imul(to, target, source, factor) {
    if (!source) return multiplyWide(true)(to, target, source, factor);
    const [low] = factor ? multiply(to, source, factor, true) : multiply(to, target, source, true);
    to.write(target, low);
  },
  div: divide(false),
  idiv: divide(true),
};
