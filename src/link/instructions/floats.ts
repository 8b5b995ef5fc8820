// Arithmetic on the lowest lane of an xmm register. `ss` ends the names for f32, and `sd` for f64.
import { LinkError } from '../unit.ts';
import { f32, f64, type Floats } from '../wasm/lanes.ts';
import { FALSE, choose, constant, i32, select, type Operator, type Value } from '../wasm/values.ts';
import { fromFlags } from './conditions.ts';
import { immediateOf, type Family, type Translation } from './family.ts';

function familyFor(floats: Floats, other: Floats, ending: string, otherEnding: string): Family {
  const binary =
    (operate: Operator): Translation =>
    (to, target, source) =>
      to.writeFloat(
        floats,
        target,
        operate(to.readFloat(floats, target), to.readFloat(floats, source)),
      );

  const compare: Translation = (to, first, second) => {
    const [a, b] = [to.readFloat(floats, first), to.readFloat(floats, second)];
    // With a NaN, all three of below, equal and parity hold.
    const flags = fromFlags({
      below: () => i32.eqz(floats.ge(a, b)),
      equal: () => i32.eqz(i32.or(floats.lt(a, b), floats.gt(a, b))),
      parity: () => i32.eqz(i32.and(floats.eq(a, a), floats.eq(b, b))),
      sign: () => FALSE,
      overflow: () => FALSE,
    });
    to.setConditions((condition) =>
      condition === 'belowOrEqual' ? i32.eqz(floats.gt(a, b)) : flags(condition),
    );
  };

  return {
    [`add${ending}`]: binary(floats.add),
    [`sub${ending}`]: binary(floats.sub),
    [`mul${ending}`]: binary(floats.mul),
    [`div${ending}`]: binary(floats.div),
    // Unlike WebAssembly's, these give the second operand if either is a NaN or both are zeros.
    [`min${ending}`]: binary((a: Value, b: Value) => select(floats.lt(a, b), a, b)),
    [`max${ending}`]: binary((a: Value, b: Value) => select(floats.gt(a, b), a, b)),
    [`sqrt${ending}`]: (to, target, source) =>
      to.writeFloat(floats, target, floats.sqrt(to.readFloat(floats, source))),
    [`round${ending}`](to, target, source, mode) {
      const round = [floats.nearest, floats.floor, floats.ceil, floats.trunc][
        immediateOf(mode) & 7
      ];
      if (!round) throw new LinkError("it rounds by the processor's current mode");
      to.writeFloat(floats, target, round(to.readFloat(floats, source)));
    },
    [`ucomi${ending}`]: compare,

    [`cvtsi2${ending}`]: (to, target, source) =>
      to.writeFloat(floats, target, floats.fromInteger(to.signed(source))),
    [`cvt${otherEnding}2${ending}`]: (to, target, source) =>
      to.writeFloat(floats, target, floats.fromOtherSize(to.readFloat(other, source))),
    // What does not fit, a NaN included, gives the lowest integer.
    [`cvtt${ending}2si`](to, target, source) {
      const [value, bound] = [to.readFloat(floats, source), 2 ** (target.size * 8 - 1)];
      const fits = floats.lt(floats.abs(value), floats.constant(bound));
      to.write(target, choose(fits, floats.toInteger(value), constant(-bound)));
    },
  };
}

export const floats: Family = {
  ...familyFor(f32, f64, 'ss', 'sd'),
  ...familyFor(f64, f32, 'sd', 'ss'),
};
