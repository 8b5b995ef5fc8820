import { StateShelf } from '../../src/learner/states.ts';
import { Store } from '../../src/learner/store.ts';

/** A `localStorage` that refuses every write while `full`, and any that takes it past `room`. */
export function browserStorage(records = {}) {
  const map = new Map<string, string>(Object.entries(records));
  const storage = {
    full: false,
    room: Infinity,
    get length() {
      return map.size;
    },
    key: (at: number) => [...map.keys()][at] ?? null,
    getItem: (key: string) => map.get(key) ?? null,
    removeItem: (key: string) => void map.delete(key),
    setItem(key: string, value: string) {
      const size = [...new Map(map).set(key, value).values()].join('').length;
      if (storage.full || size > storage.room) throw new DOMException('full', 'QuotaExceededError');
      map.set(key, value);
    },
  };
  return storage;
}

export function learner(storage = browserStorage()) {
  const store = new Store(() => storage);
  return { storage, store, shelf: new StateShelf(store) };
}
