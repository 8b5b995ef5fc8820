// Fits the published compiler and libraries to running in a page.

const AR_MAGIC_BYTES = 8;
const AR_HEADER_BYTES = 60;
const WASM_HEADER_BYTES = 8;
const WASM_MEMORY_SECTION = 5;
const WASM_PAGE_BYTES = 65_536;

function archiveMember(archive: Buffer, wanted: string): Buffer {
  let at = AR_MAGIC_BYTES;
  while (at + AR_HEADER_BYTES <= archive.length) {
    const name = archive.toString('latin1', at, at + 16).trim();
    const size = Number(archive.toString('latin1', at + 48, at + 58));
    const body = at + AR_HEADER_BYTES;
    if (name === `${wanted}/`) return archive.subarray(body, body + size);
    at = body + size + (size % 2);
  }
  throw new Error(`The library archive has no member named ${wanted}.`);
}

function elfSection(elf: Buffer, wanted: string): Buffer {
  const table = Number(elf.readBigUInt64LE(0x28));
  const entryBytes = elf.readUInt16LE(0x3a);
  const sections = Array.from({ length: elf.readUInt16LE(0x3c) }, (_, index) => {
    const header = table + index * entryBytes;
    const start = Number(elf.readBigUInt64LE(header + 0x18));
    const size = Number(elf.readBigUInt64LE(header + 0x20));
    return { nameAt: elf.readUInt32LE(header), bytes: elf.subarray(start, start + size) };
  });
  const names = sections[elf.readUInt16LE(0x3e)]?.bytes;
  const found = sections.find(
    ({ nameAt }) => names?.toString('latin1', nameAt, names.indexOf(0, nameAt)) === wanted,
  );
  if (!found) throw new Error(`The library has no section named ${wanted}.`);
  return found.bytes;
}

/** The crate metadata inside an `.rlib`. Nothing is linked, so the machine code can go. */
export function metadataOf(rlib: Buffer): Buffer {
  return elfSection(archiveMember(rlib, 'lib.rmeta'), '.rmeta');
}

function readLeb(bytes: Buffer, start: number): { value: number; end: number } {
  let value = 0;
  for (let at = start, scale = 1; ; at += 1, scale *= 128) {
    const byte = bytes.readUInt8(at);
    value += (byte & 0x7f) * scale;
    if (byte < 0x80) return { value, end: at + 1 };
  }
}

function leb(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...leb(value >>> 7)];
}

/** Gives the module's one memory a maximum, so that endless allocation fails early. */
export function withMemoryMaximum(module: Buffer, bytes: number): Buffer {
  for (let at = WASM_HEADER_BYTES; at < module.length;) {
    const size = readLeb(module, at + 1);
    const next = size.end + size.value;
    if (module[at] === WASM_MEMORY_SECTION) {
      const minimum = readLeb(module, size.end + 2).value;
      const body = [1, 1, ...leb(minimum), ...leb(bytes / WASM_PAGE_BYTES)];
      const section = Buffer.from([WASM_MEMORY_SECTION, ...leb(body.length), ...body]);
      return Buffer.concat([module.subarray(0, at), section, module.subarray(next)]);
    }
    at = next;
  }
  throw new Error('The compiler module has no memory section.');
}

/**
 * Where the C allocator sets itself up, `i64.const` and `i64.store` give it its page size and, in the
 * high half, the step in which it grows the memory. Any step from 64 KiB to 4 MiB takes eight bytes.
 */
function growthSetting(stepBytes: number): Buffer {
  const value = (BigInt(stepBytes) << 32n) | BigInt(WASM_PAGE_BYTES);
  const digits = Array.from({ length: 8 }, (_, at) => Number((value >> BigInt(7 * at)) & 0x7fn));
  return Buffer.from([
    0x42,
    ...digits.map((digit, at) => (at < 7 ? digit | 0x80 : digit)),
    0x37,
    2,
    0,
  ]);
}

/** As published, the compiler grows its memory a page at a time, and a browser is slow to do each. */
export function withGrowthStep(module: Buffer, stepBytes: number): Buffer {
  const published = growthSetting(WASM_PAGE_BYTES);
  const patched = Buffer.from(module);
  let at = module.indexOf(published);
  if (at < 0)
    throw new Error('The compiler module does not set up the allocator that was expected.');
  for (; at >= 0; at = module.indexOf(published, at + 1))
    growthSetting(stepBytes).copy(patched, at);
  return patched;
}
