const AIM_MS = 8;
const [FEWEST, MOST] = [16, 1 << 22];

/** The host's side of translate/interrupts.ts: it sets the countdown so that it ends every few ms. */
export class Pace {
  #count = 1024;
  #last = performance.now();

  /** The next countdown. */
  next(): number {
    const now = performance.now();
    const factor = Math.min(2, AIM_MS / (now - this.#last));
    this.#last = now;
    return (this.#count = Math.max(FEWEST, Math.min(MOST, Math.floor(this.#count * factor))));
  }
}
