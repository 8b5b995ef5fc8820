// Shifts and rotations. A count is taken modulo 64 for 64-bit operands, and modulo 32 for all others.
import type { Builder } from '../translate/block-builder.ts';
import { ONE, bitIsSet, constant, i64, type Operator, type Value } from '../wasm/values.ts';
import type { Operand } from '../x86/instruction.ts';
import { fromFlags, ofResult, unchanged } from './conditions.ts';
import type { Family, Translation } from './family.ts';

function countOf(to: Builder, count: Operand, modulus: number): Value {
  const value = to.read(count);
  const mask = BigInt(modulus - 1);
  return value.constant === undefined
    ? i64.and(value, constant(mask))
    : constant(value.constant & mask);
}

const modulusOf = ({ size }: Operand): number => (size === 8 ? 64 : 32);

const shift =
  (operate: Operator, extend: 'signed' | 'unsigned'): Translation =>
  (to, target, by) => {
    const [value, count] = [to[extend](target), countOf(to, by, modulusOf(target))];
    const result = to.hold(operate(value, count));
    const lastOut =
      operate === i64.shl ? i64.sub(constant(target.size * 8), count) : i64.sub(count, ONE);
    // A count of 0 leaves the flags alone, so compilers use them only after a count that they know.
    const known = by.kind === 'immediate' && count.constant !== 0n;
    to.setConditions(
      known ? ofResult(result, target.size, () => bitIsSet(value, lastOut)) : fromFlags({}),
    );
    to.write(target, result);
  };

const rotate =
  (left: boolean): Translation =>
  (to, target, by) => {
    const width = target.size * 8;
    const [value, count] = [to.hold(to.unsigned(target)), countOf(to, by, width)];
    const up = left ? count : i64.sub(constant(width), count);
    to.setConditions(
      fromFlags({
        equal: unchanged('equal'),
        sign: unchanged('sign'),
        parity: unchanged('parity'),
      }),
    );
    const turned =
      width === 64
        ? i64.rotl(value, up)
        : i64.or(i64.shl(value, up), i64.shrU(value, i64.sub(constant(width), up)));
    to.write(target, turned);
  };

/** Fills the target with bits of the source. The second shift is in two steps, as it may be by 64. */
const shiftPair =
  (main: Operator, opposite: Operator): Translation =>
  (to, target, source, by) => {
    const count = countOf(to, by, modulusOf(target));
    const filling = opposite(
      opposite(to.unsigned(source), ONE),
      i64.sub(constant(target.size * 8 - 1), count),
    );
    to.setConditions(fromFlags({}));
    to.write(target, i64.or(main(to.unsigned(target), count), filling));
  };

export const shifts: Family = {
  shl: shift(i64.shl, 'unsigned'),
  shr: shift(i64.shrU, 'unsigned'),
  sar: shift(i64.shrS, 'signed'),
  rol: rotate(true),
  ror: rotate(false),
  shld: shiftPair(i64.shl, i64.shrU),
  shrd: shiftPair(i64.shrU, i64.shl),
};
