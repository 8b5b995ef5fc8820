// The host's side of src/link/translate/deep-calls.ts.
import { inNode } from '../../common/threads.ts';
import { NEW_STACK, NEW_STACK_RESULTS } from '../../link/translate/deep-calls.ts';

type Call = (...values: bigint[]) => unknown;

const { promising } = (globalThis.WebAssembly ?? {}) as {
  promising?: (call: Call) => (...values: bigint[]) => Promise<unknown>;
};

/** Node gives the thread one large stack instead. */
export const HAS_NEW_STACKS = promising !== undefined && !inNode;

/** A call on a new stack runs at once, but what it throws comes only later, from its promise. */
export class NewStacks {
  #results?: bigint[];
  #failed?: Promise<unknown>;
  #enter?: (...values: bigint[]) => Promise<unknown>;

  imports(exports: () => WebAssembly.Exports): WebAssembly.ModuleImports {
    return {
      [NEW_STACK_RESULTS]: (...results: bigint[]) => void (this.#results = results),
      [NEW_STACK]: (...request: bigint[]) => {
        this.#enter ??= promising?.(exports()[NEW_STACK] as Call);
        const call = this.#enter?.(...request);
        const results = this.#results;
        this.#results = undefined;
        if (results) return results;
        const error = call?.catch((thrown: unknown) => thrown);
        this.#failed ??= error;
        throw new Error('A call on another stack failed.');
      },
    };
  }

  /** What ended the innermost stack, given what ended the outermost. */
  async causeOf(thrown: unknown): Promise<Error> {
    return ((await this.#failed) ?? thrown) as Error;
  }
}
