// Assembles tiny modules, so that the .wasm engine is tested without Rust.
import { utf8 } from '../../src/nucleus/bytes.ts';

type Code = number[];

/** LEB128 in its signed form, which is also a valid unsigned one for what is not negative. */
function leb(value: number): Code {
  const [low, rest] = [value & 0x7f, value >> 7];
  return rest === (low & 0x40 ? -1 : 0) ? [low] : [low | 0x80, ...leb(rest)];
}

const sized = (bytes: Code): Code => [...leb(bytes.length), ...bytes];
const list = (items: Code[]): Code => [...leb(items.length), ...items.flat()];
const name = (text: string): Code => sized([...utf8(text)]);
const section = (id: number, items: Code[]): Code => [id, ...sized(list(items))];

const I32 = 0x7f;
const END = 0x0b;

export const op = {
  trap: [0x00],
  drop: [0x1a],
  i32: (...values: number[]): Code => values.flatMap((value) => [0x41, ...leb(value)]),
  /** The pointer and the length that an entry point is given. */
  payload: [0x20, 0, 0x20, 1],
  /** Imports are numbered first, then the module's own functions. */
  call: (index: number): Code => [0x10, index],
  forever: (...body: Code[]): Code => [0x03, 0x40, ...body.flat(), 0x0c, 0, END],
  trapIfTrue: [0x04, 0x40, 0x00, END],
  equal: [0x46],
  grow: [0x40, 0],
  /** Takes a frame of this size from the stack and writes to it. */
  frame: (bytes: number): Code => [
    0x23,
    0,
    ...op.i32(bytes),
    0x6b,
    0x24,
    0,
    0x23,
    0,
    0x41,
    0,
    0x36,
    0,
    0,
  ],
  /** Results that the module holds ready. `buffer` returns the bytes from `BUFFER` on. */
  returnUnit: [0x41, ...leb(65_536)],
  returnNone: [0x41, ...leb(65_544)],
  returnBuffer: [0x41, ...leb(65_552)],
};

export const BUFFER = 65_558;
const DATA = [2, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 6, 0, 0, 0, 1, 16];

interface Parts {
  /** The number of parameters, by `module.name`. */
  imports?: Record<string, number>;
  /** Entry points by export name. */
  functions: Record<string, Code[]>;
  pages?: number;
  exportMemory?: boolean;
}

export function assemble({ imports = {}, functions, pages = 4, exportMemory = true }: Parts) {
  const signatures = [0, 1, 2, 3, 4, 5].map((arity) => [
    0x60,
    ...sized(Array(arity).fill(I32)),
    1,
    I32,
  ]);
  const imported = Object.entries(imports).map(([path, arity]) => [
    ...path.split('.').flatMap(name),
    0,
    arity,
  ]);
  const exported = Object.keys(functions).map((key, at) => [...name(key), 0, imported.length + at]);
  return Uint8Array.from([
    ...utf8('\0asm\x01\0\0\0'),
    ...section(1, signatures),
    ...section(2, imported),
    ...section(
      3,
      exported.map(() => [2]),
    ),
    ...section(5, [[0, ...leb(pages)]]),
    ...section(6, [[I32, 1, ...op.i32(65_536), END]]),
    ...section(7, exportMemory ? [...exported, [...name('memory'), 2, 0]] : exported),
    ...section(
      10,
      Object.values(functions).map((body) => sized([0, ...body.flat(), END])),
    ),
    ...section(11, [[0, ...op.i32(65_536), END, ...sized(DATA)]]),
  ]);
}

export const WASM_WORKER = new URL('../../src/nucleus/wasm/wasm-worker.ts', import.meta.url);
