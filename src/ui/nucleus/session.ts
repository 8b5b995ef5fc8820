import { signal } from '@preact/signals';
import { messageOf } from '../../common/problem.ts';
import { BuildError, type NucleusCode } from '../../nucleus/engine.ts';
import { Host, type Deployed } from '../../nucleus/host/host.ts';
import { readSnapshot, type Snapshot } from '../../nucleus/host/snapshot.ts';
import { StorageView } from '../../nucleus/host/storage.ts';
import type { HostEvent } from '../../nucleus/host/timeline.ts';
import { NUCLEUS_LIMITS, limitSize } from '../../nucleus/limits.ts';
import type { Diagnostic, Files } from '../../toolchain/types.ts';
import type { Sources } from '../editor/sources.ts';
import { shelf } from '../saved/work.ts';
import { compiledNucleus, workshop } from '../workshop.ts';

/** What a deployed nucleus was made from. */
export type Origin = { files: Files } | { wasm: Uint8Array; name: string };

type How = 'deploy' | 'upgrade' | 'resume';

/** A save copies all of storage, so a large one waits for a pause. */
const KEYS_SAVED_AT_ONCE = 2000;
const SAVE_PAUSE_MS = 2000;
const BUSY_REPAINT_MS = 100;

/** One panel's host, as signals. */
export class Session {
  readonly host = new Host();
  readonly sources: Sources;
  readonly deploying = signal(false);
  readonly origin = signal<Origin | undefined>(undefined);
  readonly diagnostics = signal<Diagnostic[]>([]);
  /** What went wrong outside the nucleus itself. */
  readonly problem = signal<string | undefined>(undefined);
  /** The state of an earlier visit, until something is deployed. */
  readonly saved = signal<Snapshot | undefined>(undefined);
  /**
   * Storage as it was before the learner's last action, to mark what that changed. It is read along
   * with `live`, and is no signal, so that starting an action repaints nothing.
   */
  baseline = new StorageView();
  /** An earlier event whose storage is on show. */
  readonly inspected = signal<HostEvent | undefined>(undefined);
  /** The time limit, where the learner has raised it. */
  readonly seconds = signal<number | undefined>(undefined);
  readonly origins = new WeakMap<NucleusCode, Origin>();
  readonly #changes = signal(0);
  readonly #id?: string;
  #deploys = 0;
  #saveTimer?: ReturnType<typeof setTimeout>;

  /** With an `id`, storage, clock and timers are saved under it. */
  constructor(sources: Sources, id?: string) {
    this.sources = sources;
    this.#id = id;
    let pending: ReturnType<typeof setTimeout> | undefined;
    const repaint = (): void => {
      pending = undefined;
      this.#changes.value += 1;
    };
    this.host.subscribe(() => {
      // The host shares this thread, so painting during a call would slow the call down.
      if (this.host.busy) return void (pending ??= setTimeout(repaint, BUSY_REPAINT_MS));
      clearTimeout(pending);
      pending = setTimeout(repaint);
      this.#saveSoon();
    });
    void this.#findSaved();
  }

  /** The host, for a component that should follow its changes. */
  get live(): Host {
    void this.#changes.value;
    return this.host;
  }

  async deploy(
    how: How = 'deploy',
    origin: Origin = { files: this.sources.files.value },
  ): Promise<void> {
    this.host.stop();
    const report = (diagnostics: Diagnostic[]): void => {
      this.diagnostics.value = diagnostics;
      if ('files' in origin) this.sources.report(origin.files, diagnostics);
    };
    const turn = (this.#deploys += 1);
    this.deploying.value = true;
    this.diagnostics.value = [];
    await this.act(async (host, options) => {
      try {
        const code =
          'files' in origin
            ? workshop().source(origin.files)
            : compiledNucleus(origin.wasm, origin.name);
        this.origins.set(code, origin);
        const saved = this.saved.value;
        let deployed: Deployed;
        if (how === 'resume' && saved) deployed = await host.restore(code, saved, options);
        else deployed = await host[how === 'upgrade' ? 'upgrade' : 'deploy'](code, options);
        report(deployed.warnings);
        if (how !== 'upgrade') this.baseline = host.events[0]?.before ?? host.storage;
        this.origin.value = origin;
        this.saved.value = undefined;
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        report(error.diagnostics);
      }
    });
    // A later deploy has stopped this one, and is still at work.
    if (turn === this.#deploys) this.deploying.value = false;
  }

  async deployWasm(file: File): Promise<void> {
    try {
      limitSize(file.name, file.size, '.wasm size', NUCLEUS_LIMITS.wasmBytes);
      await this.deploy('deploy', {
        wasm: new Uint8Array(await file.arrayBuffer()),
        name: file.name,
      });
    } catch (error) {
      this.problem.value = messageOf(error);
    }
  }

  /** Does something that the learner asked for. Resolves to nothing if it could not be done. */
  async act<Result>(
    work: (host: Host, options: { seconds?: number }) => Promise<Result>,
  ): Promise<Result | undefined> {
    this.problem.value = this.inspected.value = undefined;
    this.baseline = this.host.storage;
    try {
      return await work(this.host, { seconds: this.seconds.value });
    } catch (error) {
      const stopped = error instanceof DOMException && error.name === 'AbortError';
      if (!stopped) this.problem.value = messageOf(error);
      return undefined;
    }
  }

  close(): void {
    if (this.#saveTimer) void this.#save();
    void this.host.close();
  }

  async #findSaved(): Promise<void> {
    const state = this.#id ? await shelf.get(this.#id) : undefined;
    if (!state || this.host.code) return;
    try {
      const snapshot = readSnapshot(state.snapshot);
      const { storage, timers, requests } = snapshot;
      if (storage.length + timers.length + requests.length > 0) this.saved.value = snapshot;
    } catch (error) {
      this.problem.value = messageOf(error);
    }
  }

  #saveSoon(): void {
    if (this.host.storage.size <= KEYS_SAVED_AT_ONCE) void this.#save();
    else this.#saveTimer ??= setTimeout(() => this.#save(), SAVE_PAUSE_MS);
  }

  async #save(): Promise<void> {
    clearTimeout(this.#saveTimer);
    this.#saveTimer = undefined;
    if (!this.#id || !this.host.code) return;
    await shelf.set(this.#id, { at: Date.now(), snapshot: await this.host.snapshot() });
  }
}
