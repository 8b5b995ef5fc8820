// The host's side of the thread that runs a .wasm.
import { LimitProblem, Problem } from '../../common/problem.ts';
import { startThread, type Thread } from '../../common/threads.ts';
import { ABI_EXPORT } from '../../expand/export-names.ts';
import { Clock } from '../../toolchain/clock.ts';
import { LIMITS, whereItWas } from '../../toolchain/limits.ts';
import { NO_BYTES } from '../bytes.ts';
import { STOPPED, deathOf } from '../engine.ts';
import type { CallOptions, CallOutcome, Death, HostCalls, Instance } from '../engine.ts';
import { Handoff } from './handoff.ts';
import { answer, importServer } from './import-server.ts';
import { OUTBOX, Outbox } from './outbox.ts';
import type { Prepared } from './prepare-module.ts';
import {
  ImportMailbox,
  reportOf,
  type FromWorker,
  type ImportCall,
  type ToWorker,
} from './thread-protocol.ts';

/** How long a module that is told to halt has to say where it was. */
const HALT_GRACE_MS = 1000;
/** The longest that quick calls may keep this thread from its other work, such as painting. */
const SLICE_MS = 12;
/** How soon the writes of a long call are seen. */
const LOOK_MS = 100;

interface Work {
  /** The export that was called. */
  name?: string;
  serve(call: ImportCall): void;
  host?: HostCalls;
  finish(outcome: CallOutcome): void;
  /** Why it was told to halt. */
  overrun?: Death;
}

function refuseImport({ name }: ImportCall): never {
  throw new Error(`it called ${name} before it was deployed`);
}

export class WasmInstance implements Instance {
  exports: ReadonlySet<string> = new Set();
  abi?: Uint8Array;
  digest?: Uint8Array;
  parameterNames?: Instance['parameterNames'];
  readonly #thread: Thread<ToWorker, FromWorker>;
  readonly #mailbox: ImportMailbox;
  readonly #calls: Handoff;
  readonly #reports: Handoff;
  readonly #outbox: Outbox;
  #prepared?: Prepared;
  #work?: Work;
  #death?: Death;
  #grace?: ReturnType<typeof setTimeout>;
  #sliceEnd = 0;

  /** Starts the thread, which can then load while a module is built. */
  constructor(worker: URL) {
    if (typeof SharedArrayBuffer === 'undefined') {
      throw new Problem(
        'A .wasm needs shared memory, which the browser gives only to a cross-origin isolated page.',
        'Reload the page, over https or from localhost.',
      );
    }
    [this.#mailbox, this.#calls, this.#reports] = [
      new ImportMailbox(),
      new Handoff(),
      new Handoff(),
    ];
    this.#outbox = new Outbox();
    this.#thread = startThread(worker);
    this.#thread.onCrash((reason) => {
      const message = `The thread that runs the .wasm failed: ${reason}.`;
      this.#end({ kind: 'died', cause: 'fault', message });
    });
    this.#thread.listen((report) => {
      this.#sliceEnd = performance.now() + SLICE_MS;
      this.#follow(report);
    });
  }

  /** Runs this module from now on, and reads its ABI. Gives how that failed, if it did. */
  async load(prepared: Prepared, options: CallOptions): Promise<CallOutcome | undefined> {
    const { module, entryPoints, tracing, source, digest } = (this.#prepared = prepared);
    this.exports = new Set(entryPoints);
    this.digest = digest;
    this.parameterNames = Object.fromEntries(
      source?.functions.map((each) => [each.export, each.parameters]) ?? [],
    );
    const shared = [
      this.#mailbox.buffer,
      this.#calls.buffer,
      this.#reports.buffer,
      this.#outbox.buffer,
    ] as const;
    const order: ToWorker = { type: 'start', module, entryPoints, tracing, shared };
    let outcome = await this.#ask({ serve: refuseImport }, () => this.#send(order), options);
    if (outcome.kind === 'returned' && this.exports.has(ABI_EXPORT)) {
      outcome = await this.#call({ name: ABI_EXPORT, serve: refuseImport }, NO_BYTES, options);
      if (outcome.kind === 'returned') this.abi = outcome.bytes;
    }
    return outcome.kind === 'returned' ? undefined : outcome;
  }

  /** As `load`, but closes and rejects when it fails. */
  async start(prepared: Prepared, file: string, options: CallOptions): Promise<void> {
    const failure = await this.load(prepared, options);
    if (!failure || !('message' in failure)) return;
    this.close();
    options.signal?.throwIfAborted();
    if (failure.kind === 'died' && failure.cause === 'limit') {
      throw new LimitProblem(`${file} could not be started.`, failure.message);
    }
    throw new Problem(
      `${file} could not be started: ${failure.message.replace(/\.$/, '')}.`,
      'Build it again with vrs-core-sdk 0.2.',
    );
  }

  call(
    name: string,
    payload: Uint8Array,
    host: HostCalls,
    options: CallOptions = {},
  ): Promise<CallOutcome> {
    return this.#call({ name, host, serve: importServer(host, this.#mailbox) }, payload, options);
  }

  close(): void {
    this.#end(STOPPED);
  }

  #call(
    work: Omit<Work, 'finish'> & { name: string },
    payload: Uint8Array,
    options: CallOptions,
  ): Promise<CallOutcome> {
    const entry = this.#prepared?.entryPoints.indexOf(work.name) ?? -1;
    if (entry < 0) return Promise.reject(new Error(`The nucleus has no export ${work.name}.`));
    return this.#ask(work, () => this.#send({ type: 'call', entry, payload }), options);
  }

  #send(order: ToWorker): void {
    const packet =
      order.type === 'call' ? { numbers: [order.entry], bytes: [order.payload] } : undefined;
    if (!this.#calls.offer(packet)) this.#thread.post(order);
  }

  #ask(work: Omit<Work, 'finish'>, send: () => void, options: CallOptions): Promise<CallOutcome> {
    const { signal, seconds = LIMITS.seconds } = options;
    if (signal?.aborted) this.close();
    if (this.#death) return Promise.resolve(this.#death);
    return new Promise((resolve) => {
      const current: Work = (this.#work = { ...work, finish: resolve });
      this.#outbox.reset(work.host?.hasRoom?.(OUTBOX.writes, OUTBOX.bytes) ?? false);
      this.#follow(this.#after(send));
      if (this.#work !== current) return;

      const stop = (): void => this.close();
      const clock = new Clock(seconds, () => {
        const message = `The nucleus was still running at the time limit of ${seconds} seconds. Look for a loop that never ends.`;
        this.#halt({ kind: 'died', cause: 'limit', limit: 'time', message });
      });
      const looking = setInterval(() => this.#takeWrites(current), LOOK_MS);
      current.finish = (outcome) => {
        clearInterval(looking);
        clock.stop();
        signal?.removeEventListener('abort', stop);
        resolve(outcome);
      };
      signal?.addEventListener('abort', stop);
      clock.start();
    });
  }

  /** Does `prompt`, and gives the thread's next report if that comes at once. */
  #after(prompt: () => void): FromWorker | undefined {
    if (performance.now() > this.#sliceEnd) return void prompt();
    const packet = this.#reports.after(prompt);
    return packet && reportOf(packet);
  }

  #follow(first: FromWorker | undefined): void {
    for (let next = first; next && this.#work;) {
      const [report, work] = [next, this.#work];
      if (report.type === 'done') return this.#end(report.outcome);
      next = work.overrun ? undefined : this.#after(() => this.#serve(report, work));
    }
  }

  #serve(report: Exclude<FromWorker, { type: 'done' }>, work: Work): void {
    try {
      this.#takeWrites(work);
      if (report.type === 'import') return work.serve(report);
      work.host?.print('std', report.text);
      this.#mailbox.put(0, NO_BYTES);
    } catch (error) {
      this.#halt(deathOf(error));
    }
  }

  #takeWrites({ host }: Work): void {
    for (let write; host && (write = this.#outbox.take());) answer(host, write);
  }

  /** Ends the call for a reason of the host's. A module that has lines is first asked for one. */
  #halt(overrun: Death): void {
    if (!this.#work || this.#work.overrun) return;
    this.#work.overrun = overrun;
    if (!this.#prepared?.tracing) return this.#end(overrun);
    this.#mailbox.halt();
    this.#grace = setTimeout(() => this.#end(overrun), HALT_GRACE_MS);
  }

  /** Adds the learner's line to a limit's message, or else the line of what was called. */
  #placed(death: Death, name?: string): Death {
    if (death.cause !== 'limit') return death;
    if (death.place) return { ...death, message: death.message + whereItWas(death.place) };
    const called = this.#prepared?.source?.functions.find((each) => each.export === name);
    if (!called) return death;
    const { place } = called;
    const where = `It was in ${called.name}, which starts at ${place.file}, line ${place.line}.`;
    return { ...death, message: `${death.message} ${where}`, place };
  }

  #end(given: CallOutcome): void {
    const work = this.#work;
    this.#work = undefined;
    if (work) this.#takeWrites(work);
    let outcome = given;
    if (work?.overrun && given !== STOPPED) {
      outcome = { ...work.overrun, ...('place' in given && { place: given.place }) };
    }
    if (outcome.kind === 'died') {
      outcome = this.#death ??= this.#placed(outcome, work?.name);
      clearTimeout(this.#grace);
      this.#thread.terminate();
    }
    work?.finish(outcome);
  }
}
