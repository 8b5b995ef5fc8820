// Takes a well-formed module apart, and puts it together again.
import { leb } from '../../link/wasm/encoding.ts';
import { concat, fromUtf8, utf8 } from '../bytes.ts';

const HEADER = Uint8Array.of(...utf8('\0asm'), 1, 0, 0, 0);
const FUNCTION_EXPORT = 0;

// prettier-ignore
export const SECTION_IDS = {
  custom: 0, type: 1, import: 2, function: 3, memory: 5, global: 6, export: 7, code: 10, data: 11,
} as const;

export interface Section {
  id: number;
  body: Uint8Array;
}

/** A LEB128 number, and the bytes after it. */
export function readNumber(bytes: Uint8Array): [number, Uint8Array] {
  const end = bytes.findIndex((byte) => byte < 0x80) + 1;
  const value = bytes.subarray(0, end).reduceRight((sum, byte) => sum * 0x80 + (byte & 0x7f), 0);
  return [value, bytes.subarray(end)];
}

/** Bytes that come after their length, and what follows them. */
export function readSized(bytes: Uint8Array): [Uint8Array, Uint8Array] {
  const [size, rest] = readNumber(bytes);
  return [rest.subarray(0, size), rest.subarray(size)];
}

export const writeNumber = (value: number): Uint8Array => Uint8Array.from(leb(value));
export const sized = (bytes: Uint8Array): Uint8Array => concat([writeNumber(bytes.length), bytes]);

/** The body of a section that is a list, with one more entry. */
export function withEntry(list: Uint8Array, ...entry: Uint8Array[]): Uint8Array {
  const [count, entries] = readNumber(list);
  return concat([writeNumber(count + 1), entries, ...entry]);
}

/** Each body is a view of `wasm`. */
export function sectionsOf(wasm: Uint8Array): Section[] {
  const sections: Section[] = [];
  for (let rest = wasm.subarray(HEADER.length); rest.length > 0;) {
    const [body, after] = readSized(rest.subarray(1));
    sections.push({ id: rest[0] as number, body });
    rest = after;
  }
  return sections;
}

export const sectionBytes = ({ id, body }: Section): Uint8Array =>
  concat([Uint8Array.of(id), sized(body)]);

export const moduleOf = (sections: Section[]): Uint8Array =>
  concat([HEADER, ...sections.map(sectionBytes)]);

/** A list that is missing is empty. */
export const bodyOf = (sections: Section[], id: number): Uint8Array =>
  sections.find((section) => section.id === id)?.body ?? Uint8Array.of(0);

/** Where the code starts in the module. A stack trace counts from the module's start. */
export const codeOffset = (wasm: Uint8Array): number =>
  bodyOf(sectionsOf(wasm), SECTION_IDS.code).byteOffset - wasm.byteOffset;

export function entriesOf<Entry>(
  list: Uint8Array,
  read: (bytes: Uint8Array) => [Entry, Uint8Array],
): Entry[] {
  const entries: Entry[] = [];
  for (let [left, rest] = readNumber(list); left > 0; left -= 1) {
    [entries[entries.length], rest] = read(rest);
  }
  return entries;
}

export interface ExportedFunction {
  name: string;
  /** Among the module's own functions. */
  position: number;
  /** The codes of its parameters' types, and of its results'. */
  type?: [Uint8Array, Uint8Array];
}

/** For a module that imports only functions. */
export function exportedFunctions(sections: Section[]): ExportedFunction[] {
  const [imported] = readNumber(bodyOf(sections, SECTION_IDS.import));
  const types = entriesOf<[Uint8Array, Uint8Array]>(bodyOf(sections, SECTION_IDS.type), (bytes) => {
    const [parameters, more] = readSized(bytes.subarray(1));
    const [results, rest] = readSized(more);
    return [[parameters, results], rest];
  });
  const typeIndexes = entriesOf(bodyOf(sections, SECTION_IDS.function), readNumber);
  return entriesOf<ExportedFunction[]>(bodyOf(sections, SECTION_IDS.export), (bytes) => {
    const [name, more] = readSized(bytes);
    const [index, rest] = readNumber(more.subarray(1));
    const position = index - imported;
    const entry = {
      name: fromUtf8(name) ?? '',
      position,
      type: types[typeIndexes[position] ?? -1],
    };
    return [more[0] === FUNCTION_EXPORT ? [entry] : [], rest];
  }).flat();
}
