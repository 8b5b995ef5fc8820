import btree from 'sorted-btree';
import diff from 'sorted-btree/extended/diffAgainst.js';
import { LimitProblem } from '../../common/problem.ts';
import { count, formatSize } from '../../common/text.ts';
import { NO_BYTES, fromHex, sameBytes, toHex } from '../bytes.ts';
import type { Direction } from '../engine.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';

/** Node hands over a CommonJS module whole, where bundlers hand over its default export. */
const defaultOf = <Export>(module: Export): Export =>
  (module as { default?: Export }).default ?? module;
const BTree = defaultOf(btree);
const diffAgainst = defaultOf(diff);

/** Keyed by hex, which sorts as the bytes do and compares much faster. */
type Tree = btree<string, Uint8Array>;
const byHex = (left: string, right: string): number => (left < right ? -1 : left > right ? 1 : 0);

/** The range of the keys that start with `prefix`: `g` sorts after every hex digit. */
const rangeOf = (prefix: Uint8Array): [string, string] => [toHex(prefix), `${toHex(prefix)}g`];

export type StorageEntry = [key: Uint8Array, value: Uint8Array];

/** With no `before` the key is new, and with no `after` it was deleted. */
export interface Change {
  key: Uint8Array;
  before?: Uint8Array;
  after?: Uint8Array;
}

/** Storage as it was at one moment. Views share all that they have in common. */
export class StorageView {
  protected readonly tree: Tree;

  constructor(tree: Tree = new BTree(undefined, byHex)) {
    this.tree = tree;
  }

  get size(): number {
    return this.tree.size;
  }

  get(key: Uint8Array): Uint8Array | undefined {
    return this.tree.get(toHex(key));
  }

  count(prefix = NO_BYTES): number {
    return prefix.length > 0 ? this.tree.forRange(...rangeOf(prefix), false) : this.size;
  }

  /** A page of the entries whose keys start with `prefix`, in order. */
  entries(prefix = NO_BYTES, offset = 0, limit = Infinity): StorageEntry[] {
    const page: StorageEntry[] = [];
    this.tree.forRange(...rangeOf(prefix), false, (key, value, index) => {
      if (page.length >= limit) return { break: index };
      if (index >= offset) page.push([fromHex(key), value]);
      return undefined;
    });
    return page;
  }

  /** Entries from `key` onwards, or backwards. It does not stop where a prefix ends. */
  seek(key: Uint8Array, direction: Direction, limit: number): StorageEntry[] {
    const from = toHex(key);
    const found: StorageEntry[] = [];
    const pairs =
      direction === 'forward' ? this.tree.entries(from) : this.tree.entriesReversed(from);
    for (const [hex, value] of pairs) {
      if (found.length >= limit) break;
      found.push([fromHex(hex), value]);
    }
    return found;
  }

  /** In key order. It costs as much as what changed, not as much as what is stored. */
  changesSince(earlier: StorageView): Change[] {
    const changes: Change[] = [];
    diffAgainst(
      earlier.tree,
      this.tree,
      (key, before) => void changes.push({ key: fromHex(key), before }),
      (key, after) => void changes.push({ key: fromHex(key), after }),
      (key, before, after) => {
        if (!sameBytes(before, after)) changes.push({ key: fromHex(key), before, after });
      },
    );
    return changes.reverse();
  }
}

export class Storage extends StorageView {
  #bytes = 0;
  #view?: StorageView;

  /** The same object for as long as nothing is written. */
  view(): StorageView {
    return (this.#view ??= new StorageView(this.tree.clone()));
  }

  hasRoom(keys: number, bytes: number): boolean {
    const { storageBytes, storageKeys } = NUCLEUS_LIMITS;
    return this.#bytes + bytes <= storageBytes && this.size + keys <= storageKeys;
  }

  put(key: Uint8Array, value: Uint8Array): void {
    const { storageBytes, storageKeys } = NUCLEUS_LIMITS;
    const hex = toHex(key);
    const old = this.tree.get(hex);
    const added = value.length + (old ? -old.length : key.length);
    if (!this.hasRoom(old ? 0 : 1, added)) {
      throw new LimitProblem(
        `Storage is full: the storage limit is ${formatSize(storageBytes)} or ${count(storageKeys)} keys.`,
        'Look for a loop that writes and never ends, then delete keys or reset the nucleus.',
      );
    }
    // Copied, since the caller's bytes may be a window on a larger buffer that it uses again.
    this.tree.set(hex, new Uint8Array(value));
    this.#bytes += added;
    this.#view = undefined;
  }

  delete(key: Uint8Array): void {
    this.#deleteRange(toHex(key), toHex(key), true);
  }

  /** Leaves `to` itself in place. */
  deleteRange(from: Uint8Array, to: Uint8Array): void {
    this.#deleteRange(toHex(from), toHex(to), false);
  }

  #deleteRange(from: string, to: string, inclusive: boolean): void {
    this.tree.editRange(from, to, inclusive, (key, value) => {
      this.#bytes -= key.length / 2 - 1 + value.length;
      this.#view = undefined;
      return { delete: true };
    });
  }
}
