import { messageOf } from '../../common/problem.ts';
import { formatSize } from '../../common/text.ts';
import type { LimitCause } from '../../toolchain/types.ts';
import type { CallOutcome, Death } from '../engine.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';

/** What the module looked like when it trapped. */
export interface Wreck {
  /** Whether the stack pointer had run down to address zero, or past it. */
  stackSpent: boolean;
  /** How much the memory grew during the call. */
  grownBytes: number;
}

/** Rust's functions for a failed allocation, as they appear in a stack trace. */
const ALLOCATION_FAILED = /rust_oom|alloc_error|__rg_oom/;

const atLimit = (limit: LimitCause, message: string): Death => ({
  kind: 'died',
  cause: 'limit',
  limit,
  message,
});

export const STACK_OVERFLOW = atLimit(
  'stack',
  'Stack overflow: the calls went too deep. Look for a function that calls itself and never stops.',
);
export const OUT_OF_MEMORY = atLimit(
  'memory',
  `The nucleus ran out of memory: the limit is ${formatSize(NUCLEUS_LIMITS.wasmMemoryBytes)}. Look for a collection that only grows.`,
);
export const DEADLOCK = atLimit(
  'deadlock',
  'Deadlock: the nucleus waits for another thread, and it has only one. Look for a lock that is taken twice, or that was held at a panic.',
);

/** Whether an error's message says that the JavaScript engine's own stack ran out. */
export const isTooDeep = (message: string): boolean =>
  /call stack|too much recursion/i.test(message);

/** A trap in plain words. Cargo's build says nothing as it aborts, so the cause is inferred. */
export function outcomeOfTrap(error: unknown, { stackSpent, grownBytes }: Wreck): CallOutcome {
  const message = messageOf(error);
  if (stackSpent || isTooDeep(message)) return STACK_OVERFLOW;
  const trace = (error instanceof Error && error.stack) || '';
  // A stripped module has no names. A vector that doubles fails with half of the memory in use.
  if (ALLOCATION_FAILED.test(trace) || grownBytes >= NUCLEUS_LIMITS.wasmMemoryBytes / 2) {
    return OUT_OF_MEMORY;
  }
  return {
    kind: 'panicked',
    message: /unreachable/i.test(message)
      ? 'a .wasm does not say why. Run its source to see the message and the line.'
      : `it trapped (${message}).`,
  };
}
