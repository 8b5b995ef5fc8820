// Has the interpreter take a few of std's function bodies from src/guest/lab_shortcuts, whenever
// that crate is linked. Every number here belongs to the pinned compiler; docs/toolchain.md says
// how to find them in another.
import {
  END,
  I32_ADD,
  I32_AND,
  I32_EQ,
  I32_MUL,
  I32_SUB,
  I64_EQ,
  IF,
  type PatchCode,
} from './wasm.ts';
import { call, code, i32, i32Load, i32Store, i64, i64Load, local, replaceCode } from './wasm.ts';

/** The definition index of each function of std's, in the order of their stand-ins. */
const REPLACED = {
  '<Stdout as Write>::write_fmt': 3336,
  'sys::init': 10639,
  'guard::init': 10580,
};
/** The crate's root, its prelude and its `extern crate std` come first. */
const FIRST_STAND_IN = 3;

/** Hashes of a crate's name and the compiler's version, so editing the crate does not change one. */
const STABLE_ID = { std: 0xc12f3bd281f8734en, shortcuts: 0x710def19aa76177bn };
const STABLE_ID_AT = 144;

/** What a function that decodes a library's MIR has in its stack frame, by offset. */
const FRAME = { result: 40, crates: 48, index: 92, crate: 96 };
const GET_CRATE_DATA = 50140;

const frame = local(3);
const read = (slot: number): PatchCode => [...frame, ...i32Load(slot)];
const write = (slot: number, value: PatchCode): PatchCode => [
  ...frame,
  ...value,
  ...i32Store(slot),
];

/** Crates named by `--extern force:` are loaded last, in alphabetical order. */
const lastCrate = [read(FRAME.crates), i32Load(8), i32(1), I32_SUB].flat();

function hasId(crate: PatchCode, id: bigint): PatchCode {
  const data = [read(FRAME.crates), i32Load(4), crate, i32(4), I32_MUL, I32_ADD, i32Load(0)];
  return [...data, i64Load(STABLE_ID_AT), i64(id), I64_EQ].flat();
}

const fromStd = hasId(read(FRAME.crate), STABLE_ID.std);
const shortcutsLinked = hasId(lastCrate, STABLE_ID.shortcuts);

function redirect(index: number, position: number): PatchCode {
  return [
    ...[read(FRAME.index), i32(index), I32_EQ, IF],
    ...[fromStd, shortcutsLinked, I32_AND, IF],
    ...[write(FRAME.crate, lastCrate), write(FRAME.index, i32(FIRST_STAND_IN + position))],
    ...[END, END],
  ].flat();
}

export function withShortcuts(module: Buffer): Buffer {
  const findCrate = code(
    ...[frame, i32(FRAME.result), I32_ADD, read(FRAME.crates), read(FRAME.crate)],
    call(GET_CRATE_DATA),
  );
  const redirected = Buffer.concat([code(...Object.values(REPLACED).map(redirect)), findCrate]);
  // Three decoders start alike: of bodies, of their constants, and of bodies to run at compile time.
  return replaceCode(module, findCrate, redirected, 3);
}
