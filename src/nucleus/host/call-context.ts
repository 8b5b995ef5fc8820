import { LimitProblem } from '../../common/problem.ts';
import { count, formatSize } from '../../common/text.ts';
import type { LimitCause } from '../../toolchain/types.ts';
import { ValueError } from '../abi/value-error.ts';
import { toHex, utf8 } from '../bytes.ts';
import type { Direction, HostCalls, LogStream } from '../engine.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import { requestFault } from './request-rules.ts';
import { tssReply } from './signing.ts';
import { requestSize, timerSize, type OpenRequest, type State, type Timer } from './state.ts';
import type { EventDetail } from './timeline.ts';
import { readRequest, reply } from './wire.ts';

export interface LogLine {
  /** `host` is the host's own remark, such as that a timer failed. */
  stream: LogStream | 'host';
  text: string;
  /** Set on a remark of which a node's log would have no trace. */
  onlyHere?: true;
}

export const NUCLEUS_ID = utf8('nucleus-lab'.padEnd(32, '.'));

/** Roughly what the tree spends on one more entry, beyond the entry's bytes. */
const ENTRY_OVERHEAD = 200;

/** The host as one call sees it, and the record of what that call did. */
export class CallContext implements HostCalls {
  readonly log: LogLine[] = [];
  readonly timers: Timer[] = [];
  readonly requests: OpenRequest[] = [];
  /** About how much memory it takes to remember this call. */
  weight = 0;
  /** The limit that ended the call. It is kept here, as an engine need not pass it on. */
  overrun?: { limit: LimitCause; message: string };
  usedKeys = false;
  readonly #state: State;
  readonly #readOnly: boolean;
  readonly #leastDelay: number;
  #unfinished?: LogLine;
  #prints = 0;
  #printedBytes = 0;

  constructor(state: State, kind: EventDetail['kind']) {
    this.#state = state;
    this.#readOnly = kind === 'get';
    // A node hands timers over once a second, so one that a timer sets waits for the next round.
    this.#leastDelay = kind === 'timer' ? 1 : 0;
  }

  #withinLimits(limit: LimitCause, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (error instanceof LimitProblem) this.overrun ??= { limit, message: error.message };
      throw error;
    }
  }

  #write(bytes: number, work: () => void): Uint8Array {
    if (this.#readOnly) return reply.readOnly();
    this.#withinLimits('memory', work);
    this.weight += bytes + ENTRY_OVERHEAD;
    return reply.done();
  }

  hasRoom(writes: number, bytes: number): boolean {
    const { storage, timers } = this.#state;
    return !this.#readOnly && storage.hasRoom(writes, bytes) && timers.hasRoom(writes, bytes);
  }

  storagePut(key: Uint8Array, value: Uint8Array): Uint8Array {
    return this.#write(key.length + value.length, () => this.#state.storage.put(key, value));
  }

  storageDel(key: Uint8Array): Uint8Array {
    return this.#write(0, () => {
      this.#state.storage.delete(key);
      this.#state.events.delete(key);
    });
  }

  storageDelRange(from: Uint8Array, to: Uint8Array): Uint8Array {
    if (!this.#readOnly && toHex(from) > toHex(to)) {
      return reply.error('KvStorageError', 'the end of the range comes before its start');
    }
    return this.#write(0, () => {
      this.#state.storage.deleteRange(from, to);
      this.#state.events.deleteRange(from, to);
    });
  }

  storageGet(key: Uint8Array): Uint8Array {
    return reply.value(this.#state.get(key));
  }

  storageSearch(key: Uint8Array, direction: Direction): Uint8Array {
    return reply.entry(this.#state.seek(key, direction, 1)[0]);
  }

  storageGetRange(key: Uint8Array, direction: Direction, limit: number): Uint8Array {
    const most = Math.min(limit, NUCLEUS_LIMITS.rangeEntries);
    return reply.entries(this.#state.seek(key, direction, most));
  }

  setTimer(seconds: number, handler: string, args: Uint8Array): boolean {
    if (this.#readOnly) return false;
    const due = this.#state.now + Math.max(this.#leastDelay, Math.floor(seconds));
    const timer = { due, handler, args: new Uint8Array(args) };
    this.#withinLimits('timers', () => this.#state.addTimer(timer));
    this.timers.push(timer);
    this.weight += timerSize(timer);
    return true;
  }

  /** A call that does not return loses its timers, though not its writes or its requests. */
  dropTimers(): void {
    for (const timer of this.timers.splice(0)) this.#state.timers.remove(timer);
  }

  now(): number {
    return this.#state.now;
  }

  httpRequest(bytes: Uint8Array): Uint8Array {
    if (this.#readOnly) return reply.readOnly();
    let request: OpenRequest;
    try {
      const due = this.#state.now + NUCLEUS_LIMITS.requestSeconds;
      request = { id: this.#state.nextRequestId, due, ...readRequest(bytes) };
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      return reply.error('HttpError', `the request does not decode: ${error.reason}`);
    }
    const fault = requestFault(request);
    if (fault) return reply.error('HttpError', fault);
    this.#withinLimits('memory', () => this.#state.requests.insert(request));
    this.#state.nextRequestId += 1;
    this.requests.push(request);
    this.weight += requestSize(request);
    return reply.id(BigInt(request.id));
  }

  tss(kind: number, tweak: Uint8Array, message?: Uint8Array): Uint8Array {
    this.usedKeys = true;
    return tssReply(NUCLEUS_ID, kind, tweak, message);
  }

  nucleusId(): Uint8Array {
    return NUCLEUS_ID.slice();
  }

  print(stream: LogStream, text: string): void {
    this.#withinLimits('output', () => this.#print(stream, text));
  }

  #print(stream: LogStream, text: string): void {
    const { printsPerCall, printedBytesPerCall } = NUCLEUS_LIMITS;
    this.#printedBytes += utf8(text).length;
    const pieces = text.slice(0, printedBytesPerCall).split(/(?<=\n)/, printsPerCall + 1);
    for (const piece of pieces) {
      if ((this.#prints += 1) > printsPerCall || this.#printedBytes > printedBytesPerCall) {
        throw new LimitProblem(
          `One call passed the output limit of ${count(printsPerCall)} lines or ${formatSize(printedBytesPerCall)}.`,
          'Look for a loop that prints and never ends.',
        );
      }
      if (piece) this.#append(stream, piece);
    }
  }

  #append(stream: LogStream, piece: string): void {
    const line = this.#unfinished?.stream === stream ? this.#unfinished : { stream, text: '' };
    if (line !== this.#unfinished) this.log.push(line);
    line.text += piece.replace(/\n$/, '');
    this.#unfinished = piece.endsWith('\n') ? undefined : line;
    this.weight += piece.length;
  }

  remark(text: string): void {
    this.log.push({ stream: 'host', text });
  }
}
