// All that a compiled program can reach. src/guest/lab_libc/src/host.rs has the other side.
import type { Boundary } from '../../link/glue.ts';
import type { NumberType, Signature } from '../../link/unit.ts';

const gives = (...parameters: NumberType[]): Signature => ({ parameters, results: ['i64'] });
const does = (...parameters: NumberType[]): Signature => ({ parameters, results: [] });

export const PROGRAM_BOUNDARY = {
  exports: { run_program: does() },
  imports: {
    lab_check_in: gives(),
    host_end: does('i32', 'i32'),
    host_panicked: does(),
    host_arguments: gives('i32', 'i32'),
    host_random: does('i32', 'i32'),
    host_nanoseconds: gives('i32'),
    host_sleep: does('i64'),

    host_open: gives('i32', 'i32', 'i32'),
    host_close: gives('i32'),
    host_read: gives('i32', 'i32', 'i32'),
    host_write: gives('i32', 'i32', 'i32'),
    host_seek: gives('i32', 'i64', 'i32'),
    host_resize: gives('i32', 'i64'),
    host_describe: gives('i32'),
    host_make_folder: gives('i32'),
    host_remove: gives('i32', 'i32'),
    host_rename: gives('i32', 'i32'),
    host_enter: gives('i32'),
    host_resolve: gives('i32', 'i32', 'i32'),
  },
} as const satisfies Boundary;

/** The values of `End`, in order. */
export const ENDS = ['exit', 'abort', 'memory', 'deadlock', 'backtrace'] as const;
