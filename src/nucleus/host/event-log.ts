// A node writes each event into the nucleus's own storage, under the event's number as a
// big-endian u64. They are held apart here, so that they cost the learner nothing.
import { NO_BYTES, fromHex, toHex } from '../bytes.ts';
import type { Direction } from '../engine.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import type { StorageEntry } from './storage.ts';

const KEY_BYTES = 8;

/** The numbers from the first to the last, both included. */
type Span = [first: number, last: number];

export interface SavedEvents {
  count: number;
  uploads: number;
  /** Of the code that was uploaded last. */
  digest?: string;
  /** The keys that the nucleus has not deleted, in order. */
  keys: Span[];
  values: [id: number, hex: string][];
}

/** What is known of a state that was saved without its events: code was uploaded once. */
export const ONE_UPLOAD: SavedEvents = { count: 1, uploads: 1, keys: [[1, 1]], values: [] };

export function eventKey(id: number): Uint8Array {
  const key = new Uint8Array(KEY_BYTES);
  for (let at = KEY_BYTES - 1, rest = id; rest > 0; at -= 1, rest = Math.floor(rest / 256)) {
    key[at] = rest % 256;
  }
  return key;
}

/** The first number whose key is at or after `key`. It is inexact only far past any event. */
function firstFrom(key: Uint8Array): number {
  let id = 0;
  for (let at = 0; at < KEY_BYTES; at += 1) id = id * 256 + (key[at] ?? 0);
  return key.length > KEY_BYTES ? id + 1 : id;
}

const lastUpTo = (key: Uint8Array): number => firstFrom(key) - (key.length === KEY_BYTES ? 0 : 1);

/** Every key is there, as spans of numbers. Only the latest values are, and the rest are empty. */
export class EventLog {
  count = 0;
  uploads = 0;
  digest?: string;
  #spans: Span[] = [];
  /** Oldest first. */
  readonly #values = new Map<number, Uint8Array>();
  #bytes = 0;

  get size(): number {
    return this.#spans.reduce((sum, [first, last]) => sum + last - first + 1, 0);
  }

  /** Returns the key. */
  append(value: Uint8Array): Uint8Array {
    const id = (this.count += 1);
    const latest = this.#spans.at(-1);
    if (latest?.[1] === id - 1) latest[1] = id;
    else this.#spans.push([id, id]);
    this.#keep(id, value);
    return eventKey(id);
  }

  #keep(id: number, value: Uint8Array): void {
    const { eventValues, eventValueBytes } = NUCLEUS_LIMITS;
    this.#bytes += value.length - (this.#values.get(id)?.length ?? 0);
    this.#values.set(id, value);
    for (const [oldest, { length }] of this.#values) {
      const fits = this.#values.size <= eventValues && this.#bytes <= eventValueBytes;
      if (fits || oldest === id) break;
      this.#values.delete(oldest);
      this.#bytes -= length;
    }
  }

  get(key: Uint8Array): Uint8Array | undefined {
    if (key.length !== KEY_BYTES) return undefined;
    const id = firstFrom(key);
    const isThere = this.#spans.some(([first, last]) => first <= id && id <= last);
    return isThere ? (this.#values.get(id) ?? NO_BYTES) : undefined;
  }

  seek(key: Uint8Array, direction: Direction, limit: number): StorageEntry[] {
    const found: StorageEntry[] = [];
    const forward = direction === 'forward';
    const [low, high] = forward ? [firstFrom(key), Infinity] : [0, lastUpTo(key)];
    for (const span of forward ? this.#spans : this.#spans.toReversed()) {
      const [first, last] = [Math.max(span[0], low), Math.min(span[1], high)];
      for (let step = 0; step <= last - first && found.length < limit; step += 1) {
        const id = forward ? first + step : last - step;
        found.push([eventKey(id), this.#values.get(id) ?? NO_BYTES]);
      }
    }
    return found;
  }

  delete(key: Uint8Array): void {
    if (key.length === KEY_BYTES) this.#remove(firstFrom(key), firstFrom(key));
  }

  /** Leaves `to` itself in place. */
  deleteRange(from: Uint8Array, to: Uint8Array): void {
    this.#remove(firstFrom(from), firstFrom(to) - 1);
  }

  #remove(low: number, high: number): void {
    if (low > Math.min(high, this.count)) return;
    this.#spans = this.#spans
      .flatMap(([first, last]): Span[] => [
        [first, Math.min(last, low - 1)],
        [Math.max(first, high + 1), last],
      ])
      .filter(([first, last]) => first <= last)
      .slice(-NUCLEUS_LIMITS.eventSpans);
  }

  /** With the values of the events after the one numbered `since`. */
  save(since = 0): SavedEvents {
    const { count, uploads, digest } = this;
    const values = [...this.#values]
      .filter(([id, { length }]) => id > since && length <= NUCLEUS_LIMITS.eventValueBytes)
      .map(([id, value]): [number, string] => [id, toHex(value)]);
    const keys = this.#spans.map((span): Span => [...span]);
    return { count, uploads, ...(digest && { digest }), keys, values };
  }

  /** Adds to the values that are there, so that what `save` gave in parts can be put together. */
  load({ count, uploads, digest, keys, values }: SavedEvents): void {
    Object.assign(this, { count, uploads, digest });
    this.#spans = keys.slice(-NUCLEUS_LIMITS.eventSpans).map((span): Span => [...span]);
    for (const [id, hex] of values) this.#keep(id, fromHex(hex));
  }
}

export type EventLogView = Pick<EventLog, 'count' | 'size' | 'get' | 'seek' | 'save'>;
