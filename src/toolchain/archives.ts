// A Rust library is an `ar` archive of its metadata and its object files.

const MAGIC = '!<arch>\n';
const HEADER_BYTES = 60;
const SIZE_AT = 48;
export const METADATA_MEMBER = 'lib.rmeta/';

/** rustc generates code only against archives, but is content with one that has no objects. */
export function asRlib(metadata: Uint8Array): Uint8Array {
  const header = `${METADATA_MEMBER.padEnd(SIZE_AT)}${String(metadata.length).padEnd(10)}\`\n`;
  const rlib = new Uint8Array(
    MAGIC.length + HEADER_BYTES + metadata.length + (metadata.length % 2),
  );
  new TextEncoder().encodeInto(MAGIC + header, rlib);
  rlib.set(metadata, MAGIC.length + HEADER_BYTES);
  return rlib;
}

/** A long name is only a number here, such as `/0`. */
export function membersOf(rlib: Uint8Array): [name: string, bytes: Uint8Array][] {
  const members: [string, Uint8Array][] = [];
  for (let at = MAGIC.length; at + HEADER_BYTES <= rlib.length;) {
    const header = new TextDecoder().decode(rlib.subarray(at, (at += HEADER_BYTES)));
    const size = Number(header.slice(SIZE_AT, SIZE_AT + 10));
    members.push([header.slice(0, 16).trim(), rlib.subarray(at, at + size)]);
    at += size + (size % 2);
  }
  return members;
}
