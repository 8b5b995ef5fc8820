// Wasmer does not tell what a process is doing, so the compiler is changed to say it on stderr.
import { MARK } from '../stderr.ts';
import { DROP, END, I32_ADD, I32_AND, I32_EQZ, I32_SHL, I64_EQZ, I64_STORE } from './wasm.ts';
import { call, code, i32, i32Load, i32Store, i64, i64Load, i64Pair, local } from './wasm.ts';
import { IF, UNREACHABLE, replaceCode, type PatchCode } from './wasm.ts';

/** The places of WASI's functions among the module's imports. */
const IMPORT = { fd_filestat_get: 5, fd_read: 7, fd_write: 11, poll_oneoff: 21, proc_exit: 29 };
const STDERR = 2;
// The far end of the stack, which is reached only by a compiler that is about to crash.
const [VECTOR, TEXT, WRITTEN, FILE_STATUS, FILE_SIZE] = [8, 16, 24, 32, 64];

const hold = (eightBytes: string): PatchCode =>
  [i32(TEXT), i64(Buffer.from(eightBytes).readBigUInt64LE()), I64_STORE].flat();
const send = [
  ...[i32(VECTOR), i64Pair(TEXT, 8), I64_STORE],
  ...[i32(STDERR), i32(VECTOR), i32(1), i32(WRITTEN), call(IMPORT.fd_write), DROP],
].flat();
const mark = (eightBytes: string): PatchCode => [...hold(eightBytes), ...send];

/** Input is known by its size of 0, since Wasmer calls /dev/stdin a regular file. */
function withReadMarks(module: Buffer): Buffer {
  const file = local(1);
  const bytesRead = [local(3), i32(12), I32_ADD].flat();
  const ifInput = (...body: PatchCode[]): PatchCode =>
    [i32(FILE_SIZE), i64Load(0), I64_EQZ, IF, ...body, END].flat();
  const read = [file, local(2), i32(1), bytesRead, call(IMPORT.fd_read)];
  const marked = code(
    ...[file, i32(FILE_STATUS), call(IMPORT.fd_filestat_get), DROP],
    ifInput(mark(MARK.reading)),
    ...read,
    ifInput(hold(MARK.read), bytesRead, i32Load(0), I32_EQZ, IF, hold(MARK.readNothing), END, send),
  );
  return replaceCode(module, code(...read), marked, 1);
}

function withSleepMarks(module: Buffer): Buffer {
  const sleep = [i32(1), local(1), i32(12), I32_ADD, call(IMPORT.poll_oneoff)];
  const marked = code(mark(MARK.sleeping), ...sleep, mark(MARK.awake));
  return replaceCode(module, code(...sleep), marked, 1);
}

/** Each half of the status's byte is added to one of the mark's two letters. */
function withExitMark(module: Buffer): Buffer {
  const status = local(0);
  const exit = [status, call(IMPORT.proc_exit), UNREACHABLE];
  const nibbles = [
    ...[status, i32(0xf0), I32_AND, i32(4), I32_SHL],
    ...[status, i32(0x0f), I32_AND, i32(16), I32_SHL, I32_ADD],
  ];
  const fill = [i32(TEXT), i32(TEXT), i32Load(4), ...nibbles, I32_ADD, i32Store(4)];
  return replaceCode(
    module,
    code(...exit),
    code(hold(`${MARK.exit}AA\n`), ...fill, send, ...exit),
    1,
  );
}

/** A compiler that panics or runs out of memory would say so in the very words of a program. */
function withCrashMarks(module: Buffer): Buffer {
  const marked = Buffer.from(module);
  for (const words of ["thread '' panicked at ", 'memory allocation of  bytes failed']) {
    let at = module.indexOf(words);
    if (at < 0) throw new Error(`The compiler does not have the words "${words}".`);
    for (; at >= 0; at = module.indexOf(words, at + 1)) marked.write(MARK.crash, at);
  }
  return marked;
}

export const withMarks = (module: Buffer): Buffer =>
  withCrashMarks(withExitMark(withSleepMarks(withReadMarks(module))));
