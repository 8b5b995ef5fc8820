import { signal } from '@preact/signals';
import { Problem, messageOf } from '../../common/problem.ts';
import type { DeclaredTypes } from '../../nucleus/abi/declared-types.ts';
import { BuildError, type CallOptions, type NucleusCode } from '../../nucleus/engine.ts';
import { Host, type Deployed, type Schedule } from '../../nucleus/host/host.ts';
import { StorageView } from '../../nucleus/host/storage.ts';
import type { HostEvent } from '../../nucleus/host/timeline.ts';
import { NUCLEUS_LIMITS, limitSize } from '../../nucleus/nucleus-limits.ts';
import type { Diagnostic } from '../../toolchain/types.ts';
import type { Sources } from '../editor/sources.ts';
import { compiledNucleus, workshop } from '../page-workshop.ts';
import { StateKeeper, holdsData, type Kept } from './keeper.ts';
import { declaredIn, versionOf, type CodeOrigin } from './origin.ts';

/** One way of putting code on the host. */
type Start = (code: NucleusCode, options: CallOptions) => Promise<Deployed>;

const TIMERS_SHOWN = 8;
/** A save copies all of storage, so a large one waits for a pause. */
const KEYS_SAVED_AT_ONCE = 2000;
const SAVE_PAUSE_MS = 2000;
const BUSY_REPAINT_MS = 100;

/** One panel's host, as signals. */
export class Session {
  readonly host = new Host();
  readonly sources: Sources;
  readonly deploying = signal(false);
  readonly origin = signal<CodeOrigin | undefined>(undefined);
  readonly diagnostics = signal<Diagnostic[]>([]);
  /** What went wrong outside the nucleus itself. */
  readonly problem = signal<string | undefined>(undefined);
  /** What the last deploy was given, whether or not it compiled. */
  readonly attempted = signal<CodeOrigin | undefined>(undefined);
  readonly keeper: StateKeeper;
  /**
   * Storage as it was before the learner's last action, to mark what that changed. It is read along
   * with `live`, and is no signal, so that starting an action repaints nothing.
   */
  baseline = new StorageView();
  /** An earlier event whose storage is on show. */
  readonly inspected = signal<HostEvent | undefined>(undefined);
  /** The time limit, where the learner has raised it. */
  readonly seconds = signal<number | undefined>(undefined);
  readonly origins = new WeakMap<NucleusCode, CodeOrigin>();
  readonly #changes = signal(0);
  #schedule = this.host.schedule(TIMERS_SHOWN);
  #deploy?: AbortController;
  #saveTimer?: ReturnType<typeof setTimeout>;

  /** With an `id`, storage, clock and timers are saved under it. */
  constructor(sources: Sources, id?: string) {
    this.sources = sources;
    this.keeper = new StateKeeper(id);
    let pending: ReturnType<typeof setTimeout> | undefined;
    const repaint = (): void => {
      pending = undefined;
      this.#changes.value += 1;
    };
    this.host.subscribe((event) => {
      if (event || !this.host.busy) this.#schedule = this.host.schedule(TIMERS_SHOWN);
      // The host shares this thread, so painting during a call would slow the call down.
      if (this.host.busy) return void (pending ??= setTimeout(repaint, BUSY_REPAINT_MS));
      clearTimeout(pending);
      pending = setTimeout(repaint);
      this.#saveSoon();
    });
    void this.keeper.load();
    window.addEventListener('beforeunload', this.#beforeUnload);
  }

  /** The host, for a component that should follow its changes. */
  get live(): Host {
    void this.#changes.value;
    return this.host;
  }

  /**
   * The clock and timers between two events. During one, a repeating timer has left the queue and
   * has not yet set its successor.
   */
  get schedule(): Schedule {
    void this.#changes.value;
    return this.#schedule;
  }

  /** The timers and types in the source of what is deployed. */
  get declared(): DeclaredTypes | undefined {
    return this.origin.value && declaredIn(this.origin.value);
  }

  /** Whether the editor holds other code than `origin`. */
  differsFrom(origin: CodeOrigin): boolean {
    return !('files' in origin) || this.sources.changedSince(origin.files);
  }

  /** Puts code in place and keeps the data, whether that is running or saved. */
  deploy(origin = this.#edited): Promise<void> {
    return this.#start(origin, async (code, options) => {
      if (this.host.code) return this.host.upgrade(code, options);
      const saved = await this.#current();
      if (this.keeper.fault.value) {
        throw new Problem(
          'Deploying would overwrite saved data that cannot be read.',
          'Reload the page, or start afresh.',
        );
      }
      return saved ? this.#resume(saved, origin, code, options) : this.host.deploy(code, options);
    });
  }

  /** Starts with empty storage, and sets the data aside. */
  reset(origin = this.origin.value ?? this.#edited): Promise<void> {
    return this.#start(origin, async (code, options) => {
      const [before, untouched] = [await this.#current(), this.#untouched];
      const deployed = await this.host.deploy(code, options);
      // A second reset must not push out the data that the first one set aside.
      const second = untouched && this.keeper.aside.value;
      if (before && !second) await this.keeper.setAside(before);
      return deployed;
    });
  }

  /** Brings back what was set aside. What was done since then takes its place. */
  undoReset(origin = this.origin.value ?? this.#edited): Promise<void> {
    const aside = this.keeper.aside.value;
    if (!aside) return Promise.resolve();
    return this.#start(origin, async (code, options) => {
      const [before, untouched] = [await this.#current(), this.#untouched];
      const deployed = await this.#resume(aside, origin, code, options);
      await this.#save();
      await this.keeper.setAside(before && !untouched ? { ...before, byUndo: true } : undefined);
      return deployed;
    });
  }

  stop(): void {
    this.#deploy?.abort();
    this.host.stop();
  }

  async deployWasm(file: File): Promise<void> {
    try {
      limitSize(file.name, file.size, '.wasm size', NUCLEUS_LIMITS.wasmBytes);
      await this.deploy({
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
    window.removeEventListener('beforeunload', this.#beforeUnload);
    if (this.#saveTimer) void this.#save();
    this.#deploy?.abort();
    void this.host.close();
  }

  /** A save that is waiting for its pause is made while the browser asks whether to leave. */
  readonly #beforeUnload = (event: Event): void => {
    if (!this.#saveTimer) return;
    void this.#save();
    event.preventDefault();
  };

  get #edited(): CodeOrigin {
    return { files: this.sources.files.value };
  }

  /** Whether the host holds only what `#[init]` made of empty storage. */
  get #untouched(): boolean {
    const [first, ...later] = this.host.events;
    return first?.kind === 'deploy' && later.every(({ kind }) => kind === 'get');
  }

  async #start(origin: CodeOrigin, start: Start): Promise<void> {
    this.stop();
    const report = (diagnostics: Diagnostic[]): void => {
      this.diagnostics.value = diagnostics;
      if ('files' in origin) this.sources.report(origin.files, diagnostics);
    };
    const turn = (this.#deploy = new AbortController());
    this.deploying.value = true;
    this.attempted.value = origin;
    this.diagnostics.value = [];
    await this.act(async (host, options) => {
      try {
        const code =
          'files' in origin
            ? workshop().source(origin.files)
            : compiledNucleus(origin.wasm, origin.name);
        this.origins.set(code, origin);
        report((await start(code, { ...options, signal: turn.signal })).warnings);
        const events = host.events;
        const installed = events.findLast(({ kind }) => /deploy|upgrade|restore/.test(kind));
        this.baseline = installed?.before ?? host.storage;
        this.origin.value = origin;
        this.#changes.value += 1;
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        report(error.diagnostics);
      }
    });
    // A later deploy has stopped this one, and is still at work.
    if (turn === this.#deploy) this.deploying.value = false;
  }

  /** A later visit goes on where the last one stopped, so `#[init]` runs only if the code is new. */
  #resume(
    kept: Kept,
    origin: CodeOrigin,
    code: NucleusCode,
    options: CallOptions,
  ): Promise<Deployed> {
    const isNew = kept.code !== undefined && kept.code !== versionOf(origin);
    return this.host[isNew ? 'upgradeFrom' : 'restore'](code, kept.snapshot, options);
  }

  /** The data that is running, or else saved, unless there is none. */
  async #current(): Promise<Kept | undefined> {
    if (!this.host.code) await this.keeper.load();
    const state = this.host.code ? await this.#running() : this.keeper.saved.value;
    return state && holdsData(state) ? state : undefined;
  }

  async #running(): Promise<Kept> {
    const snapshot = await this.host.snapshot();
    const origin = this.host.code && this.origins.get(this.host.code);
    return { at: Date.now(), snapshot, code: origin && versionOf(origin) };
  }

  #saveSoon(): void {
    if (!this.keeper.saves) return;
    if (this.host.storage.size <= KEYS_SAVED_AT_ONCE) void this.#save();
    else this.#saveTimer ??= setTimeout(() => this.#save(), SAVE_PAUSE_MS);
  }

  async #save(): Promise<void> {
    clearTimeout(this.#saveTimer);
    this.#saveTimer = undefined;
    if (this.host.code) await this.keeper.save(await this.#running());
  }
}
