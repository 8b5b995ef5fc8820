import { computed, effect, signal } from '@preact/signals';
import { messageOf } from '../../common/problem.ts';
import type { BorrowReport } from '../../inspect/borrows/borrow-report.ts';
import { drawingOf } from '../../inspect/borrows/drawing.ts';
import type { Files } from '../../toolchain/types.ts';
import type { Sources } from '../editor/sources.ts';
import type { Runner } from '../runner.ts';

const PAUSE_MS = 400;

/** Whether one editor shows its borrows, and the latest report on its files. */
export class BorrowWatch {
  readonly open = signal(false);
  readonly latest = signal<{ files: Files; report: BorrowReport } | undefined>(undefined);
  /** Why there can be no report at all. */
  readonly problem = signal<string | undefined>(undefined);
  /** Of the file that is open. */
  readonly drawing = computed(() => {
    const [latest, file] = [this.latest.value, this.sources.active.value];
    return latest && drawingOf(latest.report, file, latest.files[file] ?? '');
  });
  readonly sources: Sources;
  readonly #runner: Runner;

  constructor(sources: Sources, runner: Runner) {
    this.sources = sources;
    this.#runner = runner;
  }

  /** Whether a report on the files as they are now is still to come. */
  get behind(): boolean {
    return !this.problem.value && this.latest.value?.files !== this.sources.files.value;
  }

  readonly show = (): void => void (this.open.value = true);

  /** Reports at once, and again after each pause in typing, until what it returns is called. */
  follow(): () => void {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let [first, busy, live] = [true, false, true];
    const run = async (): Promise<void> => {
      const files = this.sources.files.peek();
      if (busy || !live) return;
      busy = true;
      this.problem.value = undefined;
      try {
        const report = await this.#runner.borrows(files);
        if (live) this.latest.value = { files, report };
      } catch (error) {
        if (live) this.problem.value = messageOf(error);
      }
      busy = false;
      if (this.sources.files.peek() !== files) schedule();
    };
    const schedule = (): void => {
      clearTimeout(timer);
      timer = setTimeout(run, first ? 0 : PAUSE_MS);
      first = false;
    };
    // The label changes with the mode, and tests have functions that a program lacks.
    const mode = computed(() => this.#runner.label);
    const stop = effect(() => void (this.sources.files.value && mode.value && schedule()));
    return () => {
      live = false;
      stop();
      this.latest.value = this.problem.value = undefined;
    };
  }
}
