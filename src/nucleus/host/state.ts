import { LimitProblem } from '../../common/problem.ts';
import { count, formatSize } from '../../common/text.ts';
import { NUCLEUS_LIMITS } from '../limits.ts';
import { Storage } from './storage.ts';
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

  insert(item: Item, index = this.items.length): void {
    const bytes = this.#bytes + this.#sizeOf(item);
    if (this.items.length >= this.#most || bytes > NUCLEUS_LIMITS.queuedBytes) {
      throw new LimitProblem(
        `The nucleus passed the limit of ${count(this.#most)} ${this.#name}, or ${formatSize(NUCLEUS_LIMITS.queuedBytes)} for them all.`,
        'Look for a loop that keeps adding more.',
      );
    }
    this.items.splice(index, 0, item);
    this.#bytes = bytes;
  }

  remove(item: Item): void {
    this.items.splice(this.items.indexOf(item), 1);
    this.#bytes -= this.#sizeOf(item);
  }
}

export const timerSize = ({ handler, args }: Timer): number => handler.length + args.length;

export const requestSize = ({ uri, headers, body }: HttpRequest): number =>
  uri.length + JSON.stringify(headers).length + body.length;

/** All that outlives an instance: an upgrade keeps it, and so does a restart. */
export class State {
  now: number;
  readonly storage = new Storage();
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

  addTimer(timer: Timer): void {
    this.timers.insert(timer, this.timers.items.findLastIndex(({ due }) => due <= timer.due) + 1);
  }
}
