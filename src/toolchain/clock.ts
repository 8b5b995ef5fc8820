import { LIMITS } from './limits.ts';

const TICK_MS = 100;
/** A tick that comes later than this means that the machine slept, and the program with it. */
const LATE_MS = 2000;
/** Input that takes this long to come was typed by somebody who is watching the program. */
const TYPING_MS = 500;

/** `waiting` is for input, and `held` while the program's output is being handed on. */
export type Activity = 'running' | 'sleeping' | 'waiting' | 'held';
export type Allowance = 'running' | 'sleeping';

/** Counts the time that a process runs, and the time that it sleeps, each against its own limit. */
export class Clock {
  #limitMs: number;
  readonly #onExpiry: (allowance: Allowance) => void;
  #timer?: ReturnType<typeof setInterval>;
  #retired = false;
  #spentMs = { running: 0, sleeping: 0 };
  #activity: Activity = 'running';
  #activitySince = 0;
  #countedTo = 0;

  constructor(seconds: number, onExpiry: (allowance: Allowance) => void) {
    this.#limitMs = seconds * 1000;
    this.#onExpiry = onExpiry;
  }

  /** `sleptMs` is what an earlier run of the same program has used. */
  start(seconds?: number, sleptMs = 0): void {
    if (this.#retired) return;
    if (seconds !== undefined) this.#limitMs = seconds * 1000;
    this.stop();
    this.#spentMs = { running: 0, sleeping: sleptMs };
    this.#countedTo = performance.now();
    this.#timer = setInterval(() => {
      this.#count();
      if (this.#spentMs.running >= this.#limitMs) this.#onExpiry('running');
      else if (this.#spentMs.sleeping >= this.#limitMs * LIMITS.sleepFactor) {
        this.#onExpiry('sleeping');
      }
    }, TICK_MS);
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  /** Stops for good: a late `start` must not leave a timer behind. */
  retire(): void {
    this.#retired = true;
    this.stop();
  }

  /** A wait for input costs nothing, and a wait for typing starts the count afresh. */
  set activity(activity: Activity) {
    this.#count();
    this.#activity = activity;
    this.#activitySince = this.#countedTo;
  }

  /** Does `work` at no cost to the process: a slow reader of its output is not its fault. */
  excuse(work: () => void): void {
    const before = this.#activity;
    this.activity = 'held';
    work();
    this.activity = before;
  }

  #count(): void {
    const now = performance.now();
    const activity = this.#activity;
    if (activity === 'running' || activity === 'sleeping') {
      this.#spentMs[activity] += Math.min(now - this.#countedTo, LATE_MS);
    } else if (activity === 'waiting' && now - this.#activitySince >= TYPING_MS) {
      this.#spentMs = { running: 0, sleeping: 0 };
    }
    this.#countedTo = now;
  }
}
