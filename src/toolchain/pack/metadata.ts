// As much of this compiler's `.rmeta` format as it takes to find a library's definitions by name
// and change how they are marked. Every change is made in place, so nothing moves.
import { changeSection, leb, readLeb } from './wasm.ts';

const DATA_SECTION = 11;

/** The names that the compiler knows from the start. Metadata gives these by their number. */
export function builtInNames(module: Buffer): string[] {
  const memory = Buffer.alloc(16 * 1024 ** 2);
  changeSection(module, DATA_SECTION, (section) => {
    for (let at = readLeb(section, 0).end; at < section.length;) {
      // A segment is `0 i32.const ADDRESS end LENGTH BYTES`.
      const address = readLeb(section, at + 2);
      const length = readLeb(section, address.end + 1);
      at = length.end + length.value;
      section.copy(memory, address.value, length.end, at);
    }
    return section;
  });
  // They are an array of (address, length), whose second is `{{root}}`.
  const second = Buffer.from(Uint32Array.of(memory.indexOf('{{root}}'), 8).buffer);
  const names = [''];
  for (let at = memory.indexOf(second); names.at(-1) !== '9'; at += 8) {
    const start = memory.readUInt32LE(at);
    names.push(memory.toString('utf8', start, start + memory.readUInt32LE(at + 4)));
  }
  return names;
}

/** Each table's place among the tables of the crate's root. */
const TABLE = {
  attributes: 14,
  visibility: 18,
  stability: 21,
  constStability: 22,
  body: 36,
  constBody: 37,
  constness: 43,
  keys: 58,
};
type TableName = keyof typeof TABLE;
export type Mark = 'stability' | 'constStability';

const ROOT_AT = 8;
const ARRAYS_BEFORE_TABLES = 14;
/** The kinds of definition whose key holds a name, by their tag: type, value and macro. */
const NAMED = [5, 6, 7];
const IMPL = 1;
const CONSTRUCTOR = 10;
const SYMBOL = { written: 0, earlier: 1, builtIn: 2 };
const NO_SPAN = 6;
/** A `///` comment whose length and text follow. */
const DOC_LINE = [1, 0, SYMBOL.written];
const DOC_SEARCH_BYTES = 400;

class Reader {
  readonly #bytes: Buffer;
  readonly #names: readonly string[];
  at: number;

  constructor(bytes: Buffer, names: readonly string[], at: number) {
    this.#bytes = bytes;
    this.#names = names;
    this.at = at;
  }

  number(): number {
    const { value, end } = readLeb(this.#bytes, this.at);
    this.at = end;
    return value;
  }

  text(): string {
    const length = this.number();
    this.at += length + 1;
    return this.#bytes.toString('utf8', this.at - length - 1, this.at - 1);
  }

  symbol(): string {
    const form = this.number();
    if (form === SYMBOL.written) return this.text();
    if (form === SYMBOL.earlier) return new Reader(this.#bytes, this.#names, this.number()).text();
    return this.#names[this.number()] ?? '';
  }
}

export interface Definition {
  index: number;
  /** As rustc names it inside its crate, such as `num::{impl#3}::isqrt`. */
  path: string;
  /** Its own name, or for a constructor that of its type. */
  name: string;
}

export class Metadata {
  readonly bytes: Buffer;
  readonly #names: readonly string[];
  readonly #tables: { width: number; rows: number; at: number }[] = [];

  constructor(bytes: Buffer, names: readonly string[]) {
    this.bytes = Buffer.from(bytes);
    this.#names = names;
    const start = bytes.readUInt32LE(ROOT_AT);
    const root = this.#read(start + 1);
    root.text(); // The target.
    root.at += 16; // The crate's hash.
    root.symbol();
    root.at += 1; // Whether it holds procedural macros.
    root.text(); // The end of its file's name.
    root.at += 8; // Its stable id.
    root.at += root.number() === 0 ? 7 : 8; // Panic strategies, the edition and four flags.
    // The first place counts back from the root, and each other forward from the one before.
    let at: number | undefined;
    const place = (): number =>
      (at = at === undefined ? start - root.number() : at + root.number());
    for (let array = 0; array < ARRAYS_BEFORE_TABLES; array += 1) if (root.number() > 0) place();
    root.at += 1;
    while (this.#tables.length <= TABLE.keys) {
      this.#tables.push({ width: root.number(), rows: root.number(), at: place() });
    }
  }

  #read(at: number): Reader {
    return new Reader(this.bytes, this.#names, at);
  }

  /** A definition's cell in a table. It is empty past the table's last row. */
  #cell(name: TableName, index: number): Buffer {
    const { width = 0, rows = 0, at = 0 } = this.#tables[TABLE[name]] ?? {};
    const start = at + index * width;
    return this.bytes.subarray(start, index < rows ? start + width : start);
  }

  #valueOf(name: TableName, index: number): Reader | undefined {
    const cell = this.#cell(name, index);
    const at = cell.length > 0 ? cell.readUIntLE(0, cell.length) : 0;
    return at > 0 ? this.#read(at) : undefined;
  }

  definitions(): Definition[] {
    const all: Definition[] = [{ index: 0, path: '', name: '' }];
    for (let index = 1; index < (this.#tables[TABLE.keys]?.rows ?? 0); index += 1) {
      const key = this.#valueOf('keys', index);
      const parent = key?.number() ? all[key.number()] : undefined;
      const kind = key?.number() ?? 0;
      const name = NAMED.includes(kind) ? (key?.symbol() ?? '') : '';
      const part = kind === IMPL ? `{impl#${key?.number()}}` : name || '{other}';
      const path = parent?.path ? `${parent.path}::${part}` : part;
      all.push({ index, path, name: kind === CONSTRUCTOR ? (parent?.name ?? '') : name });
    }
    return all;
  }

  /** The feature that a definition needs, or that calling it at compile time needs. */
  gateOf({ index }: Definition, mark: Mark): string | undefined {
    const level = this.#valueOf(mark, index);
    if (level?.number() !== 0) return undefined;
    if (level.number() === 2) level.symbol(); // The reason.
    if (level.number() === 1) level.number(); // The issue.
    level.number();
    if (level.number() === 1) level.symbol(); // A feature that implies it.
    return level.symbol();
  }

  copyMark(mark: Exclude<TableName, 'keys'>, from: Definition, to: Definition): void {
    this.#cell(mark, from.index).copy(this.#cell(mark, to.index));
  }

  /** Lets a function's ordinary body run at compile time. `model` is a `const fn`. */
  makeConst(model: Definition, { index, path }: Definition): void {
    const body = this.#valueOf('body', index);
    if (!body) throw new Error(`The library has no body for ${path}.`);
    const target = this.#cell('constBody', index);
    target.writeUIntLE(body.at, 0, target.length);
    this.#cell('constness', model.index).copy(this.#cell('constness', index));
  }

  /** Adds an attribute with no arguments, in the bytes of a line of the definition's doc comment. */
  addAttribute({ index, path }: Definition, name: string): void {
    const symbol = [SYMBOL.builtIn, ...leb(this.#names.indexOf(name))];
    const attribute = [0, NO_SPAN, 1, ...symbol, NO_SPAN, 0, 0, 0, 0, 0, 0, 0, NO_SPAN];
    // An array's cell has the bytes of its place and of its length in turn.
    const cell = this.#cell('attributes', index);
    const place = Buffer.from(cell.filter((_, offset) => offset % 2 === 0));
    const start = place.readUIntLE(0, place.length);
    const opening = this.bytes.toString('latin1', start, start + DOC_SEARCH_BYTES);
    // Text is written once, and a line that another comment repeats has to stay.
    const isUnique = (at: number): boolean =>
      !this.bytes.includes(Buffer.from([SYMBOL.earlier, ...leb(at + DOC_LINE.length)]));
    const at = [...opening.matchAll(new RegExp(`${String.fromCharCode(...DOC_LINE)}[ -~] `, 'g'))]
      .map((line) => start + line.index)
      .find(isUnique);
    if (at === undefined) throw new Error(`${path} has no doc comment to hold an attribute.`);
    const shorter = this.bytes.readUInt8(at + DOC_LINE.length) - attribute.length;
    this.bytes.set([...attribute, ...DOC_LINE, shorter], at);
    cell.writeUInt8(cell.readUInt8(1) + 1, 1);
  }
}
