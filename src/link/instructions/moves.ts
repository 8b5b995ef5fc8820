// Copying integers, and the stack.
import type { Builder } from '../translate/block-builder.ts';
import { RAX, RBP, RBX, RCX, RDX, RSP } from '../translate/variables.ts';
import { LinkError } from '../unit.ts';
import { ZERO, constant, i64, load, plus, select, type Size, type Value } from '../wasm/values.ts';
import { ofSubtraction } from './conditions.ts';
import { implied, type Family, type Translation } from './family.ts';

const widen =
  (from: Size, size: Size): Translation =>
  (to) =>
    to.write(implied(RAX, size), to.signed(implied(RAX, from)));

const spreadSign =
  (size: Size): Translation =>
  (to) =>
    to.write(implied(RDX, size), i64.shrS(to.signed(implied(RAX, size)), constant(63)));

function pop(to: Builder): Value {
  const top = to.hold(load(8, to.get(RSP)));
  to.set(RSP, plus(to.get(RSP), 8));
  return top;
}

const nothing: Translation = () => undefined;

export const moves: Family = {
  mov: (to, target, source) => to.write(target, to.read(source)),
  movzx: (to, target, source) => to.write(target, to.unsigned(source)),
  movsx: (to, target, source) => to.write(target, to.signed(source)),
  movsxd: (to, target, source) => to.write(target, to.signed(source)),
  lea: (to, target, source) => to.write(target, to.address(source)),
  cbw: widen(1, 2),
  cwde: widen(2, 4),
  cdqe: widen(4, 8),
  cwd: spreadSign(2),
  cdq: spreadSign(4),
  cqo: spreadSign(8),

  push(to, source) {
    to.write({ kind: 'memory', size: 8, base: RSP, scale: 1, displacement: -8 }, to.read(source));
    to.set(RSP, plus(to.get(RSP), -8));
  },
  pop: (to, target) => to.write(target, pop(to)),
  leave(to) {
    to.set(RSP, to.get(RBP));
    to.set(RBP, pop(to));
  },

  // There is one thread, so an atomic instruction is a plain one and a fence is nothing.
  xchg(to, first, second) {
    const old = to.hold(to.read(first));
    to.write(first, to.read(second));
    to.write(second, old);
  },
  cmpxchg(to, target, source) {
    const { size } = target;
    if (target.kind !== 'memory') throw new LinkError('it has a cmpxchg of two registers');
    const [old, expected] = [to.hold(to.read(target)), to.hold(to.unsigned(implied(RAX, size)))];
    const same = i64.eq(old, expected);
    const before = to.hold(to.get(RAX));
    to.setConditions(ofSubtraction(expected, old, size));
    to.write(target, select(same, to.read(source), old));
    to.write(implied(RAX, size), old);
    to.set(RAX, select(same, before, to.get(RAX)));
  },
  nop: nothing,
  pause: nothing,
  mfence: nothing,

  // This processor claims no optional instructions.
  cpuid: (to) => [RAX, RBX, RCX, RDX].forEach((register) => to.set(register, ZERO)),
  xgetbv: (to) => [RAX, RDX].forEach((register) => to.set(register, ZERO)),
};
