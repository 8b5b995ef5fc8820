// A compiled program's files. They are in memory, and begin as a copy of its crate's.
import { ByteWriter } from '../../link/wasm/encoding.ts';
import { WORKSPACE } from '../commands.ts';
import { LIMITS } from '../limits.ts';
import type { Contents } from '../protocol.ts';
import type { DataFiles } from '../types.ts';
import { sameContents } from '../written.ts';

// Linux's numbers. A failure is the negative of its `errno`.
const [MISSING, BAD_FILE, EXISTS, NOT_FOLDER, IS_FOLDER, INVALID, NOT_EMPTY] = [
  -2, -9, -17, -20, -21, -22, -39,
];
const FLAG = {
  access: 3,
  create: 0o100,
  exclusive: 0o200,
  truncate: 0o1000,
  append: 0o2000,
  folder: 0o200000,
};
const [READ_ONLY, WRITE_ONLY] = [0, 1];
const ENTRY_TYPE = { folder: 4, file: 8 };
export const FIRST_FILE = 3;
const FOLDER = 'folder';

type Entry = ByteWriter | typeof FOLDER;

interface OpenFile {
  whole: string;
  entry: Entry;
  flags: number;
  position: number;
  /** For a folder, what was in it when it was opened. */
  listing: Uint8Array[];
}

/** The program has written more than its limit. */
export class TooMuchWritten extends Error {}

const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export class FileSystem {
  /** By whole path. The root is the empty one. */
  readonly #entries = new Map<string, Entry>([['/tmp', FOLDER]]);
  readonly #open: (OpenFile | undefined)[] = [];
  readonly #given: Contents;
  #folder: string;
  #room = { bytes: LIMITS.writtenBytes as number, files: LIMITS.writtenFiles as number };

  constructor(given: Contents, folder: string) {
    this.#given = given;
    this.#folder = '';
    for (const [path, contents] of Object.entries(given)) {
      const whole = this.whole(WORKSPACE + path);
      const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
      this.#entries.set(whole, new ByteWriter().add(bytes));
      for (let above = whole; above;) this.#entries.set((above = parentOf(above)), FOLDER);
    }
    this.#folder = this.whole(WORKSPACE + folder);
  }

  /** The files under the crate's folder that differ from what was given. */
  get written(): DataFiles | undefined {
    const changed = [...this.#entries].flatMap(([whole, entry]) => {
      const path = whole.slice(WORKSPACE.length);
      const skip =
        entry === FOLDER ||
        !whole.startsWith(WORKSPACE) ||
        sameContents(this.#given[path], entry.bytes);
      return skip ? [] : [[path, entry.bytes.slice()] as const];
    });
    return changed.length > 0 ? Object.fromEntries(changed) : undefined;
  }

  /** `from` may be an open folder that the path starts in. */
  open(path: string, flags: number, from: number): number {
    const whole = this.whole(path, this.#open[from - FIRST_FILE]?.whole);
    let entry = path ? this.#entries.get(whole) : undefined;
    if (entry && flags & FLAG.create && flags & FLAG.exclusive) return EXISTS;
    if (!entry) {
      const failure =
        path && flags & FLAG.create ? this.#add(whole, (entry = new ByteWriter())) : MISSING;
      if (failure || !entry) return failure;
    }
    if (entry === FOLDER ? (flags & FLAG.access) !== READ_ONLY : flags & FLAG.folder) {
      return entry === FOLDER ? IS_FOLDER : NOT_FOLDER;
    }
    if (entry !== FOLDER && flags & FLAG.truncate) this.#setLength(entry, 0);
    const listing = (flags & FLAG.folder ? this.#inside(whole) : []).map((inner) => {
      const type = this.#entries.get(inner) === FOLDER ? ENTRY_TYPE.folder : ENTRY_TYPE.file;
      return Uint8Array.of(type, ...new TextEncoder().encode(inner.slice(whole.length + 1)), 0);
    });
    const free = this.#open.indexOf(undefined);
    const slot = free < 0 ? this.#open.length : free;
    if (slot >= LIMITS.writtenFiles) throw new TooMuchWritten();
    this.#open[slot] = { whole, entry, flags, position: 0, listing };
    return FIRST_FILE + slot;
  }

  close(number: number): number {
    return this.#using(number, () => ((this.#open[number - FIRST_FILE] = undefined), 0));
  }

  read(number: number, into: Uint8Array): number {
    return this.#using(number, (file) => {
      if ((file.flags & FLAG.access) === WRITE_ONLY) return BAD_FILE;
      if (file.entry === FOLDER && !(file.flags & FLAG.folder)) return IS_FOLDER;
      const rest =
        file.entry === FOLDER ? file.listing.shift() : file.entry.bytes.subarray(file.position);
      const bytes = rest?.subarray(0, into.length) ?? [];
      into.set(bytes);
      file.position += bytes.length;
      return bytes.length;
    });
  }

  write(number: number, bytes: Uint8Array): number {
    return this.#using(number, (file) => {
      const { entry, flags } = file;
      if (entry === FOLDER || (flags & FLAG.access) === READ_ONLY) return BAD_FILE;
      const start = flags & FLAG.append ? entry.length : file.position;
      file.position = start + bytes.length;
      this.#setLength(entry, Math.max(entry.length, file.position));
      entry.bytes.set(bytes, start);
      return bytes.length;
    });
  }

  seek(number: number, offset: number, from: number): number {
    return this.#using(number, (file) => {
      const position =
        offset + ([0, file.position, file.entry === FOLDER ? 0 : file.entry.length][from] ?? NaN);
      return position >= 0 ? (file.position = position) : INVALID;
    });
  }

  resize(number: number, length: number): number {
    return this.#using(number, ({ entry, flags }) =>
      entry === FOLDER || (flags & FLAG.access) === READ_ONLY
        ? INVALID
        : (this.#setLength(entry, length), 0),
    );
  }

  describe(number: number): number {
    return this.#using(number, ({ entry }) => (entry === FOLDER ? 1 : entry.length * 2));
  }

  makeFolder(path: string): number {
    const whole = this.whole(path);
    return this.#entries.has(whole) ? EXISTS : this.#add(whole, FOLDER);
  }

  remove(path: string, folder: boolean): number {
    const whole = this.whole(path);
    const entry = this.#entries.get(whole);
    if (!entry) return MISSING;
    if (folder !== (entry === FOLDER)) return folder ? NOT_FOLDER : IS_FOLDER;
    if (folder && this.#inside(whole).length > 0) return NOT_EMPTY;
    if (entry !== FOLDER) this.#room.bytes += entry.length;
    this.#room.files += 1;
    this.#entries.delete(whole);
    return 0;
  }

  rename(fromPath: string, toPath: string): number {
    const [from, to] = [this.whole(fromPath), this.whole(toPath)];
    const entry = this.#entries.get(from);
    if (!entry || this.#entries.get(parentOf(to)) !== FOLDER) return MISSING;
    if (from === to) return 0;
    if (to.startsWith(`${from}/`)) return INVALID;
    const failure = this.#entries.has(to) ? this.remove(to, entry === FOLDER) : 0;
    if (failure) return failure;
    for (const [whole, moved] of [...this.#entries]) {
      if (whole !== from && !whole.startsWith(`${from}/`)) continue;
      this.#entries.delete(whole);
      this.#entries.set(to + whole.slice(from.length), moved);
    }
    return 0;
  }

  enter(path: string): number {
    const entry = this.#entries.get(this.whole(path));
    if (entry !== FOLDER) return entry ? NOT_FOLDER : MISSING;
    this.#folder = this.whole(path);
    return 0;
  }

  resolve(path: string): string | number {
    const whole = this.whole(path);
    return this.#entries.has(whole) ? whole || '/' : MISSING;
  }

  whole(path: string, folder = this.#folder): string {
    let whole = path.startsWith('/') ? '' : folder;
    for (const part of path.split('/')) {
      if (part === '..') whole = parentOf(whole);
      else if (part && part !== '.') whole += `/${part}`;
    }
    return whole;
  }

  #inside(folder: string): string[] {
    return [...this.#entries.keys()].filter((path) => path && parentOf(path) === folder);
  }

  #add(whole: string, entry: Entry): number {
    const parent = this.#entries.get(parentOf(whole));
    if (parent !== FOLDER) return parent ? NOT_FOLDER : MISSING;
    if ((this.#room.files -= 1) < 0) throw new TooMuchWritten();
    this.#entries.set(whole, entry);
    return 0;
  }

  #setLength(file: ByteWriter, length: number): void {
    if ((this.#room.bytes -= length - file.length) < 0) throw new TooMuchWritten();
    if (length > file.length) file.add(new Uint8Array(length - file.length));
    file.length = length;
  }

  #using(number: number, use: (file: OpenFile) => number): number {
    const file = this.#open[number - FIRST_FILE];
    return file ? use(file) : BAD_FILE;
  }
}
