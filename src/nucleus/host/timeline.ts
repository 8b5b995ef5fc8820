import type { AbiFunction, Json, Method } from '../abi/abi-types.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import type { LogLine } from './call-context.ts';
import type { CallError } from './errors.ts';
import type { OpenRequest, Timer } from './state.ts';
import type { StorageView } from './storage.ts';
import type { HttpAnswer } from './wire.ts';

export interface CallDetail {
  kind: Method;
  name: string;
  /** As it was at the time of the call, whatever has been deployed since. */
  signature?: AbiFunction;
  payload: Uint8Array;
  /** The return value, unless there is an `error`. */
  bytes?: Uint8Array;
  /** `bytes`, decoded through the ABI. Absent without one, or when they do not fit it. */
  value?: Json;
}

/** The ways in which code comes to run. All but `restore` run `#[init]`. */
export type Beginning = 'deploy' | 'upgrade' | 'restart' | 'restore';

export type EventDetail =
  /** An error is that of `#[init]`, and the code is in place. */
  | { kind: Beginning }
  | CallDetail
  | { kind: 'timer'; timer: Timer }
  | { kind: 'response'; request: OpenRequest; answer: HttpAnswer }
  /** The host's own word: an instance was replaced, or a limit ended an advance. */
  | { kind: 'notice' };

export interface EventRecord {
  /** Never used twice by one host. */
  id: number;
  /** On the virtual clock. */
  time: number;
  error?: CallError;
  log: readonly LogLine[];
  timersSet: readonly Timer[];
  requestsMade: readonly OpenRequest[];
  /** `after.changesSince(before)` is what the event changed. */
  before: StorageView;
  after: StorageView;
}

export type HostEvent = EventRecord & EventDetail;
export type CallEvent = EventRecord & CallDetail;

/** The latest events. The oldest go when their number, log or memory passes a limit. */
export class Timeline {
  /** How many have gone. */
  dropped = 0;
  #kept: { event: HostEvent; weight: number }[] = [];
  #lines = 0;
  #weight = 0;

  get events(): HostEvent[] {
    return this.#kept.map(({ event }) => event);
  }

  add(event: HostEvent, weight: number): void {
    const { timelineEvents, timelineLogLines, timelineBytes } = NUCLEUS_LIMITS;
    this.#kept.push({ event, weight });
    this.#lines += event.log.length;
    this.#weight += weight;
    const isOver = (): boolean =>
      this.#kept.length > timelineEvents ||
      this.#lines > timelineLogLines ||
      this.#weight > timelineBytes;
    while (this.#kept.length > 1 && isOver()) {
      const oldest = this.#kept.shift();
      this.#lines -= oldest?.event.log.length ?? 0;
      this.#weight -= oldest?.weight ?? 0;
      this.dropped += 1;
    }
  }
}
