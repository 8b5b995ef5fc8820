// Trims the published libraries to what the interpreter reads.

const AR_MAGIC_BYTES = 8;
const AR_HEADER_BYTES = 60;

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
