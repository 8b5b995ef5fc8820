// Calls to the forum's nucleus. It is a learner's, so no answer is taken on trust.
import { z } from 'zod';
import { messageOf } from '../../common/problem.ts';
import { isObject, type Json, type Method } from '../abi/abi-types.ts';
import type { CallOptions } from '../engine.ts';
import type { Host } from '../host/host.ts';
import type { CallEvent } from '../host/timeline.ts';
import { changeSchema, nameOf, readKey, recordSchema } from './forum-records.ts';
import type { ForumChange, ForumKind, Stored } from './forum-records.ts';

export const PAGE = 50;

/** What went wrong, and the call that shows it. */
export class CallFailure extends Error {
  readonly call?: CallEvent;

  constructor(message: string, call?: CallEvent) {
    super(message);
    this.call = call;
  }
}

/** The nucleus said no to a write, as it may. */
export class ForumRefusal extends CallFailure {}

/** Anything but a `CallFailure` comes from a call that was stopped, or could not be made. */
export const failureOf = (error: unknown): CallFailure =>
  error instanceof CallFailure
    ? error
    : new CallFailure(`A call was not made: ${messageOf(error)}`);

/** What is inside the `Ok` that a call returned. */
export function okOf<Value>(call: CallEvent, schema: z.ZodType<Value>): Value {
  const { name, kind, error, value } = call;
  if (error) throw new CallFailure(`A call to ${name} failed.`, call);
  if (isObject(value) && 'Err' in value) {
    if (kind === 'get') throw new CallFailure(`A call to ${name} returned an error.`, call);
    const reason = typeof value.Err === 'string' ? value.Err : JSON.stringify(value.Err);
    throw new ForumRefusal(`The nucleus refused: ${reason}`, call);
  }
  const parsed = z.object({ Ok: schema }).safeParse(value, { jitless: true });
  if (parsed.success) return parsed.data.Ok;
  throw new CallFailure(`What ${name} returned is not of the type that the lab gives it.`, call);
}

export class Client {
  readonly #host: Host;
  readonly #options: () => CallOptions;

  constructor(host: Host, options: () => CallOptions) {
    this.#host = host;
    this.#options = options;
  }

  call(method: Method, name: string, ...args: Json[]): Promise<CallEvent> {
    return this.#host.call(method, name, args, this.#options());
  }

  async get<K extends ForumKind>(
    kind: K,
    id: number,
  ): Promise<{ call: CallEvent; record: Stored<K> | null }> {
    const call = await this.call('get', `get_${kind}`, id);
    const record = okOf(call, recordSchema(kind).nullable());
    if (!record || record.id === id) return { call, record };
    throw new CallFailure(`Asked for ${kind} ${id}, the nucleus gave ${nameOf(record)}.`, call);
  }

  /** The next page of the log. */
  async changes(after: number): Promise<ForumChange[]> {
    const call = await this.call('get', 'changes', after, PAGE);
    return okOf(call, z.array(changeSchema)).map(({ number, action, key }, at) => {
      const due = after + at + 1;
      if (number !== due) {
        throw new CallFailure(`The log gave entry ${number} where entry ${due} was due.`, call);
      }
      const target = readKey(key);
      if (target) return { number, action, ...target };
      throw new CallFailure(`The key in entry ${number} is not the key of a record.`, call);
    });
  }
}
