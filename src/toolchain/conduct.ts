import { formatSize } from '../common/text.ts';
import type { Allowance } from './clock.ts';
import { LIMITS, MEMORY_LIMIT, limitEnding } from './limits.ts';
import type { Ending, Place } from './types.ts';

/** What a program did in this last share of its time, it counts as still doing. */
const LATELY = 1 / 3;
/** A program that ends normally may well read past the end a few times. */
const READS_PAST_END = 20;

/** What a running program has been seen to do. A limit's message claims nothing else. */
export class Conduct {
  /** The last line of its own that it was seen at. */
  place?: Place;
  /** Whether its own code was seen adding to one of std's collections. */
  adding = false;
  readonly #outputLimit: number;
  #printed = 0;
  #printedAt = -Infinity;
  #emptyReads = 0;
  #emptyReadAt = -Infinity;

  constructor(outputLimit: number = LIMITS.outputBytes) {
    this.#outputLimit = outputLimit;
  }

  get printedTooMuch(): boolean {
    return this.#printed > this.#outputLimit;
  }

  print(bytes: number): void {
    this.#printed += bytes;
    this.#printedAt = performance.now();
  }

  outOfOutput(): Ending {
    const wrong = `The program passed the output limit of ${formatSize(this.#outputLimit)}.`;
    const cure =
      this.#pastEnd(1) ?? 'If it should have ended by then, look for a loop that prints.';
    return limitEnding('output', `${wrong} ${cure}`, this.place);
  }

  readPastEnd(times = 1): void {
    this.#emptyReads += times;
    this.#emptyReadAt = performance.now();
  }

  /** `whySlow` is for a program that may only be slow. */
  outOfTime(allowance: Allowance, seconds: number, whySlow = ''): Ending {
    const pastEnd = this.#pastEnd(seconds);
    if (allowance === 'sleeping') {
      const wrong = `The program slept for ${seconds * LIMITS.sleepFactor} seconds in all, which is ${LIMITS.sleepFactor} times the time limit.`;
      const cure = pastEnd ?? 'Shorten its sleeps, or raise the time limit.';
      return limitEnding('time', `${wrong} ${cure}`, this.place);
    }
    const sentences = [
      `The program passed the time limit of ${seconds} seconds.`,
      pastEnd ?? `If it should have ended by then, look for a loop that never ends. ${whySlow}`,
      lately(this.#printedAt, seconds) ? 'It was still printing.' : '',
      this.adding
        ? `It was adding to a collection, and one that only grows ends at ${MEMORY_LIMIT}.`
        : '',
    ];
    return limitEnding('time', sentences.join(' ').replace(/ +/g, ' ').trim(), this.place);
  }

  #pastEnd(seconds: number): string | undefined {
    if (this.#emptyReads < READS_PAST_END || !lately(this.#emptyReadAt, seconds)) return undefined;
    return 'It kept reading after its input ended. At the end, `read_line` gives `Ok(0)`: stop there.';
  }
}

const lately = (at: number, seconds: number): boolean =>
  performance.now() - at < seconds * 1000 * LATELY;
