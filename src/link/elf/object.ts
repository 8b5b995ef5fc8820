// Reads the tables of a 64-bit ELF object file.
import { LinkError } from '../unit.ts';

export const RELOCATION = {
  pointer: 1,
  pc32: 2,
  plt32: 4,
  got: 9,
  tlsGd: 19,
  tlsLd: 20,
  tlsOffset: 21,
};

export interface ElfSymbol {
  name: string;
  kind: 'function' | 'section' | 'other';
  binding: 'local' | 'global' | 'weak';
  hidden: boolean;
  /** Absent where another object defines the symbol. */
  section?: ElfSection;
  offset: number;
  size: number;
}

export interface Relocation {
  at: number;
  type: number;
  symbol: ElfSymbol;
  addend: number;
}

export interface ElfSection {
  name: string;
  /** `other` is what a running program does not have, such as debugging information. */
  kind: 'code' | 'data' | 'other';
  bytes: Uint8Array;
  alignment: number;
  /** In order of their places. */
  relocations: Relocation[];
}

export interface ElfObject {
  sections: ElfSection[];
  symbols: ElfSymbol[];
}

const MAGIC = 0x7f454c46;
const X86_64 = 62;
const SECTION_TYPE = { symbols: 2, relocations: 4, zeros: 8 };
const FLAG = { loaded: 2, executable: 4 };
const ENTRY_BYTES = { section: 64, symbol: 24, relocation: 24 };
/** A section number that does not fit the file's header. */
const ELSEWHERE = 0xffff;

const decoder = new TextDecoder();

export const textAt = (bytes: Uint8Array, at: number): string =>
  decoder.decode(bytes.subarray(at, bytes.indexOf(0, at)));

export function readObject(file: Uint8Array): ElfObject {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const i64 = (at: number): number => u32(at) + view.getInt32(at + 4, true) * 2 ** 32;
  if (view.getUint32(0) !== MAGIC || u16(0x12) !== X86_64)
    throw new LinkError('it is not an x86-64 object');
  if (u16(0x3e) === ELSEWHERE || u16(0x3c) === 0) throw new LinkError('it has too many sections');

  const entries = (start: number, count: number, step: number): number[] =>
    Array.from({ length: count }, (_, index) => start + index * step);
  const headers = entries(i64(0x28), u16(0x3c), ENTRY_BYTES.section).map((at) => ({
    nameAt: u32(at),
    type: u32(at + 4),
    flags: u32(at + 8),
    start: i64(at + 24),
    size: i64(at + 32),
    link: u32(at + 40),
    info: u32(at + 44),
    alignment: i64(at + 48),
  }));
  const nameIn = (table: number, at: number): string =>
    textAt(file, (headers[table]?.start ?? 0) + at);

  const sections = headers.map(({ nameAt, type, flags, start, size, alignment }): ElfSection => {
    const name = nameIn(u16(0x3e), nameAt);
    const loaded = flags & FLAG.loaded && !/^\.(eh_frame|gcc_except_table)/.test(name);
    return {
      name,
      kind: flags & FLAG.executable ? 'code' : loaded ? 'data' : 'other',
      bytes:
        type === SECTION_TYPE.zeros ? new Uint8Array(size) : file.subarray(start, start + size),
      alignment: Math.max(1, alignment),
      relocations: [],
    };
  });

  const symbols = headers
    .filter(({ type }) => type === SECTION_TYPE.symbols)
    .flatMap(({ start, size, link }) =>
      entries(start, size / ENTRY_BYTES.symbol, ENTRY_BYTES.symbol).map((at): ElfSymbol => {
        const info = view.getUint8(at + 4);
        return {
          name: nameIn(link, u32(at)),
          kind: (info & 15) === 2 ? 'function' : (info & 15) === 3 ? 'section' : 'other',
          binding: info >> 4 === 0 ? 'local' : info >> 4 === 2 ? 'weak' : 'global',
          hidden: view.getUint8(at + 5) !== 0,
          section: u16(at + 6) === 0 ? undefined : sections[u16(at + 6)],
          offset: i64(at + 8),
          size: i64(at + 16),
        };
      }),
    );

  for (const { type, start, size, info } of headers) {
    const section = sections[info];
    if (type !== SECTION_TYPE.relocations || !section) continue;
    section.relocations = entries(start, size / ENTRY_BYTES.relocation, ENTRY_BYTES.relocation)
      .map((at) => {
        const symbol = symbols[u32(at + 12)];
        if (!symbol) throw new LinkError(`a relocation of ${section.name} has no symbol`);
        return { at: i64(at), type: u32(at + 8), symbol, addend: i64(at + 16) };
      })
      .sort((first, second) => first.at - second.at);
  }
  return { sections, symbols };
}
