import { signal } from '@preact/signals';
import { DraftKeeper, sameFiles, type EarlierVersion } from '../../learner/drafts.ts';
import type { Files } from '../../toolchain/types.ts';
import { store } from '../storage.ts';
import { Sources } from './sources.ts';

/** An editor's files, saved on every change and kept in step with other tabs. */
export class OpenDraft {
  readonly sources: Sources;
  readonly earlier = signal<EarlierVersion[]>([]);
  readonly outdated = signal(false);
  /** The files that the last `replace` pushed out, until the learner types again. */
  readonly undoable = signal<Files | undefined>(undefined);
  readonly close: () => void;
  readonly starter: Files;
  readonly #keeper: DraftKeeper;
  readonly #complete: (files: Files) => Files;

  /** `complete` fills in whatever a stored draft may not leave out or change. */
  constructor(
    id: string,
    starter: Files,
    complete = (files: Files): Files => files,
    active?: string,
  ) {
    const keeper = (this.#keeper = new DraftKeeper(store, id, starter));
    this.starter = starter;
    this.#complete = complete;
    this.sources = new Sources(complete(keeper.load()), active);
    this.sources.onEdit = (files) => {
      this.undoable.value = undefined;
      keeper.save(files);
    };
    const refresh = (): void => {
      this.earlier.value = keeper.earlier;
      this.outdated.value = keeper.outdated;
    };
    this.close = store.watch((key, source) => {
      if (key !== keeper.key) return;
      if (source === 'elsewhere') this.sources.show(complete(keeper.load()));
      refresh();
    });
    refresh();
  }

  replace(given: Files): void {
    const [before, files] = [this.sources.files.value, this.#complete(given)];
    this.#keeper.replace(files);
    this.sources.show(files);
    if (!sameFiles(before, files)) this.undoable.value = before;
  }

  undo(): void {
    if (this.undoable.value) this.replace(this.undoable.value);
    this.undoable.value = undefined;
  }

  keepDespiteNewStarter(): void {
    this.#keeper.acceptStarter();
  }
}
