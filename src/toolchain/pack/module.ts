// Changes to the published compiler's WebAssembly. None of them touches what it computes.
import { CRASH, READ_BEGINS, READ_ENDS } from '../stderr.ts';

const HEADER_BYTES = 8;
const PAGE_BYTES = 65_536;
const SECTION = { memory: 5, code: 10 };
/** The places of WASI's functions among the module's imports. */
const IMPORT = { fd_filestat_get: 5, fd_read: 7, fd_write: 11 };

type Code = number[];

function readLeb(bytes: Buffer, start: number): { value: number; end: number } {
  let value = 0;
  for (let at = start, scale = 1; ; at += 1, scale *= 128) {
    const byte = bytes.readUInt8(at);
    value += (byte & 0x7f) * scale;
    if (byte < 0x80) return { value, end: at + 1 };
  }
}

/** In the signed form, a last byte of 0x40 or more would make the number negative. */
function leb(value: number | bigint, lastBelow = 0x80): Code {
  const rest = BigInt(value);
  return rest < lastBelow
    ? [Number(rest)]
    : [Number(rest & 0x7fn) | 0x80, ...leb(rest >> 7n, lastBelow)];
}

const i32 = (value: number): Code => [0x41, ...leb(value, 0x40)];
const i64 = (value: bigint): Code => [0x42, ...leb(value, 0x40)];
const i64Pair = (low: number, high: number): Code => i64((BigInt(high) << 32n) | BigInt(low));
const local = (index: number): Code => [0x20, index];
const call = (name: keyof typeof IMPORT): Code => [0x10, IMPORT[name]];
const I64_STORE = [0x37, 2, 0];
const I64_LOAD = [0x29, 2, 0];
const [I64_EQZ, I32_ADD, DROP, IF, END] = [[0x50], [0x6a], [0x1a], [0x04, 0x40], [0x0b]];
const code = (...instructions: Code[]): Buffer => Buffer.from(instructions.flat());

/** Changes the part that has its length written at `at`. */
function changeSized(whole: Buffer, at: number, change: (part: Buffer) => Buffer): Buffer {
  const { value, end } = readLeb(whole, at);
  const part = change(whole.subarray(end, end + value));
  const length = code(leb(part.length));
  return Buffer.concat([whole.subarray(0, at), length, part, whole.subarray(end + value)]);
}

function changeSection(module: Buffer, id: number, change: (section: Buffer) => Buffer): Buffer {
  let at = HEADER_BYTES;
  while (module.readUInt8(at) !== id) {
    const { value, end } = readLeb(module, at + 1);
    at = end + value;
  }
  return changeSized(module, at + 1, change);
}

/** Replaces instructions wherever they stand, which must be in exactly `places` places. */
function replaceCode(module: Buffer, from: Buffer, to: Buffer, places: number): Buffer {
  return changeSection(module, SECTION.code, (section) => {
    const found: { sizeAt: number; offset: number }[] = [];
    let sizeAt = readLeb(section, 0).end;
    for (let at = section.indexOf(from); at >= 0; at = section.indexOf(from, at + 1)) {
      let body = readLeb(section, sizeAt);
      while (body.end + body.value <= at) body = readLeb(section, (sizeAt = body.end + body.value));
      found.push({ sizeAt, offset: at - body.end });
    }
    if (found.length !== places) {
      throw new Error(
        `The compiler has ${from.toString('hex')} ${found.length} times, not ${places}.`,
      );
    }
    return found.reduceRight(
      (changed, { sizeAt, offset }) =>
        changeSized(changed, sizeAt, (body) =>
          Buffer.concat([body.subarray(0, offset), to, body.subarray(offset + from.length)]),
        ),
      section,
    );
  });
}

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
      ...[i32(FILE_SIZE), I64_LOAD, I64_EQZ, IF],
      ...[i32(TEXT), i64(Buffer.from(eightBytes).readBigUInt64LE()), I64_STORE],
      ...[i32(VECTOR), i64Pair(TEXT, 8), I64_STORE],
      ...[i32(STDERR), i32(VECTOR), i32(1), i32(WRITTEN), call('fd_write'), DROP],
      END,
    );
  const askSize = code(file, i32(FILE_STATUS), call('fd_filestat_get'), DROP);
  const read = code(file, local(2), i32(1), local(3), i32(12), I32_ADD, call('fd_read'));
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
