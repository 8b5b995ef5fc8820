import type { LinkOptions } from '../link/link.ts';
import {
  checkCommand,
  librariesOf,
  libraryCommand,
  runCommand,
  writtenLibrary,
  type CheckTarget,
} from './commands.ts';
import { CompiledEngine, type Linked, type Objects } from './compiled/compiled-engine.ts';
import { PublishedCrates } from './crates/published-crates.ts';
import type { FetchProgress } from './crates/crate-store.ts';
import { gatherOutput } from './gather-output.ts';
import { Job, STOPPED_JOB } from './job.ts';
import { Machine, type Process } from './machine.ts';
import type { Manifest } from './manifest.ts';
import { dumpingMir, withMirDump } from './mir-dump.ts';
import { blamesGate, releaseSpare, startSpare, suitsSpare } from './prestart.ts';
import type { Command, ProcessRequest } from './protocol.ts';
import { afterSweep } from './sweep.ts';
import { compileAsToday, type Compile } from './today/prepare.ts';
import type {
  Crate,
  Files,
  JobOptions,
  Library,
  LoadState,
  Outcome,
  Program,
  RunOptions,
  RunResult,
} from './types.ts';

export interface ToolchainOptions {
  /** Keeps a process waiting for the next run. Worth it where runs come one after another. */
  prestart?: boolean;
  /** The time limit of a job that names none. */
  seconds?: number;
  /** Gives the compiler as it is, without today's Rust. The guest crates are built so. */
  bare?: boolean;
}

type OnStart = (process: Process) => void;

/** The Rust compiler: the whole of what the rest of the project knows about it. */
export class Toolchain {
  readonly manifest: Manifest;
  readonly #machine: Machine;
  readonly #compiled: CompiledEngine;
  readonly #crates: PublishedCrates;
  readonly #options: ToolchainOptions;
  #spare?: Process;

  /** `base` is the address of a packed toolchain folder. Nothing is fetched until it is needed. */
  constructor(base: URL, manifest: Manifest, options: ToolchainOptions = {}) {
    this.manifest = manifest;
    this.#machine = new Machine(base, manifest);
    this.#crates = new PublishedCrates(base, manifest);
    this.#compiled = new CompiledEngine(base, manifest, this.#crates.store, (...job) =>
      this.#compile(...job),
    );
    this.#options = options;
  }

  get state(): LoadState {
    return this.#machine.state;
  }

  /** The time limit of a job that names none, where it is not the usual one. */
  get seconds(): number | undefined {
    return this.#options.seconds;
  }

  watch(watcher: (state: LoadState) => void): () => void {
    return this.#machine.watch(watcher);
  }

  /** `watcher` hears of published crates as they are fetched, and then of nothing. */
  watchCrates(watcher: (progress?: FetchProgress) => void): void {
    this.#crates.store.onProgress = watcher;
  }

  /** Loads the compiler ahead of the first job. Rejects with a `Problem`. */
  async load(): Promise<void> {
    await this.#machine.ready();
    this.#keepSpare();
  }

  close(): void {
    this.#machine.close();
    this.#compiled.close();
    this.#crates.close();
  }

  /** Compiles without running. A crate that compiles ends as `exited`, with status 0. */
  async check(crate: Crate, options: JobOptions & { target?: CheckTarget } = {}): Promise<Outcome> {
    const command = (ready: Crate): Command => checkCommand(ready, options.target ?? 'program');
    const { ending, diagnostics, mir } = await this.#compile(crate, command, options);
    return { ending, diagnostics, ...(mir && { mir }) };
  }

  async buildLibrary(
    crate: Crate & { name: string },
    options: JobOptions = {},
  ): Promise<Outcome & { library?: Library }> {
    const { written, ...outcome } = await this.#compile(crate, libraryCommand, options);
    const metadata = writtenLibrary(crate.name, written);
    if (!metadata || outcome.ending.kind !== 'exited') return outcome;
    const dependencies = librariesOf(await this.#crates.store.supply(crate));
    return { ...outcome, library: { name: crate.name, metadata, dependencies, source: crate } };
  }

  /** The files in which the macros of published crates write code, with that code. */
  expanded(crate: Crate, options: JobOptions = {}): Promise<Files> {
    return this.#crates.expanded(crate, options);
  }

  /** Compiles a crate and its libraries to machine code, for the linker. */
  objects(crate: Crate, kind: 'program' | 'library', options: JobOptions = {}): Promise<Objects> {
    return this.#compiled.objects(crate, kind, options);
  }

  /** Compiles a crate with its libraries, and links it into one WebAssembly module. */
  buildModule(crate: Crate, link: LinkOptions, options: JobOptions = {}): Promise<Linked> {
    return this.#compiled.module(crate, link, options);
  }

  /** Compiles and runs, and gathers the output. */
  run(crate: Crate, options: RunOptions = {}): Promise<RunResult> {
    return gatherOutput((all) => this.start(crate, all), options);
  }

  /** Compiles and runs, and hands back a way to talk to the program meanwhile. */
  start(crate: Crate, options: RunOptions = {}): Program {
    if (options.compiled) {
      return this.#compiled.start(crate, { ...options, seconds: options.seconds ?? this.seconds });
    }
    const stopper = new AbortController();
    const signal = AbortSignal.any([stopper.signal, ...(options.signal ? [options.signal] : [])]);
    const waiting: ProcessRequest[] = [];
    let current: Process | undefined;
    let running = false;
    // Until the program runs, another process may yet take over, and needs the same input.
    const send = (request: ProcessRequest): void => {
      if (!running) waiting.push(request);
      current?.send(request);
    };
    const onCompiled: RunOptions['onCompiled'] = (warnings) => {
      running = true;
      options.onCompiled?.(warnings);
    };

    if (typeof options.stdin === 'string') send({ type: 'input', data: options.stdin });
    if (typeof options.stdin !== 'object') send({ type: 'close-input' });

    const onStart: OnStart = (process) => {
      current = process;
      for (const request of waiting) process.send(request);
    };
    const done = this.#asToday(crate, { ...options, signal, onCompiled }, (ready, given) =>
      this.#execute(ready, given, onStart),
    );
    return {
      done,
      write: (data) => send({ type: 'input', data }),
      closeInput: () => send({ type: 'close-input' }),
      stop: () => stopper.abort(),
    };
  }

  #keepSpare(): void {
    if (!this.#options.prestart || this.state.phase !== 'ready' || this.#spare?.alive) return;
    this.#spare = startSpare(this.#machine);
  }

  /** Every job passes through here once, and `compile` sees only the prepared crate. */
  #asToday(crate: Crate, options: RunOptions, compile: Compile<Outcome>): Promise<Outcome> {
    if (this.#options.bare) return compile(crate, options);
    return compileAsToday(crate, options, (ready, given) => {
      // The compiler loads while crates are fetched. A failure is reported by the job.
      if (!given.signal?.aborted) this.#machine.ready().catch(() => undefined);
      return this.#crates.compile(
        ready,
        { ...given, seconds: given.seconds ?? this.seconds },
        compile,
      );
    });
  }

  #compile(
    crate: Crate,
    commandFor: (ready: Crate) => Command,
    options: JobOptions,
  ): Promise<Outcome> {
    return this.#asToday(crate, options, async (ready, given) => {
      const outcome = await this.#job(
        ready,
        given,
        () => this.#machine.spawn(dumpingMir(commandFor(ready), options)),
        (process) => process.send({ type: 'close-input' }),
      );
      return options.mir ? withMirDump(outcome, ready.files) : outcome;
    });
  }

  async #execute(crate: Crate, options: RunOptions, onStart: OnStart): Promise<Outcome> {
    const cold = (): Process => this.#machine.spawn(runCommand(crate, options));
    let gated = false;
    const warmOrCold = (): Process => {
      const spare = this.#spare;
      if (!spare?.alive || !suitsSpare(crate, options)) return cold();
      this.#spare = undefined;
      gated = true;
      releaseSpare(spare, crate);
      return spare;
    };
    let outcome = await this.#job(crate, options, warmOrCold, onStart);
    if (gated && blamesGate(outcome)) outcome = await this.#job(crate, options, cold, onStart);
    afterSweep(() => this.#keepSpare());
    return outcome;
  }

  async #job(
    crate: Crate,
    options: RunOptions,
    spawn: () => Process,
    onStart: OnStart,
  ): Promise<Outcome> {
    const { signal } = options;
    if (signal?.aborted) return STOPPED_JOB;

    let stop = (): void => undefined;
    const stopped = new Promise<Outcome>((resolve) => (stop = () => resolve(STOPPED_JOB)));
    signal?.addEventListener('abort', stop);
    try {
      await Promise.race([this.#machine.ready(), stopped]);
      if (signal?.aborted) return STOPPED_JOB;
      const process = spawn();
      const seconds = options.seconds ?? this.#options.seconds;
      const job = new Job(process, crate.files, { ...options, seconds });
      onStart(process);
      void stopped.then(({ ending }) => job.end(ending));
      return await job.done;
    } finally {
      signal?.removeEventListener('abort', stop);
    }
  }
}
