// As much of WebAssembly's binary format as it takes to change a few instructions in a module.

const HEADER_BYTES = 8;
export const SECTION = { memory: 5, code: 10 };

export type PatchCode = number[];

export function readLeb(bytes: Buffer, start: number): { value: number; end: number } {
  let value = 0;
  for (let at = start, scale = 1; ; at += 1, scale *= 128) {
    const byte = bytes.readUInt8(at);
    value += (byte & 0x7f) * scale;
    if (byte < 0x80) return { value, end: at + 1 };
  }
}

export function leb(value: number | bigint, signed = false): PatchCode {
  const rest = BigInt(value);
  const low = Number(rest & 0x7fn);
  const last = signed ? rest >= -0x40n && rest < 0x40n : rest < 0x80n;
  return last ? [low] : [low | 0x80, ...leb(rest >> 7n, signed)];
}

export const i32 = (value: number): PatchCode => [0x41, ...leb(value, true)];
export const i64 = (value: bigint): PatchCode => [0x42, ...leb(BigInt.asIntN(64, value), true)];
export const i64Pair = (low: number, high: number): PatchCode =>
  i64((BigInt(high) << 32n) | BigInt(low));
export const local = (index: number): PatchCode => [0x20, index];
export const call = (index: number): PatchCode => [0x10, ...leb(index)];
export const i32Load = (offset: number): PatchCode => [0x28, 2, ...leb(offset)];
export const i32Store = (offset: number): PatchCode => [0x36, 2, ...leb(offset)];
export const i64Load = (offset: number): PatchCode => [0x29, 2, ...leb(offset)];
export const I64_STORE = [0x37, 2, 0];
export const IF = [0x04, 0x40];
export const END = [0x0b];
export const DROP = [0x1a];
export const UNREACHABLE = [0x00];
export const I32_EQZ = [0x45];
export const I32_EQ = [0x46];
export const I64_EQZ = [0x50];
export const I64_EQ = [0x51];
export const I32_ADD = [0x6a];
export const I32_SUB = [0x6b];
export const I32_MUL = [0x6c];
export const I32_AND = [0x71];
export const I32_SHL = [0x74];
export const code = (...instructions: PatchCode[]): Buffer => Buffer.from(instructions.flat());

/** Changes the part that has its length written at `at`. */
function changeSized(whole: Buffer, at: number, change: (part: Buffer) => Buffer): Buffer {
  const { value, end } = readLeb(whole, at);
  const part = change(whole.subarray(end, end + value));
  const length = code(leb(part.length));
  return Buffer.concat([whole.subarray(0, at), length, part, whole.subarray(end + value)]);
}

export function changeSection(
  module: Buffer,
  id: number,
  change: (section: Buffer) => Buffer,
): Buffer {
  let at = HEADER_BYTES;
  while (module.readUInt8(at) !== id) {
    const { value, end } = readLeb(module, at + 1);
    at = end + value;
  }
  return changeSized(module, at + 1, change);
}

/** Replaces instructions wherever they stand, which must be in exactly `places` places. */
export function replaceCode(module: Buffer, from: Buffer, to: Buffer, places: number): Buffer {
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
