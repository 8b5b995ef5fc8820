// Takes the editor's questions to the compiler.
import type { EditorState } from '@codemirror/state';
import type { Cursor } from '../../inspect/names/crate-items.ts';
import type { ProbeCheck } from '../../inspect/names/type-probes.ts';
import type { Diagnostic } from '../../toolchain/types.ts';
import { loadState } from '../page-compiler.ts';
import type { Checker } from './live-check.ts';
import type { Sources } from './sources.ts';

const REMEMBERED = 8;

/** One question at a time in each, so that a completion never waits behind the inline types. */
const lanes = { typing: Promise.resolve(), reading: Promise.resolve() };

/** Settles when no completion is waiting for the compiler. */
export const completionAnswered = (): Promise<void> => lanes.typing;

/** Gives nothing where the script cannot be fetched. The editor then knows only words. */
export const loadNames = (): Promise<typeof import('./load-names.ts') | undefined> =>
  import('./load-names.ts').catch(() => undefined);

/**
 * Like a check as you type, a probe has a process of its own and is never killed, so it cannot hold
 * up a Run. It does not start or wait for the compiler's download.
 */
export class Prober {
  readonly sources: Sources;
  readonly #check: Checker;
  readonly #answers = new Map<string, Diagnostic[]>();

  constructor(sources: Sources, check: Checker) {
    this.sources = sources;
    this.#check = check;
  }

  cursor(path: string, state: EditorState, offset: number): Cursor {
    return { files: { ...this.sources.files.peek(), [path]: state.doc.toString() }, path, offset };
  }

  /** A question that nobody wants by its turn is not asked. */
  lane(name: keyof typeof lanes, isWanted: () => boolean): ProbeCheck {
    return (files) => {
      const key = JSON.stringify(files);
      const ask = async (): Promise<Diagnostic[]> => {
        const known = this.#answers.get(key);
        const mayAsk = isWanted() && /^(starting|ready)$/.test(loadState.peek().phase);
        if (known || !mayAsk) return known ?? [];
        const answer = await this.#check(files);
        this.#answers.set(key, answer);
        for (const old of [...this.#answers.keys()].slice(0, -REMEMBERED))
          this.#answers.delete(old);
        return answer;
      };
      // Whatever keeps a probe from running, Run will meet too, and explain.
      const answer = lanes[name].then(ask).catch(() => []);
      lanes[name] = answer.then(() => undefined);
      return answer;
    };
  }
}
