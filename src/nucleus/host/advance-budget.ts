import { count } from '../../common/text.ts';
import { LIMITS } from '../../toolchain/limits.ts';
import { NUCLEUS_LIMITS } from '../limits.ts';
import { ERROR_CODES, type CallError } from './errors.ts';
import type { Timer } from './state.ts';

function over(limit: 'time' | 'timers', message: string): CallError {
  return { code: ERROR_CODES.other, message, cause: 'limit', limit };
}

/** How much one move of the clock may do before it counts as a runaway. */
export class AdvanceBudget {
  readonly #seconds: number;
  readonly #started = performance.now();
  readonly #withoutDelay = new Set<Timer>();
  #firings = 0;
  #firingsWithoutDelay = 0;
  #instant?: number;

  constructor(seconds: number = LIMITS.seconds) {
    this.#seconds = seconds;
  }

  /** Why `timer` may not fire, if it may not. */
  refusal(timer: Timer): CallError | undefined {
    const { firingsPerAdvance, firingsWithoutDelay } = NUCLEUS_LIMITS;
    const rest =
      'The clock stopped there, and the other timers are still pending. Advance it in smaller steps.';
    if (this.#withoutDelay.has(timer) && this.#firingsWithoutDelay >= firingsWithoutDelay) {
      return over(
        'timers',
        `The timer ${timer.handler} keeps being set with no delay, so the clock cannot move: the limit is ${count(firingsWithoutDelay)} such firings at one instant. Delays are cut to whole seconds, so give it at least one.`,
      );
    }
    if (this.#firings >= firingsPerAdvance) {
      return over(
        'timers',
        `This advance reached the limit of ${count(firingsPerAdvance)} timer firings. ${rest}`,
      );
    }
    if (this.#firings > 0 && performance.now() - this.#started > this.#seconds * 1000) {
      return over(
        'time',
        `This advance reached the time limit of ${this.#seconds} seconds, after ${count(this.#firings)} timer firings. ${rest}`,
      );
    }
    return undefined;
  }

  spend(fired: Timer, set: readonly Timer[]): void {
    if (fired.due !== this.#instant) this.#firingsWithoutDelay = 0;
    this.#instant = fired.due;
    this.#firings += 1;
    if (this.#withoutDelay.delete(fired)) this.#firingsWithoutDelay += 1;
    for (const timer of set) if (timer.due === fired.due) this.#withoutDelay.add(timer);
  }
}
