import { LimitProblem } from '../../common/problem.ts';
import { count, formatSize } from '../../common/text.ts';
import { toHex } from '../bytes.ts';
import type { Direction } from '../engine.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import { EventLog } from './event-log.ts';
import { Storage, type StorageEntry } from './storage.ts';
import type { HttpRequest } from './wire.ts';

/** Unix seconds. */
export const DEFAULT_START = 1_700_000_000;

export interface Timer {
  due: number;
  handler: string;
  args: Uint8Array;
}

export interface OpenRequest extends HttpRequest {
  id: number;
  /** When it times out. */
  due: number;
}

/** Items that wait, within a limit on their number and on their size together. */
class Queue<Item> {
  readonly items: Item[] = [];
  readonly #name: string;
  readonly #most: number;
  readonly #sizeOf: (item: Item) => number;
  #bytes = 0;

  constructor(name: string, most: number, sizeOf: (item: Item) => number) {
    this.#name = name;
    this.#most = most;
    this.#sizeOf = sizeOf;
  }

  hasRoom(items: number, bytes: number): boolean {
    return (
      this.items.length + items <= this.#most && this.#bytes + bytes <= NUCLEUS_LIMITS.queuedBytes
    );
  }

  insert(item: Item, index = this.items.length): void {
    const bytes = this.#sizeOf(item);
    if (!this.hasRoom(1, bytes)) {
      throw new LimitProblem(
        `The nucleus passed the limit of ${count(this.#most)} ${this.#name}, or ${formatSize(NUCLEUS_LIMITS.queuedBytes)} for them all.`,
        'Look for a loop that keeps adding more.',
      );
    }
    this.items.splice(index, 0, item);
    this.#bytes += bytes;
  }

  remove(item: Item): void {
    this.items.splice(this.items.indexOf(item), 1);
    this.#bytes -= this.#sizeOf(item);
  }

  clear(): void {
    this.items.length = this.#bytes = 0;
  }
}

export const timerSize = ({ handler, args }: Timer): number => handler.length + args.length;

export const requestSize = ({ uri, headers, body }: HttpRequest): number =>
  uri.length + JSON.stringify(headers).length + body.length;

/** All that outlives an instance: an upgrade keeps it. A restart loses the timers and requests. */
export class State {
  now: number;
  /** What the nucleus wrote. It sees this and `events` as one store. */
  readonly storage = new Storage();
  readonly events = new EventLog();
  /** In the order in which they will fire. */
  readonly timers = new Queue('pending timers', NUCLEUS_LIMITS.pendingTimers, timerSize);
  /** Oldest first. */
  readonly requests = new Queue<OpenRequest>(
    'open HTTP requests',
    NUCLEUS_LIMITS.openRequests,
    requestSize,
  );
  nextRequestId = 0;

  constructor(now: number) {
    this.now = now;
  }

  /** Overwrites whatever the nucleus had under the event's key. */
  logEvent(value: Uint8Array): void {
    this.storage.delete(this.events.append(value));
  }

  get(key: Uint8Array): Uint8Array | undefined {
    return this.storage.get(key) ?? this.events.get(key);
  }

  seek(key: Uint8Array, direction: Direction, limit: number): StorageEntry[] {
    const own = this.storage.seek(key, direction, limit);
    // Every event's key starts with a zero, so most searches end before they reach one.
    const filledFirst = direction === 'reverse' && own.length === limit && own.at(-1)?.[0][0];
    const events = filledFirst ? [] : this.events.seek(key, direction, limit);
    if (events.length === 0) return own;
    const byKey = new Map([...events, ...own].map((entry) => [toHex(entry[0]), entry]));
    const order = direction === 'forward' ? 1 : -1;
    const sorted = [...byKey].sort(([left], [right]) => (left < right ? -order : order));
    return sorted.slice(0, limit).map(([, entry]) => entry);
  }

  addTimer(timer: Timer): void {
    this.timers.insert(timer, this.timers.items.findLastIndex(({ due }) => due <= timer.due) + 1);
  }
}
