// The storage, clock and timers of each nucleus that a learner has deployed. They can be large, so
// they live in IndexedDB.
import { openDB, type IDBPDatabase } from 'idb';
import type { Store } from './store.ts';

const DATABASE = 'nucleus-lab';
const VERSION = 1;
const STATES = 'nucleus-states';

export interface SavedState {
  at: number;
  /** A host's snapshot, which has a version of its own and is validated when it is restored. */
  snapshot: unknown;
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

  async all(): Promise<Record<string, SavedState>> {
    const stored = (await (await this.#open())?.getAllKeys(STATES)) ?? [];
    const all = new Map<string, SavedState>();
    for (const id of [...stored.map(String), ...this.#unsaved.keys()]) {
      const state = await this.get(id);
      if (state) all.set(id, state);
    }
    return Object.fromEntries(all);
  }
}
