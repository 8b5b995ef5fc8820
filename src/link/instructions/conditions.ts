// How instructions leave the conditions, and the instructions that use them.
import type { Conditions } from '../translate/blocks.ts';
import { CONDITION, get, type Condition } from '../translate/variables.ts';
import { LinkError } from '../unit.ts';
import {
  ONE,
  constant,
  fromTruth,
  i32,
  i64,
  isNegative,
  select,
  signExtend,
  zeroExtend,
} from '../wasm/values.ts';
import type { Size, Value } from '../wasm/values.ts';
import type { Family } from './family.ts';

type Flags = Partial<Record<'overflow' | 'below' | 'equal' | 'sign' | 'parity', () => Value>>;

export const unchanged = (condition: Condition) => (): Value => get(CONDITION[condition]);

/** The conditions that follow from these flags. Using a flag that is left out fails the link. */
export function fromFlags(flags: Flags): Conditions {
  return function conditions(condition): Value {
    if (condition === 'belowOrEqual') return i32.or(conditions('below'), conditions('equal'));
    if (condition === 'less') return i32.xor(conditions('sign'), conditions('overflow'));
    if (condition === 'lessOrEqual') return i32.or(conditions('less'), conditions('equal'));
    const flag = flags[condition];
    if (!flag)
      throw new LinkError(`it uses the condition "${condition}" where that is not defined`);
    return flag();
  };
}

/** The flags that tell about a result, with the two that depend on how it came about. */
export function ofResult(
  result: Value,
  size: Size,
  below?: () => Value,
  overflow?: () => Value,
): Conditions {
  return fromFlags({
    below,
    overflow,
    equal: () => i64.eqz(zeroExtend(result, size)),
    sign: () => isNegative(result, size),
    parity: () => i64.eqz(i64.and(i64.popcnt(i64.and(result, constant(0xff))), ONE)),
  });
}

export function ofSubtraction(a: Value, b: Value, size: Size): Conditions {
  return (condition) => {
    const unsigned = [zeroExtend(a, size), zeroExtend(b, size)];
    if (condition === 'equal') return i64.eq(...unsigned);
    if (condition === 'below') return i64.ltU(...unsigned);
    if (condition === 'belowOrEqual') return i64.leU(...unsigned);
    if (condition === 'less') return i64.ltS(signExtend(a, size), signExtend(b, size));
    if (condition === 'lessOrEqual') return i64.leS(signExtend(a, size), signExtend(b, size));
    const result = i64.sub(a, b);
    const overflow = (): Value => isNegative(i64.and(i64.xor(a, b), i64.xor(a, result)), size);
    return ofResult(result, size, undefined, overflow)(condition);
  };
}

/** The endings of `jcc`, `setcc` and `cmovcc`: for each condition, that it holds and that it does not. */
const ENDINGS: Record<Condition, [string, string]> = {
  overflow: ['o', 'no'],
  below: ['b', 'ae'],
  equal: ['e', 'ne'],
  belowOrEqual: ['be', 'a'],
  sign: ['s', 'ns'],
  parity: ['p', 'np'],
  less: ['l', 'ge'],
  lessOrEqual: ['le', 'g'],
};

export const TESTS = new Map(
  Object.entries(ENDINGS).flatMap(([condition, [holds, fails]]): [string, Value][] => {
    const truth = get(CONDITION[condition as Condition]);
    return [
      [holds, truth],
      [fails, i32.eqz(truth)],
    ];
  }),
);

export const conditional: Family = {};
for (const [ending, truth] of TESTS) {
  conditional[`set${ending}`] = (to, target) => to.write(target, fromTruth(truth));
  conditional[`cmov${ending}`] = (to, target, source) =>
    to.write(target, select(truth, to.read(source), to.read(target)));
}
