import { messageOf } from '../../common/problem.ts';
import { formatSize } from '../../common/text.ts';
import { exportOf, type Target } from '../../expand/export-names.ts';
import type { Diagnostic, Files } from '../../toolchain/types.ts';
import { declaredEndpoints } from '../abi/declared-types.ts';
import { readAbi } from '../abi/read-abi.ts';
import type { Abi, AbiFunction, Method } from '../abi/abi-types.ts';
import { toHex } from '../bytes.ts';
import type { CallOptions, CallOutcome, Instance, NucleusCode } from '../engine.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import type { CallContext } from './call-context.ts';
import { ERROR_CODES, type CallError } from './errors.ts';

export interface Endpoint {
  method: Method;
  name: string;
  /** Absent when the function is not in a `#[nucleus]` module. */
  signature?: AbiFunction;
  /** In its place, what the source says of the parameters. */
  declared?: AbiFunction;
}

export type Returned = { bytes: Uint8Array; error?: undefined } | { error: CallError };

const titleOf = (target: Target): string => ('name' in target ? target.name : `#[${target.kind}]`);

function endpointsOf({ exports, parameterNames }: Instance, abi?: Abi, files?: Files): Endpoint[] {
  const endpoints = new Map<string, Endpoint>();
  for (const signature of abi?.functions ?? []) {
    const { method, name, params } = signature;
    const key = exportOf({ kind: method, name });
    params.forEach((param, at) => (param.name = parameterNames?.[key]?.[at] ?? param.name));
    if (exports.has(key)) endpoints.set(key, { method, name, signature });
  }
  let inSource: AbiFunction[] | undefined;
  for (const key of exports) {
    const [, method, name] = /^__nucleus_(get|post)_(.+)$/.exec(key) ?? [];
    if (!name || endpoints.has(key)) continue;
    inSource ??= declaredEndpoints(files ?? {});
    const declared = inSource.find((each) => each.method === method && each.name === name);
    endpoints.set(key, { method: method as Method, name, ...(declared && { declared }) });
  }
  return [...endpoints.values()];
}

function errorOf(outcome: Exclude<CallOutcome, { kind: 'returned' }>, title: string): CallError {
  switch (outcome.kind) {
    case 'bad-arguments':
      return {
        code: ERROR_CODES.badArguments,
        message: `The arguments do not decode as the parameters of ${title}.`,
      };
    case 'no-memory':
      return { code: ERROR_CODES.noMemory, message: 'The module exports no memory.' };
    case 'result-outside-memory':
      return {
        code: ERROR_CODES.outsideMemory,
        message: `The result of ${title} lies outside the module's memory.`,
      };
    case 'panicked': {
      const { message, place } = outcome;
      const where = place ? ` at ${place.file}, line ${place.line}` : '';
      return { code: ERROR_CODES.trap, message: `${title} panicked${where}: ${message}`, place };
    }
    case 'died': {
      const { message, cause, limit, place } = outcome;
      return { code: ERROR_CODES.trap, message, cause, limit, place };
    }
  }
}

/** One version of a nucleus's code, and the instance that runs it. */
export class Deployment {
  readonly code: NucleusCode;
  readonly warnings: Diagnostic[];
  readonly abi?: Abi;
  /** The ABI as the module gave it. */
  readonly abiBytes?: Uint8Array;
  /** The SHA-256 of the .wasm, in hex. */
  readonly digest?: string;
  readonly endpoints: readonly Endpoint[];
  readonly #exports: ReadonlySet<string>;
  /** Absent from the moment it dies until the next call starts another. */
  #instance?: Instance;

  static async start(code: NucleusCode, options: CallOptions): Promise<Deployment> {
    const { instance, warnings } = await code.instantiate(options);
    try {
      options.signal?.throwIfAborted();
      return new Deployment(code, instance, warnings);
    } catch (error) {
      instance.close();
      throw error;
    }
  }

  private constructor(code: NucleusCode, instance: Instance, warnings: Diagnostic[]) {
    this.code = code;
    this.warnings = warnings;
    this.abiBytes = instance.abi;
    this.digest = instance.digest && toHex(instance.digest);
    this.abi = instance.abi && readAbi(instance.abi);
    this.endpoints = endpointsOf(instance, this.abi, code.files);
    this.#exports = instance.exports;
    this.#instance = instance;
  }

  has(target: Target): boolean {
    return this.#exports.has(exportOf(target));
  }

  endpoint(method: Method, name: string): Endpoint | undefined {
    return this.endpoints.find((endpoint) => endpoint.method === method && endpoint.name === name);
  }

  #missing(target: Target): string {
    if (!('name' in target)) return `The nucleus has no #[${target.kind}] function.`;
    const { name } = target;
    const other = (['get', 'post', 'timer'] as const).find((kind) => this.has({ kind, name }));
    const hint = other ? ` It has a #[${other}] of that name.` : '';
    return `The nucleus has no #[${target.kind}] function named ${name}.${hint}`;
  }

  /** Replaces an instance that died. True if it had to. `#[init]` does not run again. */
  async revive(options: CallOptions): Promise<boolean> {
    if (this.#instance) return false;
    this.#instance = (await this.code.instantiate(options)).instance;
    return true;
  }

  async invoke(
    target: Target,
    payload: Uint8Array,
    context: CallContext,
    options: CallOptions,
  ): Promise<Returned> {
    const instance = this.#instance;
    if (!instance) throw new Error('The instance was not revived before a call.');
    if (!this.has(target)) {
      return { error: { code: ERROR_CODES.noEndpoint, message: this.#missing(target) } };
    }
    if (payload.length > NUCLEUS_LIMITS.argumentBytes) {
      const message = `The arguments are over the node's limit of ${formatSize(NUCLEUS_LIMITS.argumentBytes)}.`;
      return { error: { code: ERROR_CODES.argumentsTooLarge, message } };
    }
    let outcome = await instance
      .call(exportOf(target), payload, context, options)
      .catch((error: unknown): CallOutcome => {
        const cause = options.signal?.aborted ? 'stopped' : 'fault';
        return { kind: 'died', cause, message: messageOf(error) };
      });
    if (context.overrun) {
      const { limit, message } = context.overrun;
      // An engine that passes the limit on may have added the learner's line.
      outcome =
        outcome.kind === 'died' && outcome.cause === 'limit'
          ? { ...outcome, limit }
          : { kind: 'died', cause: 'limit', limit, message };
    }
    if (outcome.kind === 'returned') return { bytes: outcome.bytes };
    context.dropTimers();
    if (outcome.kind === 'died') this.close();
    return { error: errorOf(outcome, titleOf(target)) };
  }

  close(): void {
    this.#instance?.close();
    this.#instance = undefined;
  }
}
