import { Problem } from '../../common/problem.ts';
import type { Diagnostic } from '../../toolchain/types.ts';
import type { Abi, Method } from '../abi/abi-types.ts';
import type { CallOptions, NucleusCode } from '../engine.ts';
import { Recording, type Recorded } from '../scenario/recording.ts';
import { Deployment, type Endpoint } from './deployment.ts';
import type { CallError } from './errors.ts';
import type { EventLogView } from './event-log.ts';
import { NOT_DEPLOYED, Runtime, type Advance, type CallInput } from './runtime.ts';
import { fromSnapshot, toSnapshot, type Snapshot } from './snapshot.ts';
import { DEFAULT_START, State, type OpenRequest, type Timer } from './state.ts';
import type { StorageView } from './storage.ts';
import { Timeline, type Beginning, type CallEvent, type HostEvent } from './timeline.ts';
import type { HttpAnswer } from './wire.ts';

export interface HostOptions {
  /** Where the clock starts, in Unix seconds. */
  start?: number;
  /** The time limit of a compile, a call or an advance that names none. */
  seconds?: number;
  /** A real clock, in Unix seconds, which each piece of work reads as it starts. */
  clock?: () => number;
  /** For a host that runs for long: it keeps no timeline, and records no scenario. */
  forgetful?: boolean;
}

export interface Deployed {
  warnings: Diagnostic[];
  /** How `#[init]` failed. The code is deployed all the same. */
  error?: CallError;
}

export interface UpgradeOptions extends CallOptions {
  /** A node refuses the code that is already deployed. Without this it is taken, for practice. */
  onlyIfChanged?: boolean;
}

export interface Schedule {
  now: number;
  next: Timer[];
  total: number;
}

/** Called with each new event, and with none when anything else changes, such as the clock. */
export type Listener = (event?: HostEvent) => void;

/**
 * A node with one nucleus on it. Work is done one piece at a time, in the order it was asked for.
 * What the nucleus does wrong comes back as an `error`. A method rejects only when code cannot be
 * started (see `NucleusCode`), or when it is stopped before the nucleus runs.
 */
export class Host {
  readonly #start: number;
  readonly #seconds?: number;
  readonly #clock?: () => number;
  readonly #forgetful: boolean;
  readonly #listeners = new Set<Listener>();
  #runtime: Runtime;
  #timeline = new Timeline();
  #recording?: Recording;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #unfinished = new Set<AbortController>();

  constructor({ start = DEFAULT_START, seconds, clock, forgetful = false }: HostOptions = {}) {
    this.#start = start;
    this.#seconds = seconds;
    this.#clock = clock;
    this.#forgetful = forgetful;
    this.#runtime = this.#newRuntime(new State(start));
  }

  get code(): NucleusCode | undefined {
    return this.#runtime.deployment?.code;
  }

  get abi(): Abi | undefined {
    return this.#runtime.deployment?.abi;
  }

  get abiBytes(): Uint8Array | undefined {
    return this.#runtime.deployment?.abiBytes;
  }

  get endpoints(): readonly Endpoint[] {
    return this.#runtime.deployment?.endpoints ?? [];
  }

  get now(): number {
    return this.#runtime.state.now;
  }

  /** What the nucleus wrote itself. */
  get storage(): StorageView {
    return this.#runtime.state.storage.view();
  }

  /** What the node wrote in the same storage. Where both have a key, the nucleus wrote last. */
  get nodeKeys(): EventLogView {
    return this.#runtime.state.events;
  }

  get nextRequestId(): number {
    return this.#runtime.state.nextRequestId;
  }

  /** When the next timer fires or the next request times out. */
  get nextDue(): number | undefined {
    return this.#runtime.nextDue?.due;
  }

  /** In the order in which they will fire. */
  get timers(): Timer[] {
    return [...this.#runtime.state.timers.items];
  }

  /** The first `most` timers, at a cost that does not grow with the rest. */
  schedule(most: number): Schedule {
    const { now, timers } = this.#runtime.state;
    return { now, next: timers.items.slice(0, most), total: timers.items.length };
  }

  /** Oldest first. */
  get requests(): OpenRequest[] {
    return [...this.#runtime.state.requests.items];
  }

  /** The latest events, oldest first. `droppedEvents` came before them. */
  get events(): HostEvent[] {
    return this.#timeline.events;
  }

  get droppedEvents(): number {
    return this.#timeline.dropped;
  }

  get busy(): boolean {
    return this.#unfinished.size > 0;
  }

  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Starts afresh with `code`: empty storage, no timers, the clock at its start. */
  deploy(code: NucleusCode, options?: CallOptions): Promise<Deployed> {
    return this.#inTurn(options, (options) => this.#begin(code, undefined, options));
  }

  /** Goes on from a snapshot as if nothing had stopped: timers stay, and `#[init]` does not run. */
  restore(code: NucleusCode, snapshot: Snapshot, options?: CallOptions): Promise<Deployed> {
    return this.#inTurn(options, (options) => this.#begin(code, snapshot, options));
  }

  /** Restores a snapshot that other code left, and upgrades it to `code`: `#[init]` runs. */
  upgradeFrom(code: NucleusCode, snapshot: Snapshot, options?: CallOptions): Promise<Deployed> {
    return this.#inTurn(options, async (options) => {
      const { warnings } = await this.#begin(code, snapshot, options);
      this.#recording?.upgrade(code, true);
      return { warnings, error: (await this.#runtime.initialise('upgrade', options)).error };
    });
  }

  /** Starts a node that had stopped at `snapshot`: a restart, or an upgrade if the code is new. */
  restartFrom(code: NucleusCode, snapshot: Snapshot, options?: CallOptions): Promise<Deployed> {
    const stopped = { ...snapshot, timers: [], requests: [] };
    const kindOf = ({ digest }: Deployment): Beginning =>
      digest === snapshot.events?.digest ? 'restart' : 'upgrade';
    return this.#inTurn(options, (options) => this.#begin(code, stopped, options, kindOf));
  }

  /** Keeps storage, loses timers and open requests, resets statics and runs `#[init]`. */
  restart(options?: CallOptions): Promise<{ error?: CallError }> {
    return this.#inTurn(options, async (options) => {
      if (!this.code) return { error: NOT_DEPLOYED };
      const deployment = await Deployment.start(this.code, options);
      this.#recording?.restart();
      return { error: (await this.#runtime.install(deployment, 'restart', options)).error };
    });
  }

  /** Replaces the code and keeps all else but statics. Code that cannot start changes nothing. */
  upgrade(code: NucleusCode, options?: UpgradeOptions): Promise<Deployed> {
    const onlyIfChanged = options?.onlyIfChanged;
    return this.#inTurn(options, async (options) => {
      if (!this.code) return this.#begin(code, undefined, options);
      const deployment = await Deployment.start(code, options);
      const isSame = deployment.digest && deployment.digest === this.#runtime.deployment?.digest;
      if (isSame && onlyIfChanged) {
        deployment.close();
        throw new Problem(
          'This code is already deployed.',
          'A node accepts an upgrade only if the code has changed.',
        );
      }
      this.#recording?.upgrade(code, Boolean(isSame));
      const { error } = await this.#runtime.install(deployment, 'upgrade', options);
      return { warnings: deployment.warnings, error };
    });
  }

  call(method: Method, name: string, input: CallInput, options?: CallOptions): Promise<CallEvent> {
    return this.#inTurn(options, async (options) => {
      const event = await this.#runtime.call(method, name, input, options);
      this.#recording?.call(method, name, input);
      return event;
    });
  }

  /** Moves the clock, and fires the timers that fall due on the way. */
  advance(seconds: number, options?: CallOptions): Promise<Advance> {
    return this.#inTurn(options, (options) => this.#advance(seconds, options));
  }

  /** Moves the clock to the next timer, and fires all that are due then. */
  advanceToNextTimer(options?: CallOptions): Promise<Advance> {
    return this.#inTurn(options, (options) =>
      this.#advance((this.timers[0]?.due ?? this.now) - this.now, options),
    );
  }

  /** Answers or fails the request with this `id`, or else the oldest. */
  respond(
    answer: HttpAnswer,
    options: CallOptions & { id?: number } = {},
  ): Promise<{ error?: CallError }> {
    const { id } = options;
    return this.#inTurn(options, async (options) => {
      const error = await this.#runtime.respond(answer, id, options);
      this.#recording?.respond(answer, id);
      return { error };
    });
  }

  /** Taken between two pieces of work, so never in the middle of a call. */
  async snapshot(): Promise<Snapshot> {
    await this.#queue;
    return toSnapshot(this.#runtime.state);
  }

  /** What was done since the last deploy or restore. Throws a `LimitProblem` if it was too much. */
  recorded(): Recorded {
    return (this.#recording ?? new Recording(this.#start)).finish();
  }

  /** Ends the work in hand and all that waits. The host can be used again. */
  stop(): void {
    for (const controller of this.#unfinished) controller.abort();
  }

  /** Stops, and frees the instance. Until then it keeps Node from exiting. */
  async close(): Promise<void> {
    this.stop();
    await this.#queue;
    this.#runtime.deployment?.close();
  }

  #notify(event?: HostEvent): void {
    for (const listener of this.#listeners) listener(event);
  }

  #newRuntime(state: State): Runtime {
    return new Runtime(state, (event, weight) => {
      if (!this.#forgetful) this.#timeline.add(event, weight);
      this.#notify(event);
    });
  }

  async #begin(
    code: NucleusCode,
    snapshot: Snapshot | undefined,
    options: CallOptions,
    kindOf: (deployment: Deployment) => Beginning = () => (snapshot ? 'restore' : 'deploy'),
  ): Promise<Deployed> {
    const state = snapshot ? fromSnapshot(snapshot) : new State(this.#start);
    const deployment = await Deployment.start(code, options);
    this.#runtime.deployment?.close();
    this.#runtime = this.#newRuntime(state);
    this.#timeline = new Timeline();
    if (!this.#forgetful) this.#recording = new Recording(snapshot ?? this.#start, code);
    this.#readClock();
    const { error } = await this.#runtime.install(deployment, kindOf(deployment), options);
    return { warnings: deployment.warnings, error };
  }

  #readClock(): void {
    const { state } = this.#runtime;
    if (this.#clock) state.now = Math.max(state.now, this.#clock());
  }

  async #advance(seconds: number, options: CallOptions): Promise<Advance> {
    const from = this.now;
    const advance = await this.#runtime.advance(seconds, options);
    this.#recording?.advance(advance.now - from, advance.fired.length);
    return advance;
  }

  #inTurn<Result>(
    { signal, seconds = this.#seconds }: CallOptions = {},
    work: (options: CallOptions) => Promise<Result>,
  ): Promise<Result> {
    const controller = new AbortController();
    const either = signal ? AbortSignal.any([signal, controller.signal]) : controller.signal;
    this.#unfinished.add(controller);
    const result = this.#queue
      .then(() => {
        either.throwIfAborted();
        this.#readClock();
        return work({ signal: either, seconds });
      })
      .finally(() => {
        this.#unfinished.delete(controller);
        this.#notify();
      });
    this.#queue = result.catch(() => undefined);
    this.#notify();
    return result;
  }
}
