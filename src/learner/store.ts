// Small records in the browser's synchronous storage. A write is on its way to disk before the
// keystroke's handler returns, so closing the tab loses nothing. One key a record keeps two tabs
// from overwriting each other's other records.

/** The number is the format's version. */
const PREFIX = 'nucleus-lab:1:';

export type Backing = Pick<Storage, 'getItem' | 'setItem' | 'key' | 'length'>;

/** `key` is absent when any record may have changed. */
export type Watcher = (key: string | undefined, source: 'here' | 'elsewhere') => void;

type Trouble = 'forbidden' | 'full';

export class Store {
  readonly #backing?: Backing;
  readonly #unsaved = new Map<string, string>();
  readonly #watchers = new Set<Watcher>();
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
    const text = JSON.stringify(value);
    try {
      if (!this.#backing) throw new Error('There is no storage.');
      this.#backing.setItem(PREFIX + key, text);
      this.#unsaved.delete(key);
    } catch {
      this.#unsaved.set(key, text);
    }
    this.#notify(key, 'here');
  }

  /** Says that something kept beside this store could not be saved, or now has been. */
  reportTrouble(trouble: Trouble | undefined): void {
    if (trouble === this.#troubleBeside) return;
    this.#troubleBeside = trouble;
    this.#notify(undefined, 'here');
  }

  /** The records whose key is `kind:id`, by id. */
  all(kind: string): Record<string, unknown> {
    const stored = Array.from(
      { length: this.#backing?.length ?? 0 },
      (_, at) => this.#backing?.key(at) ?? '',
    )
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length));
    const keys = [...stored, ...this.#unsaved.keys()].filter((key) => key.startsWith(`${kind}:`));
    return Object.fromEntries(
      keys.sort().map((key) => [key.slice(kind.length + 1), this.get(key)]),
    );
  }

  watch(watcher: Watcher): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  /** For the browser's `storage` event: another tab wrote this key, or cleared them all. */
  changedElsewhere(storageKey: string | null): void {
    if (storageKey === null) this.#notify(undefined, 'elsewhere');
    else if (storageKey.startsWith(PREFIX))
      this.#notify(storageKey.slice(PREFIX.length), 'elsewhere');
  }

  #notify(key: string | undefined, source: 'here' | 'elsewhere'): void {
    for (const watcher of [...this.#watchers]) watcher(key, source);
  }
}
