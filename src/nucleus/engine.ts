// What the host and the engine ask of each other.
import { LimitProblem, messageOf } from '../common/problem.ts';
import { renderAll } from '../toolchain/diagnostics.ts';
import type { Diagnostic, Files, LimitCause, Place } from '../toolchain/types.ts';

export type Direction = 'forward' | 'reverse';

/** `std` is the standard library's `println!`, which prints nothing on a node. */
export type LogStream = 'stdout' | 'stderr' | 'std';

/**
 * What a nucleus can ask of the host during one call. Each `Uint8Array` result is a SCALE
 * `CallResult`, exactly as a node would hand it over. A method that throws ends the call.
 */
export interface HostCalls {
  /** Whether that many puts, deletes and timers, of that many bytes in all, are sure to succeed. */
  hasRoom?(writes: number, bytes: number): boolean;
  storagePut(key: Uint8Array, value: Uint8Array): Uint8Array;
  storageDel(key: Uint8Array): Uint8Array;
  storageDelRange(from: Uint8Array, to: Uint8Array): Uint8Array;
  storageGet(key: Uint8Array): Uint8Array;
  storageSearch(key: Uint8Array, direction: Direction): Uint8Array;
  storageGetRange(key: Uint8Array, direction: Direction, limit: number): Uint8Array;
  /** False when the call is read-only. */
  setTimer(seconds: number, handler: string, args: Uint8Array): boolean;
  now(): number;
  /** `request` is a SCALE `HttpRequest`. */
  httpRequest(request: Uint8Array): Uint8Array;
  /** Signs `message`, or without one gives the public key. `kind` is the SDK's `CryptoType`. */
  tss(kind: number, tweak: Uint8Array, message?: Uint8Array): Uint8Array;
  /** The 32 bytes themselves. */
  nucleusId(): Uint8Array;
  print(stream: LogStream, text: string): void;
}

export type CallOutcome =
  | { kind: 'returned'; bytes: Uint8Array }
  | { kind: 'bad-arguments' }
  | { kind: 'no-memory' }
  | { kind: 'result-outside-memory' }
  /** A panic or a trap. The instance lives on, with its statics. */
  | { kind: 'panicked'; message: string; place?: Place }
  | Death;

/** A limit, a fault or Stop ended the call, and the instance with it. */
export interface Death {
  kind: 'died';
  cause: 'limit' | 'fault' | 'stopped';
  limit?: LimitCause;
  message: string;
  place?: Place;
}

export const STOPPED: Death = { kind: 'died', cause: 'stopped', message: 'Stopped.' };

/** How a call ends when one of the `HostCalls` throws. */
export function deathOf(error: unknown): Death {
  const cause = error instanceof LimitProblem ? 'limit' : 'fault';
  return { kind: 'died', cause, message: messageOf(error) };
}

export interface CallOptions {
  signal?: AbortSignal;
  /** Replaces the default time limit. */
  seconds?: number;
}

/** One running copy of a nucleus. It takes one call at a time. */
export interface Instance {
  /** Such as `__nucleus_post_add_user` and `__nucleus_init`. */
  readonly exports: ReadonlySet<string>;
  /** What `__nucleus_abi` returns, out of its `Option`. Absent without `#[nucleus]`. */
  readonly abi?: Uint8Array;
  /** The SHA-256 of the .wasm, by which a node knows the code. */
  readonly digest?: Uint8Array;
  /** By export, where there is source to read them from. The ABI has none. */
  readonly parameterNames?: Readonly<Record<string, readonly string[]>>;
  call(
    name: string,
    payload: Uint8Array,
    host: HostCalls,
    options?: CallOptions,
  ): Promise<CallOutcome>;
  close(): void;
}

/** A nucleus that can be started, as often as needed, each time with fresh statics. */
export interface NucleusCode {
  /** What it was made from. Either runs as a .wasm. */
  readonly engine: 'source' | 'wasm';
  /** Its source, which gives the parameters of endpoints that the ABI does not list. */
  readonly files?: Files;
  /**
   * Rejects with a `BuildError` when the source does not compile, with a `Problem` when the code
   * cannot be used here, and with the signal's reason when it is aborted.
   */
  instantiate(options?: CallOptions): Promise<{ instance: Instance; warnings: Diagnostic[] }>;
}

export class BuildError extends Error {
  override name = 'BuildError';
  /** At the learner's own lines, with no generated code. */
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    super(renderAll(diagnostics));
    this.diagnostics = diagnostics;
  }
}
