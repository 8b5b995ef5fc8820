import { signal } from '@preact/signals';
import { messageOf } from '../../common/problem.ts';
import type { Lab } from '../../labs/lab.ts';
import type { Verdict } from '../../labs/verdict.ts';
import { markDone } from '../../learner/progress.ts';
import type { Files } from '../../toolchain/types.ts';
import type { Sources } from '../editor/sources.ts';
import { store } from '../learner-store.ts';

export type GradingState =
  | { phase: 'idle' | 'checking' }
  | { phase: 'graded'; verdict: Verdict; files: Files }
  | { phase: 'failed'; message: string };

/** The latest Check of one lab. */
export class Grading {
  readonly state = signal<GradingState>({ phase: 'idle' });
  /** The time limit of this Check, if it was raised. */
  seconds?: number;
  readonly #lab: Lab;
  readonly #sources: Sources;
  #stopper?: AbortController;

  constructor(lab: Lab, sources: Sources) {
    this.#lab = lab;
    this.#sources = sources;
  }

  /** Whether the verdict is about other code than the editor holds now. */
  get stale(): boolean {
    const state = this.state.value;
    return state.phase === 'graded' && this.#sources.changedSince(state.files);
  }

  /** Whether some check failed on code that compiles, which is something to reproduce. */
  get hasFailure(): boolean {
    const state = this.state.value;
    return state.phase === 'graded' && state.verdict.checks.some(({ passed }) => !passed);
  }

  async start(seconds?: number): Promise<void> {
    this.clear();
    this.seconds = seconds;
    const { signal: stopped } = (this.#stopper = new AbortController());
    const files = this.#sources.files.value;
    this.state.value = { phase: 'checking' };
    try {
      const [{ grade }, { workshop }] = await Promise.all([
        import('../../labs/grade.ts'),
        import('../page-workshop.ts'),
      ]);
      const verdict = await grade(workshop(), this.#lab, files, { signal: stopped, seconds });
      stopped.throwIfAborted();
      this.#sources.report(files, verdict.diagnostics);
      if (verdict.passed) markDone(store, `lab:${this.#lab.id}`);
      this.state.value = { phase: 'graded', verdict, files };
    } catch (error) {
      if (!stopped.aborted) this.state.value = { phase: 'failed', message: messageOf(error) };
    }
  }

  clear(): void {
    this.#stopper?.abort();
    this.state.value = { phase: 'idle' };
  }
}
