// Adding, subtracting and comparing integers.
import type { Conditions } from '../translate/blocks.ts';
import { CONDITION, get } from '../translate/variables.ts';
import { ZERO, constant, fromTruth, i64, isNegative, not, zeroExtend } from '../wasm/values.ts';
import type { Size, Value } from '../wasm/values.ts';
import { ofResult, ofSubtraction, unchanged } from './conditions.ts';
import type { Family, Translation } from './family.ts';

const CARRY = fromTruth(get(CONDITION.below));

const additionOverflows = (a: Value, b: Value, sum: Value, size: Size) => (): Value =>
  isNegative(i64.and(i64.xor(a, sum), i64.xor(b, sum)), size);

function ofAddition(a: Value, b: Value, sum: Value, size: Size): Conditions {
  const carry = (): Value => i64.ltU(zeroExtend(sum, size), zeroExtend(a, size));
  return ofResult(sum, size, carry, additionOverflows(a, b, sum, size));
}

/** `inc` and `dec` leave the carry alone. */
const step =
  (by: Value): Translation =>
  (to, target) => {
    const a = to.read(target);
    const sum = to.hold(i64.add(a, by));
    to.setConditions(
      ofResult(sum, target.size, unchanged('below'), additionOverflows(a, by, sum, target.size)),
    );
    to.write(target, sum);
  };

export const arithmetic: Family = {
  add(to, target, source) {
    const [a, b] = [to.read(target), to.read(source)];
    const sum = to.hold(i64.add(a, b));
    to.setConditions(ofAddition(a, b, sum, target.size));
    to.write(target, sum);
  },
  xadd(to, target, source) {
    const [a, b] = [to.hold(to.read(target)), to.read(source)];
    const sum = to.hold(i64.add(a, b));
    to.setConditions(ofAddition(a, b, sum, target.size));
    to.write(target, sum);
    to.write(source, a);
  },
  adc(to, target, source) {
    const [a, b, size] = [to.read(target), to.read(source), target.size];
    const sum = to.hold(i64.add(i64.add(a, b), CARRY));
    const carry = (): Value =>
      isNegative(i64.or(i64.and(a, b), i64.and(i64.or(a, b), not(sum))), size);
    to.setConditions(ofResult(sum, size, carry, additionOverflows(a, b, sum, size)));
    to.write(target, sum);
  },
  inc: step(constant(1)),
  dec: step(constant(-1)),

  cmp: (to, first, second) =>
    to.setConditions(ofSubtraction(to.read(first), to.read(second), first.size)),
  sub(to, target, source) {
    const [a, b] = [to.read(target), to.read(source)];
    to.setConditions(ofSubtraction(a, b, target.size));
    to.write(target, i64.sub(a, b));
  },
  neg(to, target) {
    to.setConditions(ofSubtraction(ZERO, to.read(target), target.size));
    to.write(target, i64.sub(ZERO, to.read(target)));
  },
  sbb(to, target, source) {
    const [a, b, size] = [to.read(target), to.read(source), target.size];
    const rest = to.hold(i64.sub(i64.sub(a, b), CARRY));
    const borrow = (): Value =>
      isNegative(i64.or(i64.and(not(a), b), i64.and(i64.or(not(a), b), rest)), size);
    const overflow = (): Value => isNegative(i64.and(i64.xor(a, b), i64.xor(a, rest)), size);
    to.setConditions(ofResult(rest, size, borrow, overflow));
    to.write(target, rest);
  },
};
