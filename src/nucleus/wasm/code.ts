import { LimitProblem, Problem } from '../../common/problem.ts';
import { startThread, type Thread } from '../../common/threads.ts';
import { ABI_EXPORT } from '../../expand/export-names.ts';
import { Clock } from '../../toolchain/clock.ts';
import { LIMITS } from '../../toolchain/limits.ts';
import { NO_BYTES } from '../bytes.ts';
import { STOPPED, deathOf } from '../engine.ts';
import type { CallOptions, CallOutcome, HostCalls, Instance, NucleusCode } from '../engine.ts';
import { importServer } from './imports.ts';
import { entryPoints, prepare } from './prepare.ts';
import { Mailbox, type FromWorker, type ImportCall, type ToWorker } from './protocol.ts';

const fault = (message: string): CallOutcome => ({ kind: 'died', cause: 'fault', message });

function refuseImport({ name }: ImportCall): never {
  throw new Error(`it called ${name} before it was deployed`);
}

class WasmInstance implements Instance {
  readonly exports: ReadonlySet<string>;
  abi?: Uint8Array;
  readonly #thread: Thread<ToWorker, FromWorker>;
  readonly #mailbox = new Mailbox();
  #work?: { serve: (call: ImportCall) => void; finish: (outcome: CallOutcome) => void };
  #closed = false;

  constructor(exports: string[], worker: URL) {
    this.exports = new Set(exports);
    this.#thread = startThread(worker);
    this.#thread.onCrash((reason) =>
      this.#end(fault(`The thread that runs the .wasm failed: ${reason}.`)),
    );
    this.#thread.listen((message) => {
      if (message.type === 'done') return this.#end(message.outcome);
      try {
        this.#work?.serve(message);
      } catch (error) {
        this.#end(deathOf(error));
      }
    });
  }

  #end(outcome: CallOutcome): void {
    if (outcome.kind === 'died') {
      this.#closed = true;
      this.#thread.terminate();
    }
    this.#work?.finish(outcome);
  }

  #ask(
    message: ToWorker,
    serve: (call: ImportCall) => void,
    options: CallOptions,
  ): Promise<CallOutcome> {
    const { signal, seconds = LIMITS.seconds } = options;
    if (signal?.aborted) this.close();
    if (this.#closed) return Promise.resolve(STOPPED);
    return new Promise((resolve) => {
      const stop = (): void => this.close();
      const clock = new Clock(seconds, () => {
        const message = `The nucleus was still running at the time limit of ${seconds} seconds. Look for a loop that never ends.`;
        this.#end({ kind: 'died', cause: 'limit', limit: 'time', message });
      });
      const finish = (outcome: CallOutcome): void => {
        this.#work = undefined;
        clock.stop();
        signal?.removeEventListener('abort', stop);
        resolve(outcome);
      };
      this.#work = { serve, finish };
      signal?.addEventListener('abort', stop);
      clock.start();
      this.#thread.post(message);
    });
  }

  async start(module: WebAssembly.Module, file: string, options: CallOptions): Promise<void> {
    const shared = this.#mailbox.buffer;
    let outcome = await this.#ask({ type: 'start', module, shared }, refuseImport, options);
    if (outcome.kind === 'returned' && this.exports.has(ABI_EXPORT)) {
      outcome = await this.#ask(
        { type: 'call', name: ABI_EXPORT, payload: NO_BYTES },
        refuseImport,
        options,
      );
      if (outcome.kind === 'returned') this.abi = outcome.bytes;
    }
    if (!('message' in outcome)) return;
    this.close();
    options.signal?.throwIfAborted();
    if (outcome.kind === 'died' && outcome.cause === 'limit') {
      throw new LimitProblem(`${file} could not be started.`, outcome.message);
    }
    throw new Problem(
      `${file} could not be started: ${outcome.message.replace(/\.$/, '')}.`,
      'Build it again with vrs-core-sdk 0.2.',
    );
  }

  call(
    name: string,
    payload: Uint8Array,
    host: HostCalls,
    options: CallOptions = {},
  ): Promise<CallOutcome> {
    return this.#ask({ type: 'call', name, payload }, importServer(host, this.#mailbox), options);
  }

  close(): void {
    this.#end(STOPPED);
  }
}

/** A nucleus that Cargo built. `worker` is the address of worker.ts, or of its bundle. */
export function wasmCode(wasm: Uint8Array, worker: URL, file = 'The file'): NucleusCode {
  let prepared: Promise<WebAssembly.Module> | undefined;
  return {
    engine: 'wasm',
    async instantiate(options = {}) {
      const module = await (prepared ??= prepare(wasm, file));
      if (typeof SharedArrayBuffer === 'undefined') {
        throw new Problem(
          'A .wasm needs shared memory, which the browser gives only to a cross-origin isolated page.',
          'Reload the page, over https or from localhost.',
        );
      }
      const instance = new WasmInstance(entryPoints(module), worker);
      await instance.start(module, file, options);
      return { instance, warnings: [] };
    },
  };
}
