// Some browsers, those of phones above all, refuse the memory that Wasmer needs. Wasmer then fails
// with "unreachable", or hangs, so the question is put to the browser first.
import { Problem } from '../common/problem.ts';

const PAGE_BYTES = 65_536;
/** Wasmer reserves addresses for this much, shared between its threads. */
const RESERVED_BYTES = 4 * 1024 ** 3;
/** Hello world compiles with this much, and hangs with 250 MiB. */
const NEEDED_BYTES = 320 * 1024 ** 2;

export const MEMORY_REFUSED =
  'This browser refused the memory that the compiler needs, as those of phones and tablets often do. To run code, open this page on a computer.';

/** Pages that are never touched cost nothing, and are collected before a later request is refused. */
export function requireMemory(): void {
  const [initial, maximum] = [NEEDED_BYTES / PAGE_BYTES, RESERVED_BYTES / PAGE_BYTES];
  try {
    new WebAssembly.Memory({ initial, maximum, shared: true });
  } catch {
    throw new Problem(MEMORY_REFUSED, '');
  }
}
