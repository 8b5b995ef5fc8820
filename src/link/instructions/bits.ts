// Logic, and finding, counting and changing single bits.
import type { Builder } from '../translate/block-builder.ts';
import { LinkError } from '../unit.ts';
import { FALSE, ONE, ZERO, bitIsSet, constant, i64, not, select } from '../wasm/values.ts';
import type { Operator, Value } from '../wasm/values.ts';
import type { Operand } from '../x86/instruction.ts';
import { fromFlags, ofResult, unchanged } from './conditions.ts';
import { isSameRegister, type Family, type Translation } from './family.ts';

const never = (): Value => FALSE;

function finish(to: Builder, target: Operand, value: Value): void {
  const result = to.hold(value);
  to.setConditions(ofResult(result, target.size, never, never));
  to.write(target, result);
}

const logic =
  (operate: Operator): Translation =>
  (to, target, source) =>
    finish(to, target, operate(to.read(target), to.read(source)));

const testBit =
  (change?: (value: Value, bit: Value) => Value): Translation =>
  (to, target, which) => {
    if (target.kind === 'memory' && which.kind === 'register')
      throw new LinkError('it tests a bit in an array');
    const [value, position] = [
      to.read(target),
      i64.and(to.read(which), constant(target.size * 8 - 1)),
    ];
    to.setConditions(
      fromFlags({ below: () => bitIsSet(value, position), equal: unchanged('equal') }),
    );
    if (change) to.write(target, change(value, i64.shl(ONE, position)));
  };

/** `bsf` and `bsr` leave their target alone when no bit is set. */
const scan =
  (find: (value: Value) => Value): Translation =>
  (to, target, source) => {
    const value = to.hold(to.unsigned(source));
    to.setConditions(fromFlags({ equal: () => i64.eqz(value) }));
    to.write(target, select(i64.eqz(value), to.read(target), find(value)));
  };

function reverseBytes(value: Value, size: number): Value {
  const byte = (from: number): Value =>
    i64.shl(
      i64.and(i64.shrU(value, constant(from * 8)), constant(0xff)),
      constant((size - 1 - from) * 8),
    );
  return Array.from({ length: size }, (_, from) => byte(from)).reduce((all, one) =>
    i64.or(all, one),
  );
}

export const bits: Family = {
  and: logic(i64.and),
  or: logic(i64.or),
  // The usual way to clear a register, which must not count as reading it.
  xor: (to, target, source) =>
    finish(
      to,
      target,
      isSameRegister(target, source) ? ZERO : i64.xor(to.read(target), to.read(source)),
    ),
  not: (to, target) => to.write(target, not(to.read(target))),
  test(to, first, second) {
    const common = isSameRegister(first, second)
      ? to.read(first)
      : i64.and(to.read(first), to.read(second));
    to.setConditions(ofResult(common, first.size, never, never));
  },

  bt: testBit(),
  bts: testBit(i64.or),
  btc: testBit(i64.xor),
  btr: testBit((value, bit) => i64.and(value, not(bit))),

  bsf: scan(i64.ctz),
  bsr: scan((value) => i64.sub(constant(63), i64.clz(value))),
  tzcnt(to, target, source) {
    const value = to.hold(to.unsigned(source));
    const count = select(i64.eqz(value), constant(target.size * 8), i64.ctz(value));
    to.setConditions(fromFlags({ below: () => i64.eqz(value), equal: () => i64.eqz(count) }));
    to.write(target, count);
  },
  popcnt(to, target, source) {
    const value = to.unsigned(source);
    to.setConditions(fromFlags({ equal: () => i64.eqz(value) }));
    to.write(target, i64.popcnt(value));
  },
  bswap: (to, target) => to.write(target, reverseBytes(to.read(target), target.size)),
};
