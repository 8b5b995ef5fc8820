// The storage, clock and timers of each nucleus that a learner has deployed. They can be large, so
// they live in IndexedDB.
import { openDB, type IDBPDatabase } from 'idb';
import type { Store } from './store.ts';

const DATABASE = 'nucleus-lab';
const VERSION = 1;
const STATES = 'nucleus-states';
/** Ends the key of what a reset pushed out. No id has a space. */
const ASIDE = ' aside';

export interface SavedState {
  at: number;
  /** A host's snapshot, which has a version of its own and is validated when it is restored. */
  snapshot: unknown;
  /** Stands for the code that was running. Absent from imports and from early releases' records. */
  code?: string;
  /** On a state that is set aside: it was an undo that pushed it out, and not a reset. */
  byUndo?: boolean;
}

export class StateShelf {
  readonly #store: Store;
  readonly #unsaved = new Map<string, SavedState>();
  #database?: Promise<IDBPDatabase | undefined>;

  /** Trouble is reported to `store`, so that the page has one place to learn of it. */
  constructor(store: Store) {
    this.#store = store;
  }

  #open(): Promise<IDBPDatabase | undefined> {
    const open = async (): Promise<IDBPDatabase> =>
      openDB(DATABASE, VERSION, { upgrade: (database) => void database.createObjectStore(STATES) });
    return (this.#database ??= open().catch(() => undefined));
  }

  async get(id: string): Promise<SavedState | undefined> {
    return (
      this.#unsaved.get(id) ?? (await (await this.#open())?.get(STATES, id).catch(() => undefined))
    );
  }

  async set(id: string, state: SavedState): Promise<void> {
    this.#unsaved.set(id, state);
    const database = await this.#open();
    if (!database) return this.#store.reportTrouble('forbidden');
    try {
      await database.put(STATES, state, id);
      if (this.#unsaved.get(id) === state) this.#unsaved.delete(id);
      if (this.#unsaved.size === 0) this.#store.reportTrouble(undefined);
    } catch {
      this.#store.reportTrouble('full');
    }
  }

  getAside(id: string): Promise<SavedState | undefined> {
    return this.get(id + ASIDE);
  }

  /** Keeps a second state for `id`, so that a reset can be undone. It is not exported. */
  setAside(id: string, state: SavedState | undefined): Promise<void> {
    return state ? this.set(id + ASIDE, state) : this.#drop(id + ASIDE);
  }

  /** Also deletes what was set aside. */
  async remove(id: string): Promise<void> {
    await Promise.all([this.#drop(id), this.#drop(id + ASIDE)]);
  }

  async #drop(key: string): Promise<void> {
    this.#unsaved.delete(key);
    await (await this.#open())?.delete(STATES, key);
    if (this.#unsaved.size === 0) this.#store.reportTrouble(undefined);
  }

  async all(): Promise<Record<string, SavedState>> {
    const stored = (await (await this.#open())?.getAllKeys(STATES)) ?? [];
    const all = new Map<string, SavedState>();
    for (const id of [...stored.map(String), ...this.#unsaved.keys()]) {
      const state = id.endsWith(ASIDE) ? undefined : await this.get(id);
      if (state) all.set(id, state);
    }
    return Object.fromEntries(all);
  }
}
