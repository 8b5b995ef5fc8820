// What a translated function keeps in WebAssembly locals. Each has a number below 64.
import { TYPE } from '../wasm/opcodes.ts';
import { Value } from '../wasm/values.ts';

/** 0 to 15 are the general registers, in the processor's own order. */
export const [RAX, RCX, RDX, RBX, RSP, RBP, RSI, RDI, R8, R9] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

/**
 * In place of the flags stand the eight conditions that can be asked of them. So `cmp` and `jl`
 * become one comparison, and no flag is computed on the way.
 */
export const CONDITION = {
  overflow: 16,
  below: 17,
  equal: 18,
  belowOrEqual: 19,
  sign: 20,
  parity: 21,
  less: 22,
  lessOrEqual: 23,
} as const;
export type Condition = keyof typeof CONDITION;

/** Integers that one instruction needs for a moment. */
export const SCRATCH = [24, 25, 26, 27, 28, 29];
/** Which block a jump with many targets goes to. */
export const CHOICE = 30;
/** When a function that is still in a loop calls itself anew. See reentry.ts. */
export const DEADLINE = 31;
/** xmm0. The other fifteen follow. */
export const XMM = 32;

export function typeOf(variable: number): number {
  if (variable >= XMM) return TYPE.v128;
  return variable >= CONDITION.overflow && variable <= CONDITION.lessOrEqual ? TYPE.i32 : TYPE.i64;
}

export function get(variable: number): Value {
  const value = new Value([]);
  value.variable = variable;
  value[variable < 32 ? 'low' : 'high'] = 1 << variable;
  return value;
}

export class Variables {
  low = 0;
  high = 0;

  static of(...variables: number[]): Variables {
    const set = new Variables();
    for (const variable of variables) set.add(variable);
    return set;
  }

  has(variable: number): boolean {
    return ((variable < 32 ? this.low : this.high) & (1 << variable)) !== 0;
  }

  add(variable: number): void {
    if (variable < 32) this.low |= 1 << variable;
    else this.high |= 1 << variable;
  }

  delete(variable: number): void {
    if (variable < 32) this.low &= ~(1 << variable);
    else this.high &= ~(1 << variable);
  }

  /** Adds another set, or what a value reads. Says whether any of it was new. */
  addAll({ low, high }: Variables | Value): boolean {
    const grows = (low & ~this.low) !== 0 || (high & ~this.high) !== 0;
    this.low |= low;
    this.high |= high;
    return grows;
  }

  copy(): Variables {
    const copy = new Variables();
    copy.addAll(this);
    return copy;
  }
}
