import { batch, signal } from '@preact/signals';
import { messageOf } from '../../common/problem.ts';
import { fingerprint } from '../../learner/drafts.ts';
import {
  decodeShare,
  encodeShare,
  isShareFragment,
  settingsSchema,
  type Settings,
} from '../../learner/share.ts';
import type { Files } from '../../toolchain/types.ts';
import { programRunner } from '../console/program-runner.tsx';
import { OpenDraft } from '../editor/draft.ts';
import { nucleusRunner } from '../nucleus/nucleus-runner.tsx';
import { copyText } from '../page/dom.ts';
import type { Runner } from '../runner.ts';
import { store } from '../storage.ts';
import { readOpened } from './open-files.ts';
import { playgroundDraft } from './templates.ts';

const SETTINGS = 'settings:playground';

interface Desk {
  id: string;
  draft: OpenDraft;
  runner: Runner;
  /** Whether it came from a link. Its edits are then a draft apart from the learner's own. */
  shared: boolean;
}

const ownSettings = (): Settings =>
  settingsSchema.safeParse(store.get(SETTINGS)).data ?? { mode: 'program', checked: false };

/** What the playground has open. */
export class PlaygroundState {
  readonly settings = signal(ownSettings());
  readonly desk = signal<Desk | undefined>(undefined);
  readonly problem = signal<string | undefined>(undefined);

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
      const link = `${location.origin}${location.pathname}#${await encodeShare({ ...this.settings.value, files })}`;
      await copyText(
        link,
        'The link is copied. The code is in the link itself, and is stored nowhere.',
      );
    });
  }

  openFiles(chosen: File[]): Promise<void> {
    return this.#attempt(async () => {
      const wasm = chosen.find(({ name }) => /\.wasm$/i.test(name));
      if (wasm) {
        this.change({ mode: 'nucleus' });
        return this.desk.value?.runner.takeWasm?.(wasm);
      }
      const { files, whole, mode } = await readOpened(
        chosen,
        this.desk.value?.draft.sources.files.value ?? {},
      );
      if (mode) this.change({ mode });
      const draft = this.desk.value?.draft;
      draft?.replace(whole ? files : { ...draft.sources.files.value, ...files });
    });
  }

  close(): void {
    this.desk.value?.runner.close();
    this.desk.value?.draft.close();
  }

  async #attempt(work: () => Promise<void>): Promise<void> {
    this.problem.value = undefined;
    await work().catch((error: unknown) => (this.problem.value = messageOf(error)));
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
      const draft = new OpenDraft(id, starter);
      const runner =
        settings.mode === 'nucleus'
          ? nucleusRunner(draft.sources, { id })
          : programRunner(draft.sources, () => this.settings.value);
      this.desk.value = { id, draft, runner, shared };
    });
  }
}
