// Compiled code has no threads, and a program that could start one is not linked. Every tokio
// runtime could, for its blocking work, so one that will not has to be told apart by its text.
import type { Crate } from '../types.ts';

const STARTS_THREAD =
  /\bthread::|\bspawn_blocking\b|multi_thread\b|\bRuntime::new\b|\bmain\s*(\]|\(\s*worker)/;
const THREAD_FUNCTIONS = [
  ...[
    'create',
    'join',
    'detach',
    'attr_init',
    'attr_getguardsize',
    'attr_setstacksize',
    'setname_np',
  ].map((name) => `pthread_${name}`),
  'prctl',
  'dlsym',
];

/** The C functions that may be linked as traps. After a trap, the interpreter runs the program. */
export function neverCalled({ files }: Crate): string[] {
  const text = Object.values(files).join('\n');
  const isSingle =
    /\btokio\b/.test(text) && /current_thread\b/.test(text) && !STARTS_THREAD.test(text);
  return isSingle ? THREAD_FUNCTIONS : [];
}
