// A function between x86 and WebAssembly: blocks of statements over the variables of variables.ts.
import type { Value } from '../wasm/values.ts';
import type { Condition } from './variables.ts';

export interface Assignment {
  kind: 'assign';
  /** The offset of the instruction that it came from. */
  at: number;
  /** The variables that take what the value gives. */
  to: number[];
  value: Value;
  /** Set if it has to run even when nothing reads those. */
  effect?: boolean;
  /** Set for a store of a whole register, which is needless if the function never set it. */
  saves?: number;
}

/** Gives a condition as an instruction leaves it. It is asked only for those that are used. */
export type Conditions = (condition: Condition) => Value;

export type Statement =
  | Assignment
  | { kind: 'conditions'; at: number; conditions: Conditions }
  /** A tail call leaves no return address on the stack. */
  | { kind: 'call'; at: number; callee: Value; tail?: boolean };

export interface BasicBlock<Step = Statement> {
  at: number;
  statements: Step[];
  /**
   * `jump` has one target. `branch` takes its first if `value` holds, else its second. `table` takes
   * the one that `value` counts to. `return` gives `value`.
   */
  exit: 'jump' | 'branch' | 'table' | 'return' | 'trap';
  value?: Value;
  targets: BasicBlock<Step>[];
}

export const assign = (at: number, to: number, value: Value): Assignment => ({
  kind: 'assign',
  at,
  to: [to],
  value,
});

export const perform = (at: number, value: Value): Assignment => ({
  kind: 'assign',
  at,
  to: [],
  value,
  effect: true,
});

/** Each block comes before those it leads to, loops aside. `within` says which edges count. */
export function inOrder<Step>(
  entry: BasicBlock<Step>,
  within: (block: BasicBlock<Step>) => boolean = () => true,
): BasicBlock<Step>[] {
  const seen = new Set([entry]);
  const finished: BasicBlock<Step>[] = [];
  const path = [{ block: entry, visited: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const target = top.block.targets[top.visited++];
    if (!target) {
      finished.push(top.block);
      path.pop();
    } else if (!seen.has(target) && within(target)) {
      seen.add(target);
      path.push({ block: target, visited: 0 });
    }
  }
  return finished.reverse();
}
