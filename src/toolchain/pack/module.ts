// Changes to the published compiler's WebAssembly. None of them touches what it computes.
import { CRASH, READ_BEGINS, READ_ENDS } from '../stderr.ts';
import { DROP, END, I32_ADD, I64_EQZ, I64_STORE, IF, SECTION } from './wasm.ts';
import { call, code, i32, i64, i64Load, i64Pair, leb, local } from './wasm.ts';
import { changeSection, readLeb, replaceCode } from './wasm.ts';

const PAGE_BYTES = 65_536;
/** The places of WASI's functions among the module's imports. */
const IMPORT = { fd_filestat_get: 5, fd_read: 7, fd_write: 11 };

/** Gives the module's one memory a maximum, so that endless allocation fails early. */
export function withMemoryMaximum(module: Buffer, bytes: number): Buffer {
  return changeSection(module, SECTION.memory, (section) =>
    code([1, 1], leb(readLeb(section, 2).value), leb(bytes / PAGE_BYTES)),
  );
}

/** As published, the allocator grows the memory a page at a time, and each growth is slow. */
export function withGrowthStep(module: Buffer, bytes: number): Buffer {
  const setPageAndStep = (step: number): Buffer => code(i64Pair(PAGE_BYTES, step), I64_STORE);
  return replaceCode(module, setPageAndStep(PAGE_BYTES), setPageAndStep(bytes), 2);
}

/**
 * Wasmer does not tell when a process waits for input, so the compiler says it on stderr. Input is
 * known by its size of 0, since Wasmer calls /dev/stdin a regular file.
 */
export function withReadMarks(module: Buffer): Buffer {
  const STDERR = 2;
  // The far end of the stack, which is reached only by a compiler that is about to crash.
  const [VECTOR, TEXT, WRITTEN, FILE_STATUS, FILE_SIZE] = [8, 16, 24, 32, 64];
  const file = local(1);
  const mark = (eightBytes: string): Buffer =>
    code(
      ...[i32(FILE_SIZE), i64Load(0), I64_EQZ, IF],
      ...[i32(TEXT), i64(Buffer.from(eightBytes).readBigUInt64LE()), I64_STORE],
      ...[i32(VECTOR), i64Pair(TEXT, 8), I64_STORE],
      ...[i32(STDERR), i32(VECTOR), i32(1), i32(WRITTEN), call(IMPORT.fd_write), DROP],
      END,
    );
  const askSize = code(file, i32(FILE_STATUS), call(IMPORT.fd_filestat_get), DROP);
  const read = code(file, local(2), i32(1), local(3), i32(12), I32_ADD, call(IMPORT.fd_read));
  const marked = Buffer.concat([askSize, mark(READ_BEGINS), read, mark(READ_ENDS)]);
  return replaceCode(module, read, marked, 1);
}

/** A compiler that panics or runs out of memory would say so in the very words of a program. */
export function withCrashMarks(module: Buffer): Buffer {
  const marked = Buffer.from(module);
  for (const words of ["thread '' panicked at ", 'memory allocation of  bytes failed']) {
    let at = module.indexOf(words);
    if (at < 0) throw new Error(`The compiler does not have the words "${words}".`);
    for (; at >= 0; at = module.indexOf(words, at + 1)) marked.write(CRASH, at);
  }
  return marked;
}
