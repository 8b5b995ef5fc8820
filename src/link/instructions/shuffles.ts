// Copying xmm registers and their lanes, and putting lanes in another order.
import {
  ZERO_VECTOR,
  f32,
  f64,
  integerLane,
  loadLane,
  shuffle,
  withIntegerLane,
  type Floats,
} from '../wasm/lanes.ts';
import type { Size, Value } from '../wasm/values.ts';
import type { Builder } from '../translate/block-builder.ts';
import type { Operand } from '../x86/instruction.ts';
import { immediateOf, type Family, type Translation } from './family.ts';

const copy: Translation = (to, target, source) => to.writeVector(target, to.readVector(source));

const lowestOf = (to: Builder, size: Size, source: Operand): Value =>
  source.kind === 'vector' ? integerLane(size, to.readVector(source)) : to.read(source);

/** `movd` and `movq` clear the rest of a register that they fill. */
const moveLowest =
  (size: 4 | 8): Translation =>
  (to, target, source) => {
    if (target.kind !== 'vector') to.write(target, lowestOf(to, size, source));
    else if (source.kind === 'memory') to.writeVector(target, loadLane(size, to.address(source)));
    else to.writeVector(target, withIntegerLane(size, ZERO_VECTOR, 0, lowestOf(to, size, source)));
  };

/** `movss` and `movsd` do the same, except that between two registers they keep the rest. */
const moveFloat =
  (floats: Floats): Translation =>
  (to, target, source, third) => {
    if (target.kind === 'memory')
      to.perform(floats.store(to.address(target), to.readFloat(floats, source)));
    else if (source.kind === 'vector') to.writeFloat(floats, target, to.readFloat(floats, source));
    else moveLowest(floats.size)(to, target, source, third);
  };

const moveHalf =
  (lane: number): Translation =>
  (to, target, source) => {
    if (target.kind === 'memory') to.write(target, integerLane(8, to.readVector(source), lane));
    else to.writeVector(target, withIntegerLane(8, to.readVector(target), lane, to.read(source)));
  };

const laneOf = (size: Size, operand: Operand): number => immediateOf(operand) % (16 / size);

const extract =
  (size: Size): Translation =>
  (to, target, source, lane) =>
    to.write(target, integerLane(size, to.readVector(source), laneOf(size, lane)));

const insert =
  (size: Size): Translation =>
  (to, target, source, lane) =>
    to.writeVector(
      target,
      withIntegerLane(size, to.readVector(target), laneOf(size, lane), to.read(source)),
    );

/** `lanes` numbers the target's lanes first and the source's after them. */
const pick =
  (size: Size, lanes: (fields: number[]) => number[]): Translation =>
  (to, target, source, order) => {
    const fields = order ? [0, 2, 4, 6].map((shift) => (immediateOf(order) >> shift) & 3) : [];
    const chosen = lanes(fields);
    const second = to.readVector(source);
    const first = chosen.every((lane) => lane >= 16 / size) ? second : to.readVector(target);
    to.writeVector(target, shuffle(size, chosen, first, second));
  };

/** Takes lanes from the target and the source in turn, from the lower or the upper half of each. */
function interleave(size: Size, half: 0 | 1): Translation {
  const count = 16 / size;
  return pick(size, () =>
    Array.from({ length: count }, (_, at) => (half * count) / 2 + (at >> 1) + (at & 1) * count),
  );
}

export const shuffles: Family = {
  ...{ movaps: copy, movapd: copy, movups: copy, movupd: copy, movdqa: copy, movdqu: copy },
  movd: moveLowest(4),
  movq: moveLowest(8),
  movss: moveFloat(f32),
  movsd: moveFloat(f64),
  ...{ movlps: moveHalf(0), movlpd: moveHalf(0), movhps: moveHalf(1), movhpd: moveHalf(1) },
  ...{ pextrb: extract(1), pextrw: extract(2), pextrd: extract(4), pextrq: extract(8) },
  ...{ pinsrb: insert(1), pinsrw: insert(2), pinsrd: insert(4), pinsrq: insert(8) },

  pshufd: pick(4, (fields) => fields.map((field) => 4 + field)),
  pshuflw: pick(2, (fields) => [...fields, 4, 5, 6, 7].map((field) => 8 + field)),
  shufps: pick(4, (fields) => fields.map((field, at) => (at < 2 ? field : 4 + field))),
  movhlps: pick(8, () => [3, 1]),
  movlhps: interleave(8, 0),
  punpcklbw: interleave(1, 0),
  punpcklwd: interleave(2, 0),
  punpckldq: interleave(4, 0),
  punpcklqdq: interleave(8, 0),
  punpckhqdq: interleave(8, 1),
  unpcklpd: interleave(8, 0),
  unpckhpd: interleave(8, 1),
};
