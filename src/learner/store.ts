// Small records in the browser's synchronous storage. A write is on its way to disk before the
// keystroke's handler returns, so closing the tab loses nothing. One key a record keeps two tabs
// from overwriting each other's other records.

/** The number is the format's version. */
const PREFIX = 'nucleus-lab:1:';

export type Backing = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

/** `key` is absent when any record may have changed. */
export type StoreWatcher = (key: string | undefined, source: 'here' | 'elsewhere') => void;

type Trouble = 'forbidden' | 'full';

/** Whether a record is something that the learner made, and not a trace of reading or a setting. */
export const isWork = (key: string): boolean => /^(draft|lab|quiz|review|placement):/.test(key);

export class Store {
  readonly #backing?: Backing;
  readonly #unsaved = new Map<string, string>();
  /** Unsaved records that another tab has written since. A retry must not overwrite those. */
  readonly #overtaken = new Set<string>();
  readonly #watchers = new Set<StoreWatcher>();
  #troubleBeside?: Trouble;

  /** `open` may throw, as reading `localStorage` does where storage is forbidden. */
  constructor(open: () => Backing | null) {
    try {
      this.#backing = open() ?? undefined;
    } catch {
      this.#backing = undefined;
    }
  }

  /** Why some work is held only in memory, when it is. */
  get trouble(): Trouble | undefined {
    if (this.#unsaved.size === 0) return this.#troubleBeside;
    return this.#backing ? 'full' : 'forbidden';
  }

  /** Whether closing the tab would lose work. */
  get workAtRisk(): boolean {
    return this.#troubleBeside !== undefined || [...this.#unsaved.keys()].some(isWork);
  }

  /** A record that is not JSON reads as missing. */
  get(key: string): unknown {
    const text = this.#unsaved.get(key) ?? this.#backing?.getItem(PREFIX + key);
    try {
      return text ? JSON.parse(text) : undefined;
    } catch {
      return undefined;
    }
  }

  set(key: string, value: unknown): void {
    this.#overtaken.delete(key);
    this.#write(key, JSON.stringify(value));
    this.#notify(key, 'here');
  }

  remove(key: string): void {
    this.#unsaved.delete(key);
    this.#backing?.removeItem(PREFIX + key);
    this.retry();
    this.#notify(key, 'here');
  }

  /** Saves what is held only in memory, if there is room for it now. */
  retry(): void {
    const waiting = this.#unsaved.size;
    for (const [key, text] of [...this.#unsaved]) {
      if (!this.#overtaken.has(key)) this.#write(key, text);
    }
    if (this.#unsaved.size < waiting) this.#notify(undefined, 'here');
  }

  #write(key: string, text: string): void {
    try {
      if (!this.#backing) throw new Error('There is no storage.');
      this.#backing.setItem(PREFIX + key, text);
      this.#unsaved.delete(key);
    } catch {
      this.#unsaved.set(key, text);
    }
  }

  /** Says that something kept beside this store could not be saved, or now has been. */
  reportTrouble(trouble: Trouble | undefined): void {
    if (trouble === this.#troubleBeside) return;
    this.#troubleBeside = trouble;
    this.#notify(undefined, 'here');
  }

  /** The ids of the records whose key is `kind:id`. */
  ids(kind: string): string[] {
    const stored = Array.from(
      { length: this.#backing?.length ?? 0 },
      (_, at) => this.#backing?.key(at) ?? '',
    )
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length));
    const keys = [...stored, ...this.#unsaved.keys()].filter((key) => key.startsWith(`${kind}:`));
    return [...new Set(keys)].sort().map((key) => key.slice(kind.length + 1));
  }

  /** Those records, by id. */
  all(kind: string): Record<string, unknown> {
    return Object.fromEntries(this.ids(kind).map((id) => [id, this.get(`${kind}:${id}`)]));
  }

  watch(watcher: StoreWatcher): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  /** For the browser's `storage` event: another tab wrote this key, or cleared them all. */
  changedElsewhere(storageKey: string | null): void {
    if (storageKey === null) this.#notify(undefined, 'elsewhere');
    else if (storageKey.startsWith(PREFIX)) {
      const key = storageKey.slice(PREFIX.length);
      if (this.#unsaved.has(key)) this.#overtaken.add(key);
      this.#notify(key, 'elsewhere');
    }
    this.retry();
  }

  #notify(key: string | undefined, source: 'here' | 'elsewhere'): void {
    for (const watcher of [...this.#watchers]) watcher(key, source);
  }
}
