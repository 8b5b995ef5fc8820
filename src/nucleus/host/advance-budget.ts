import { count } from '../../common/text.ts';
import { LIMITS } from '../../toolchain/limits.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import { ERROR_CODES, type CallError } from './errors.ts';

function over(limit: 'time' | 'timers', message: string): CallError {
  return { code: ERROR_CODES.other, message, cause: 'limit', limit };
}

/** How much one move of the clock may do before it counts as a runaway. */
export class AdvanceBudget {
  readonly #seconds: number;
  readonly #started = performance.now();
  #firings = 0;

  constructor(seconds: number = LIMITS.seconds) {
    this.#seconds = seconds;
  }

  /** Why the next timer may not fire, if it may not. */
  refusal(): CallError | undefined {
    const { firingsPerAdvance } = NUCLEUS_LIMITS;
    const rest =
      'The clock stopped there, and the other timers are still pending. Advance it in smaller steps.';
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

  spend(): void {
    this.#firings += 1;
  }
}
