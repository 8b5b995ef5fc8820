// Arithmetic on every lane of an xmm register.
import { LinkError } from '../unit.ts';
import { ZERO_VECTOR, v128, vectorFilledWith, vectorOf } from '../wasm/lanes.ts';
import { constant32, i64, type Operator, type Value } from '../wasm/values.ts';
import { immediateOf, isSameRegister, type Family, type Translation } from './family.ts';

/** `withItself` is the result for one register twice, where that does not depend on its contents. */
const lanewise =
  (operate: Operator, withItself?: Value): Translation =>
  (to, target, source) => {
    const fixed = isSameRegister(target, source) ? withItself : undefined;
    to.writeVector(target, fixed ?? operate(to.readVector(target), to.readVector(source)));
  };

const shiftLanes =
  (operate: Operator, width: number): Translation =>
  (to, target, by) => {
    const count = immediateOf(by);
    if (!(count < width))
      throw new LinkError('it shifts lanes by a count that is not small and fixed');
    to.writeVector(target, operate(to.readVector(target), constant32(count)));
  };

const signs =
  (operate: Operator): Translation =>
  (to, target, source) =>
    to.write(target, i64.fromI32(operate(to.readVector(source))));

function compareLanes(equal: Operator, less: Operator, atMost: Operator): Translation {
  const ordered: Operator = (a, b) =>
    v128.and(equal(a as Value, a as Value), equal(b as Value, b as Value));
  return (to, target, source, kind) => {
    const [a, b] = [to.readVector(target), to.readVector(source)];
    const which = immediateOf(kind) & 7;
    // The eight kinds are equal, less, at most and unordered, and then the opposite of each.
    const holds = ([equal, less, atMost][which & 3] ?? ordered)(a, b);
    to.writeVector(target, which === 3 || (which > 3 && which < 7) ? v128.not(holds) : holds);
  };
}

const LOWER_HALVES = vectorOf(Array.from({ length: 16 }, (_, at) => (at & 4 ? 0 : 0xff)));
const lowerHalves = (vector: Value): Value => v128.and(vector, LOWER_HALVES);

function sumOfDistances(a: Value, b: Value): Value {
  const distances = v128.sub8(v128.maxU8(a, b), v128.minU8(a, b));
  const quarters = v128.addPairsU16(v128.addPairsU8(distances));
  return v128.add64(lowerHalves(quarters), v128.shrU64(quarters, constant32(32)));
}

const and = lanewise(v128.and);
const andNot = lanewise((a: Value, b: Value) => v128.andNot(b, a));
const or = lanewise(v128.or);
const xor = lanewise(v128.xor, ZERO_VECTOR);
const ALL_SET = vectorFilledWith(0xff);

export const vectors: Family = {
  ...{ pand: and, andps: and, andpd: and, pandn: andNot, andnps: andNot, andnpd: andNot },
  ...{ por: or, orps: or, orpd: or, pxor: xor, xorps: xor, xorpd: xor },

  paddb: lanewise(v128.add8),
  paddw: lanewise(v128.add16),
  paddd: lanewise(v128.add32),
  paddq: lanewise(v128.add64),
  psubb: lanewise(v128.sub8),
  psubw: lanewise(v128.sub16),
  psubd: lanewise(v128.sub32),
  psubq: lanewise(v128.sub64),
  pminub: lanewise(v128.minU8),
  pmaxub: lanewise(v128.maxU8),
  pmuludq: lanewise((a: Value, b: Value) => v128.mul64(lowerHalves(a), lowerHalves(b))),
  psadbw: lanewise(sumOfDistances),
  packuswb: lanewise(v128.narrowU16),
  addpd: lanewise(v128.addF64),
  subpd: lanewise(v128.subF64),

  pcmpeqb: lanewise(v128.eq8, ALL_SET),
  pcmpeqw: lanewise(v128.eq16, ALL_SET),
  pcmpeqd: lanewise(v128.eq32, ALL_SET),
  pcmpgtb: lanewise(v128.gtS8),
  pcmpgtw: lanewise(v128.gtS16),
  pcmpgtd: lanewise(v128.gtS32),
  cmpps: compareLanes(v128.eqF32, v128.ltF32, v128.leF32),
  cmppd: compareLanes(v128.eqF64, v128.ltF64, v128.leF64),
  pmovmskb: signs(v128.signs8),
  movmskps: signs(v128.signs32),
  movmskpd: signs(v128.signs64),

  psllw: shiftLanes(v128.shl16, 16),
  pslld: shiftLanes(v128.shl32, 32),
  psllq: shiftLanes(v128.shl64, 64),
  psrlw: shiftLanes(v128.shrU16, 16),
  psrld: shiftLanes(v128.shrU32, 32),
  psrlq: shiftLanes(v128.shrU64, 64),
  psraw: shiftLanes(v128.shrS16, 16),
  psrad: shiftLanes(v128.shrS32, 32),
};
