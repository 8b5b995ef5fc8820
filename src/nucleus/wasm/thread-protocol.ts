// What passes between the host's thread and the thread that runs a .wasm.
import { NO_BYTES } from '../bytes.ts';
import type { CallOutcome } from '../engine.ts';
import { Spinner, type Packet } from './handoff.ts';

/** The size of the SDK's buffer for a reply. A longer reply is fetched in pieces. */
export const REPLY_BYTES = 65_536;
export const PAGE_BYTES = 65_536;

/** The name under which `prepare` exports the stack pointer. */
export const STACK_POINTER = 'nucleus-lab stack pointer';

/** A module that was built here leaves notes once this is called. See watcher.ts. */
export const WATCH_EXPORT = 'lab_watch';

/** `bytes` is a pointer and a length; `reply` points at the buffer; `offset` says which piece. */
type Parameter = 'bytes' | 'number' | 'reply' | 'offset';

/** Every function of the module `env` that a node provides. */
export const IMPORTS = {
  storage_put: ['bytes', 'bytes', 'reply'],
  storage_del: ['bytes', 'reply'],
  storage_del_range: ['bytes', 'bytes', 'reply'],
  storage_get: ['bytes', 'reply', 'offset'],
  storage_get_prefix: ['bytes', 'number', 'reply', 'offset'],
  storage_get_range: ['bytes', 'number', 'number', 'reply', 'offset'],
  timer_set_delay: ['number', 'bytes', 'bytes'],
  now_timestamp: [],
  http_request: ['bytes', 'reply'],
  stdout_print: ['bytes'],
  stderr_print: ['bytes'],
  get_nucleus_id: ['reply'],
  tss_get_public_key_host_fn: ['number', 'bytes', 'reply'],
  tss_sign_host_fn: ['number', 'bytes', 'bytes', 'reply'],
} as const satisfies Record<string, readonly Parameter[]>;

export type ImportName = keyof typeof IMPORTS;

/** A call of an import. Its arguments keep their order within each list. */
export interface ImportCall {
  type: 'import';
  name: ImportName;
  bytes: Uint8Array[];
  numbers: number[];
  offset: number;
}

/** What it takes to find a line in a module that was built here. */
export interface Tracing {
  /** The learner's files, by the compiler's paths. */
  files: string[];
  /** How far the code has moved since its lines were written down. */
  shift: number;
}

export type ToWorker =
  | {
      type: 'start';
      module: WebAssembly.Module;
      entryPoints: string[];
      tracing?: Tracing;
      shared: readonly [mailbox: Shared, calls: Shared, reports: Shared, outbox: Shared];
    }
  /** `entry` is a place in `entryPoints`. */
  | { type: 'call'; entry: number; payload: Uint8Array };

type Shared = SharedArrayBuffer;

export type FromWorker =
  | ImportCall
  /** What std has printed. */
  | { type: 'print'; text: string }
  | { type: 'done'; outcome: CallOutcome };

export const IMPORT_NAMES = Object.keys(IMPORTS) as ImportName[];

/** Only the reports that are common have one. A result is the packet with no numbers. */
export function packetOf(report: FromWorker): Packet | undefined {
  if (report.type === 'import') {
    const { name, offset, numbers, bytes } = report;
    return { numbers: [IMPORT_NAMES.indexOf(name), offset, ...numbers], bytes };
  }
  if (report.type !== 'done' || report.outcome.kind !== 'returned') return undefined;
  return { numbers: [], bytes: [report.outcome.bytes] };
}

export function reportOf({
  numbers: [index = -1, offset = 0, ...numbers],
  bytes,
}: Packet): FromWorker {
  const name = IMPORT_NAMES[index];
  return name
    ? { type: 'import', name, offset, numbers, bytes }
    : { type: 'done', outcome: { kind: 'returned', bytes: bytes[0] ?? NO_BYTES } };
}

/** Shared memory through which the host answers an import, while the worker waits. */
export class ImportMailbox {
  readonly buffer: SharedArrayBuffer;
  /** Whether an answer is there, its length, and whether the call is to halt. */
  readonly #control: Int32Array;
  readonly #result: Float64Array;
  readonly #bytes: Uint8Array;
  readonly #spinner = new Spinner();

  constructor(buffer = new SharedArrayBuffer(24 + REPLY_BYTES)) {
    this.buffer = buffer;
    this.#control = new Int32Array(buffer, 0, 3);
    this.#result = new Float64Array(buffer, 16, 1);
    this.#bytes = new Uint8Array(buffer, 24);
  }

  put(result: number, bytes: Uint8Array): void {
    this.#result[0] = result;
    this.#bytes.set(bytes);
    this.#control[1] = bytes.length;
    Atomics.store(this.#control, 0, 1);
    Atomics.notify(this.#control, 0);
  }

  /** Asks the worker to end its call, whether or not it waits for an answer. */
  halt(): void {
    Atomics.store(this.#control, 2, 1);
    this.put(0, NO_BYTES);
  }

  get halted(): boolean {
    return Atomics.load(this.#control, 2) === 1;
  }

  /** Blocks until the host has answered. */
  take(): { result: number; bytes: Uint8Array } {
    if (this.#spinner.willing()) this.#spinner.spinWhile(this.#control, 0);
    while (Atomics.exchange(this.#control, 0, 0) === 0) Atomics.wait(this.#control, 0, 0);
    return { result: this.#result[0] ?? 0, bytes: this.#bytes.subarray(0, this.#control[1]) };
  }
}
