import { batch, effect, signal, untracked } from '@preact/signals';
import { compilerOf } from '../../build/launch.ts';
import { checkProject } from '../../build/program.ts';
import type { ProjectOutcome } from '../../build/steps.ts';
import { nucleusManifestFor, programManifest } from '../../cargo/default-manifest.ts';
import type { Scaffolding } from '../../cargo/zip.ts';
import { messageOf } from '../../common/problem.ts';
import { fingerprint } from '../../learner/drafts.ts';
import {
  decodeShare,
  encodeShare,
  isShareFragment,
  settingsSchema,
  type Settings,
} from '../../learner/share.ts';
import type { Edition, Files } from '../../toolchain/types.ts';
import { compiler, loadState } from '../page-compiler.ts';
import { programRunner } from '../console/program-runner.tsx';
import { OpenDraft } from '../editor/draft.ts';
import { inspectionOf, type Inspection } from '../inspect/inspection.ts';
import { nucleusRunner } from '../nucleus/nucleus-runner.tsx';
import { toast } from '../page/dom.ts';
import type { Runner } from '../runner.ts';
import { store } from '../learner-store.ts';
import { PACKAGE_NAME, manifestMark, playgroundProject } from './as-project.ts';
import { readOpened } from './open-files.ts';
import { playgroundDraft } from './templates.ts';

const SETTINGS = 'settings:playground';

interface Desk {
  id: string;
  draft: OpenDraft;
  runner: Runner;
  inspection: Inspection;
  /** Whether it came from a link. Its edits are then a draft apart from the learner's own. */
  shared: boolean;
  stopWatching(): void;
}

const ownSettings = (): Settings =>
  settingsSchema.safeParse(store.get(SETTINGS)).data ?? { mode: 'program', checked: false };

/** What the playground has open. */
export class PlaygroundState {
  readonly settings = signal(ownSettings());
  readonly desk = signal<Desk | undefined>(undefined);
  readonly problem = signal<string | undefined>(undefined);
  /** A share link that the clipboard refused, with what it was made from. */
  readonly uncopied = signal<{ link: string; files: Files; settings: Settings } | undefined>(
    undefined,
  );
  /** The edition in which the code last compiled, and that code. */
  readonly #compiled = signal<{ edition?: Edition; files: Files } | undefined>(undefined);

  /** The edition of code with no Cargo.toml, where it is not simply the newest. */
  get edition(): Edition | undefined {
    return this.settings.value.edition ?? this.#compiled.value?.edition;
  }

  /** Opens what the address asks for. Nothing is run. */
  async follow(): Promise<void> {
    const fragment = location.hash.slice(1);
    if (!isShareFragment(fragment)) return this.#openOwn(ownSettings());
    await this.#attempt(async () => {
      const { files, ...settings } = await decodeShare(fragment);
      this.#open(`shared/${fingerprint(files)}`, files, settings, true);
    });
    if (!this.desk.value) this.#openOwn(ownSettings());
  }

  leaveLink(settings = ownSettings()): void {
    if (location.hash) history.replaceState(history.state, '', location.pathname);
    this.#openOwn(settings);
  }

  change(changes: Partial<Settings>): void {
    const shared = this.desk.value?.shared;
    const settings = { ...this.settings.value, ...changes };
    const sameKind = (settings.mode === 'nucleus') === (this.settings.value.mode === 'nucleus');
    if (shared && sameKind) this.settings.value = settings;
    else {
      // A link's input and edition stay with the link.
      const own = shared ? { ...ownSettings(), ...changes } : settings;
      store.set(SETTINGS, own);
      this.leaveLink(own);
    }
  }

  share(files: Files): Promise<void> {
    return this.#attempt(async () => {
      const settings = this.settings.value;
      const link = `${location.origin}${location.pathname}#${await encodeShare({ ...settings, files })}`;
      try {
        await navigator.clipboard.writeText(link);
        toast('The link is copied. The code is in the link itself, and is stored nowhere.');
      } catch {
        this.uncopied.value = { link, files, settings };
      }
    });
  }

  /** The Cargo.toml that says what these files mean without one. */
  manifestFor(files: Files): string {
    return this.settings.value.mode === 'nucleus'
      ? nucleusManifestFor(files)
      : programManifest(files, PACKAGE_NAME, this.edition);
  }

  /** Asks the compiler which edition the code needs, if that is open and the compiler is at hand. */
  async scaffoldingFor(files: Files): Promise<Scaffolding> {
    const settings = this.settings.value;
    if (settings.mode === 'nucleus') return { nucleus: true };
    const known = settings.edition ?? manifestMark(files) ?? this.#compiled.value?.files === files;
    if (!known && loadState.value.phase === 'ready') {
      const project = playgroundProject(files, settings);
      const test = settings.mode === 'test';
      this.#learn(files, await checkProject(compilerOf(compiler()), project, { test }));
    }
    return { nucleus: false, edition: this.edition };
  }

  openFiles(chosen: File[]): Promise<void> {
    return this.#attempt(async () => {
      const wasm = chosen.find(({ name }) => /\.wasm$/i.test(name));
      if (wasm) {
        this.change({ mode: 'nucleus' });
        return this.desk.value?.runner.takeWasm?.(wasm);
      }
      const { files, whole, mode, leftOut } = await readOpened(
        chosen,
        this.desk.value?.draft.sources.files.value ?? {},
      );
      // The choices that were made for one project do not hold for the next.
      if (mode) this.change({ mode, edition: undefined, bin: undefined });
      const draft = this.desk.value?.draft;
      draft?.replace(whole ? files : { ...draft.sources.files.value, ...files });
      this.problem.value = leftOut;
    });
  }

  close(): void {
    this.desk.value?.stopWatching();
    this.desk.value?.runner.close();
    this.desk.value?.draft.close();
  }

  async #attempt(work: () => Promise<void>): Promise<void> {
    this.problem.value = this.uncopied.value = undefined;
    await work().catch((error: unknown) => (this.problem.value = messageOf(error)));
  }

  #learn(files: Files, { ending, plan }: ProjectOutcome): void {
    if (ending.kind === 'stopped' || !plan) return;
    this.#compiled.value = { edition: plan.project.edition, files };
  }

  /** A Cargo.toml that is written or opened from now on is followed strictly. Undo takes that back. */
  #watchManifest({ sources }: OpenDraft): () => void {
    const atFirst = manifestMark(sources.files.peek());
    const markedAtFirst = this.settings.peek().manifest;
    let seen = atFirst;
    return effect(() => {
      const mark = manifestMark(sources.files.value);
      if (mark === seen) return;
      seen = mark;
      const manifest = mark === atFirst ? markedAtFirst : mark;
      untracked(() => this.settings.value.mode !== 'nucleus' && this.change({ manifest }));
    });
  }

  #openOwn(settings: Settings): void {
    const { id, starter } = playgroundDraft(settings.mode);
    this.#open(id, starter, settings, false);
  }

  #open(id: string, starter: Files, settings: Settings, shared: boolean): void {
    batch(() => {
      this.settings.value = settings;
      if (this.desk.value?.id === id) return;
      this.close();
      this.#compiled.value = undefined;
      const draft = new OpenDraft(id, starter);
      const runner =
        settings.mode === 'nucleus'
          ? nucleusRunner(draft.sources, { id })
          : programRunner(draft.sources, () => this.settings.value, {
              projectOf: playgroundProject,
              onOutcome: (files, outcome) => this.#learn(files, outcome),
            });
      const inspection = inspectionOf(draft.sources, runner);
      this.desk.value = {
        id,
        draft,
        runner,
        inspection,
        shared,
        stopWatching: this.#watchManifest(draft),
      };
    });
  }
}
