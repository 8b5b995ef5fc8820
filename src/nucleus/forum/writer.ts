// The front end's writes, and the entries that each left in the log. A real front end would not
// read the log. This one does, to show where a write has got to and to notice one that left none.
import { z } from 'zod';
import type { Json } from '../abi/abi-types.ts';
import type { CallEvent, HostEvent } from '../host/timeline.ts';
import { CallFailure, PAGE, ForumRefusal, failureOf, okOf, type Client } from './client.ts';
import {
  idSchema,
  nameOf,
  type ForumChange,
  type Data,
  type ForumKind,
  type ForumTarget,
} from './forum-records.ts';

const MOST_WRITES = 20;

export interface Write {
  event: HostEvent;
  entries: ForumChange[];
  /** Set when it went no further than the nucleus. */
  ended?: 'refused' | 'failed';
}

export class Writer {
  /** The latest writes, newest first. */
  writes: Write[] = [];
  /** The number of the last entry in the log. */
  head = 0;
  fault?: CallFailure;
  /** Settles when all that has been asked for is done. */
  queue: Promise<unknown> = Promise.resolve();
  readonly #client: Client;
  readonly #changed: () => void;
  readonly #latest = new Map<string, ForumChange>();
  readonly #own = new WeakSet<HostEvent>();

  constructor(client: Client, changed: () => void) {
    this.#client = client;
    this.#changed = changed;
  }

  /** The last entry that names a record. */
  latest(target: ForumTarget): ForumChange | undefined {
    return this.#latest.get(nameOf(target));
  }

  create<K extends ForumKind>(kind: K, data: Data<K>): Promise<number> {
    return this.#inTurn(() =>
      this.#post(`create_${kind}`, [data], (call, entries) => {
        const id = okOf(call, idSchema);
        expectEntry(call, entries, 'Create', { kind, id });
        return id;
      }),
    );
  }

  /** The other fields come from the nucleus: the index's may be stale, and would undo an edit. */
  update<K extends ForumKind>(kind: K, id: number, fields: Partial<Data<K>>): Promise<void> {
    return this.#inTurn(async () => {
      const { call, record } = await this.#client.get(kind, id);
      if (!record) throw new ForumRefusal(`The nucleus no longer has this ${kind}.`, call);
      const data = { ...record.data, ...fields };
      await this.#post(`update_${kind}`, [id, data], (call, entries) =>
        expectEntry(call, entries, 'Update', { kind, id }),
      );
    });
  }

  /** `children` are records that must go with it. */
  delete(target: ForumTarget, children: readonly ForumTarget[]): Promise<void> {
    return this.#inTurn(() =>
      this.#post(`delete_${target.kind}`, [target.id], (call, entries) => {
        expectEntry(call, entries, 'Delete', target);
        const left = children.find((child) => this.latest(child)?.action !== 'Delete');
        if (left) expectEntry(call, entries, 'Delete', left);
      }),
    );
  }

  /** Reads to the end of the log, after an `event` that may have added to it. */
  look(event?: HostEvent): void {
    this.#inTurn(async () => {
      if (event && this.#own.has(event)) return;
      const entries = await this.#newEntries();
      if (event && entries.length > 0) this.#show({ event, entries });
    }).catch(() => undefined);
  }

  async #post<Result>(
    name: string,
    args: Json[],
    verify: (call: CallEvent, entries: ForumChange[]) => Result,
  ): Promise<Result> {
    const call = await this.#client.call('post', name, ...args);
    const write: Write = { event: call, entries: [] };
    this.#own.add(call);
    this.#show(write);
    try {
      if (call.after !== call.before && !call.error) write.entries = await this.#newEntries();
      okOf(call, z.unknown());
      return verify(call, write.entries);
    } catch (error) {
      const isRefusal = error instanceof ForumRefusal;
      const wrote = isRefusal && call.after.changesSince(call.before).length > 0;
      write.ended = isRefusal && !wrote ? 'refused' : 'failed';
      throw wrote
        ? new CallFailure(`The call was refused, but wrote to storage first.`, call)
        : error;
    }
  }

  async #newEntries(): Promise<ForumChange[]> {
    const entries: ForumChange[] = [];
    for (;;) {
      const page = await this.#client.changes(this.head);
      for (const change of page) this.#latest.set(nameOf(change), change);
      entries.push(...page);
      this.head += page.length;
      if (page.length < PAGE) return entries;
    }
  }

  #show(write: Write): void {
    this.writes = [write, ...this.writes].slice(0, MOST_WRITES);
    this.#changed();
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue
      .then(work)
      .catch((error: unknown) => {
        const failure = failureOf(error);
        if (!(failure instanceof ForumRefusal)) this.fault = failure;
        throw failure;
      })
      .finally(this.#changed);
    this.queue = result.catch(() => undefined);
    return result;
  }
}

function expectEntry(
  call: CallEvent,
  entries: readonly ForumChange[],
  action: ForumChange['action'],
  target: ForumTarget,
): void {
  const name = nameOf(target);
  if (entries.some((entry) => entry.action === action && nameOf(entry) === name)) return;
  throw new CallFailure(
    `The call returned Ok, but the log gained no ${action} entry for ${name}, so the index will not hear of it. Fix that, then reset the nucleus.`,
    call,
  );
}
