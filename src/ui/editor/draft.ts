import { computed, signal } from '@preact/signals';
import { DraftKeeper, joinVersions, sameFiles, type EarlierVersion } from '../../learner/drafts.ts';
import { moveAllVersions, moveVersions, movedVersions } from '../../learner/versions.ts';
import type { Files } from '../../toolchain/types.ts';
import { store } from '../learner-store.ts';
import { Sources } from './sources.ts';

/** Once a visit, since older releases left every earlier version in localStorage. */
let tidied = false;

/** An editor's files, saved on every change and kept in step with other tabs. */
export class OpenDraft {
  readonly sources: Sources;
  readonly #versions = signal<EarlierVersion[]>([]);
  readonly earlier = computed(() =>
    this.#versions.value.filter(({ files }) => this.sources.changedSince(files)),
  );
  /** An example's input, where the learner has changed it. */
  readonly stdin = signal<string | undefined>(undefined);
  readonly outdated = signal(false);
  /** The files that the last `replace` pushed out, until the learner types again. */
  readonly undoable = signal<Files | undefined>(undefined);
  #stdinBeforeReset?: string;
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
      this.outdated.value = keeper.outdated;
      this.stdin.value = keeper.stdin;
    };
    const findVersions = async (): Promise<void> => {
      // In this order, since a version may move from the first place to the second meanwhile.
      const recent = keeper.earlier;
      if (recent.length > 0) this.#versions.value = joinVersions(recent, this.#versions.peek());
      this.#versions.value = joinVersions(recent, await movedVersions(id));
    };
    this.close = store.watch((key, source) => {
      if (key !== keeper.key) return;
      if (source === 'elsewhere') this.sources.show(complete(keeper.load()));
      refresh();
      const toMove = source === 'here' && keeper.earlier.length > 0;
      if (toMove || source === 'elsewhere') void findVersions();
      if (toMove) void moveVersions(store, id);
    });
    refresh();
    void findVersions();
    if (!tidied) void moveAllVersions(store);
    tidied = true;
  }

  replace(given: Files): void {
    const [before, files] = [this.sources.files.value, this.#complete(given)];
    this.#stdinBeforeReset = undefined;
    this.#keeper.replace(files);
    this.sources.show(files);
    if (!sameFiles(before, files)) this.undoable.value = before;
  }

  setStdin(text: string | undefined): void {
    this.undoable.value = undefined;
    this.#keeper.saveStdin(text);
  }

  reset(): void {
    const [files, stdin] = [this.sources.files.value, this.stdin.value];
    this.replace(this.starter);
    if (stdin === undefined) return;
    this.#keeper.saveStdin(undefined);
    this.#stdinBeforeReset = stdin;
    this.undoable.value = files;
  }

  undo(): void {
    const stdin = this.#stdinBeforeReset;
    if (this.undoable.value) this.replace(this.undoable.value);
    if (stdin !== undefined) this.#keeper.saveStdin(stdin);
    this.undoable.value = undefined;
  }

  keepDespiteNewStarter(): void {
    this.#keeper.acceptStarter();
  }
}
