const TICK_MS = 100;
/** A tick that comes later than this means that the machine slept, and the program with it. */
const LATE_MS = 2000;
/** Input that takes this long to come was typed by somebody who is watching the program. */
const TYPING_MS = 500;

/** Counts the time that a process is held to account for. */
export class Clock {
  #limitMs: number;
  readonly #onExpiry: () => void;
  #timer?: ReturnType<typeof setInterval>;
  #retired = false;
  #spentMs = 0;
  #waitingSince?: number;

  constructor(seconds: number, onExpiry: () => void) {
    this.#limitMs = seconds * 1000;
    this.#onExpiry = onExpiry;
  }

  start(seconds?: number): void {
    if (this.#retired) return;
    if (seconds !== undefined) this.#limitMs = seconds * 1000;
    this.stop();
    this.#spentMs = 0;
    let last = performance.now();
    this.#timer = setInterval(() => {
      const now = performance.now();
      if (this.#waitingSince === undefined) this.#spentMs += Math.min(now - last, LATE_MS);
      else if (now - this.#waitingSince >= TYPING_MS) this.#spentMs = 0;
      last = now;
      if (this.#spentMs >= this.#limitMs) this.#onExpiry();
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
  setWaiting(waiting: boolean): void {
    this.#waitingSince = waiting ? performance.now() : undefined;
  }
}
