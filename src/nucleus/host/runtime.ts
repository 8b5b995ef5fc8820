// The rules of a node. Each method must finish before the next starts, which `Host` sees to.
import type { Target } from '../../expand/export-names.ts';
import { decodeValue } from '../abi/decode.ts';
import { encodeArguments } from '../abi/encode.ts';
import type { AbiFunction, Json, Method } from '../abi/abi-types.ts';
import { ValueError } from '../abi/value-error.ts';
import { NO_BYTES, fromHex } from '../bytes.ts';
import type { CallOptions } from '../engine.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import { AdvanceBudget } from './advance-budget.ts';
import { CallContext } from './call-context.ts';
import type { Deployment, Returned } from './deployment.ts';
import { ERROR_CODES, type CallError } from './errors.ts';
import { PRACTICE_KEYS } from './signing.ts';
import type { OpenRequest, State, Timer } from './state.ts';
import type { Beginning, CallDetail, CallEvent } from './timeline.ts';
import type { EventDetail, EventRecord, HostEvent } from './timeline.ts';
import { unheardError } from './unheard.ts';
import { callbackPayload, storedEvent, type HttpAnswer } from './wire.ts';

/** Arguments in their JSON form, or the payload itself. */
export type CallInput = readonly Json[] | Uint8Array;

export interface Advance {
  now: number;
  /** The handlers' names in order, also of those that failed. */
  fired: string[];
  /** Why the clock stopped short. */
  error?: CallError;
}

export const NOT_DEPLOYED = { code: ERROR_CODES.notDeployed, message: 'No nucleus is deployed.' };

const TIMED_OUT = { fail: `the request timed out after ${NUCLEUS_LIMITS.requestSeconds} seconds` };

let lastEventId = 0;

function payloadOf(
  input: CallInput,
  name: string,
  signature?: AbiFunction,
): Uint8Array | CallError {
  if (input instanceof Uint8Array) return input;
  const code = ERROR_CODES.badArguments;
  if (!signature) {
    const message = `${name} is not in the ABI, so its arguments cannot be encoded. Put it in a #[nucleus] module, or give a payload.`;
    return input.length === 0 ? NO_BYTES : { code, message };
  }
  try {
    return encodeArguments(signature, input);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return { code, message: `The arguments do not fit ${name}: ${error.message}` };
  }
}

export class Runtime {
  readonly state: State;
  deployment?: Deployment;
  #warnedOfKeys = false;
  readonly #onEvent: (event: HostEvent, weight: number) => void;

  constructor(state: State, onEvent: (event: HostEvent, weight: number) => void) {
    this.state = state;
    this.#onEvent = onEvent;
  }

  /** Does `work` as one event of the timeline. */
  async #event<Detail extends EventDetail>(
    detail: Detail,
    work: (context: CallContext) => Promise<CallError | undefined> | CallError | undefined,
  ): Promise<EventRecord & Detail> {
    const before = this.state.storage.view();
    const context = new CallContext(this.state, detail.kind);
    const error = await work(context);
    if (context.usedKeys && !this.#warnedOfKeys) context.remark(PRACTICE_KEYS);
    this.#warnedOfKeys ||= context.usedKeys;
    const record: EventRecord = {
      id: (lastEventId += 1),
      time: this.state.now,
      error,
      log: context.log,
      timersSet: context.timers,
      requestsMade: context.requests,
      before,
      after: this.state.storage.view(),
    };
    const event = { ...record, ...detail };
    this.#onEvent(event, context.weight);
    return event;
  }

  async notice(text: string, error?: CallError): Promise<void> {
    await this.#event({ kind: 'notice' }, (context) => {
      context.remark(text);
      return error;
    });
  }

  async #revive(options: CallOptions): Promise<void> {
    options.signal?.throwIfAborted();
    if (!(await this.deployment?.revive(options))) return;
    await this.notice(
      'The code was loaded again. Its statics are reset. Storage and timers are unchanged.',
    );
  }

  async #invoke(
    target: Target,
    payload: Uint8Array,
    context: CallContext,
    options: CallOptions,
  ): Promise<Returned> {
    if (!this.deployment) return { error: NOT_DEPLOYED };
    const result = await this.deployment.invoke(target, payload, context, options);
    context.weight += payload.length + (result.error ? 0 : result.bytes.length);
    return result;
  }

  /** Nobody waits for the answer of an `#[init]`, a timer or a callback, so a failure is logged. */
  async #unattended(
    target: Target,
    payload: Uint8Array,
    context: CallContext,
    options: CallOptions,
  ): Promise<CallError | undefined> {
    const result = await this.#invoke(target, payload, context, options);
    const title = 'name' in target ? `The timer ${target.name}` : `#[${target.kind}]`;
    if (result.error) {
      context.remark(`${title} failed. ${result.error.message}`);
      return result.error;
    }
    const unheard = unheardError(result.bytes);
    if (unheard) {
      const text = `${title} returned ${unheard}. A node would not report this.`;
      context.log.push({ stream: 'host', text, onlyHere: true });
    }
    return undefined;
  }

  install(deployment: Deployment, kind: Beginning, options: CallOptions): Promise<HostEvent> {
    this.deployment?.close();
    this.deployment = deployment;
    return this.initialise(kind, options);
  }

  initialise(kind: Beginning, options: CallOptions): Promise<HostEvent> {
    const init = { kind: 'init' } as const;
    return this.#event({ kind }, (context) => {
      if (kind === 'restore') return undefined;
      if (kind === 'restart') this.#loseWhatWaits(context);
      else this.#logUpload();
      if (!this.deployment?.has(init)) return undefined;
      return this.#unattended(init, NO_BYTES, context, options);
    });
  }

  #loseWhatWaits(context: CallContext): void {
    const { timers, requests } = this.state;
    const lost = `timers: ${timers.items.length}, open requests: ${requests.items.length}`;
    if (timers.items.length + requests.items.length > 0) {
      context.remark(`The restart lost all that was pending (${lost}).`);
    }
    timers.clear();
    requests.clear();
  }

  #logUpload(): void {
    const { events } = this.state;
    events.digest = this.deployment?.digest;
    const digest = events.digest ? fromHex(events.digest) : new Uint8Array(32);
    this.state.logEvent(storedEvent.upload((events.uploads += 1), digest));
  }

  async call(
    method: Method,
    name: string,
    input: CallInput,
    options: CallOptions,
  ): Promise<CallEvent> {
    await this.#revive(options);
    const endpoint = this.deployment?.endpoint(method, name);
    const signature = endpoint?.signature;
    const detail: CallDetail = { kind: method, name, signature, payload: NO_BYTES };
    return this.#event(detail, async (context) => {
      const payload = endpoint ? payloadOf(input, name, signature ?? endpoint.declared) : NO_BYTES;
      if (!(payload instanceof Uint8Array)) return payload;
      detail.payload = payload;
      if (method === 'post' && this.deployment) {
        this.state.logEvent(storedEvent.post(name, input instanceof Uint8Array ? input : payload));
      }
      const result = await this.#invoke({ kind: method, name }, payload, context, options);
      if (result.error) return result.error;
      detail.bytes = result.bytes;
      try {
        if (signature) detail.value = decodeValue(signature.returns, result.bytes);
      } catch (error) {
        if (!(error instanceof ValueError)) throw error;
        context.remark(`What ${name} returned does not decode through the ABI: ${error.message}`);
      }
      return undefined;
    });
  }

  /** The timer that fires next, or the request that times out before then. */
  get nextDue(): Timer | OpenRequest | undefined {
    const [[timer], [request]] = [this.state.timers.items, this.state.requests.items];
    return request && request.due < (timer?.due ?? Infinity) ? request : timer;
  }

  #fire(timer: Timer, options: CallOptions): Promise<HostEvent> {
    const { state } = this;
    const { handler: name, args } = timer;
    state.timers.remove(timer);
    return this.#event({ kind: 'timer', timer }, (context) => {
      state.logEvent(storedEvent.timer(state.events.count + 1, name, args));
      return this.#unattended({ kind: 'timer', name }, args, context, options);
    });
  }

  #answer(request: OpenRequest, answer: HttpAnswer, options: CallOptions): Promise<HostEvent> {
    this.state.requests.remove(request);
    return this.#event({ kind: 'response', request, answer }, (context) => {
      const payload = callbackPayload(request.id, answer);
      this.state.logEvent(storedEvent.callback(payload));
      return this.#unattended({ kind: 'callback' }, payload, context, options);
    });
  }

  async advance(seconds: number, options: CallOptions): Promise<Advance> {
    const { state } = this;
    const fired: string[] = [];
    const end = (error?: CallError): Advance => ({
      now: state.now,
      fired,
      ...(error && { error }),
    });
    const until = state.now + seconds;
    if (!Number.isInteger(seconds) || seconds < 0 || until > NUCLEUS_LIMITS.lastSecond) {
      const message =
        'The clock moves forward, by whole seconds, and no further than the year 9999.';
      return end({ code: ERROR_CODES.other, message });
    }
    const budget = new AdvanceBudget(options.seconds);
    for (let next; (next = this.nextDue) && next.due <= until;) {
      if (options.signal?.aborted) {
        return end({ code: ERROR_CODES.other, message: 'Stopped.', cause: 'stopped' });
      }
      const refusal = budget.refusal();
      if (refusal) {
        await this.notice(refusal.message, refusal);
        return end(refusal);
      }
      await this.#revive(options);
      state.now = Math.max(state.now, next.due);
      if ('handler' in next) fired.push(next.handler);
      const { error } = await ('handler' in next
        ? this.#fire(next, options)
        : this.#answer(next, TIMED_OUT, options));
      // Going on would spend a new instance, and perhaps a whole time limit, on every timer left.
      if (error?.cause) return end(error);
      budget.spend();
    }
    state.now = until;
    return end();
  }

  async respond(
    answer: HttpAnswer,
    id: number | undefined,
    options: CallOptions,
  ): Promise<CallError | undefined> {
    const { requests } = this.state;
    const request = requests.items.find((request) => id === undefined || request.id === id);
    if (!request) {
      const which = id === undefined ? '' : ` with the id ${id}`;
      return { code: ERROR_CODES.other, message: `No HTTP request${which} is open.` };
    }
    await this.#revive(options);
    return (await this.#answer(request, answer, options)).error;
  }
}
