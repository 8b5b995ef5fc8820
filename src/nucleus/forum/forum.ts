import type { Host } from '../host/host.ts';
import type { HostEvent } from '../host/timeline.ts';
import { Client, type CallFailure } from './client.ts';
import type { ForumChange, ForumTarget } from './forum-records.ts';
import type { SearchIndex } from './search-index.ts';
import { Surrogate, type Observer } from './surrogate.ts';
import { Writer, type Write } from './writer.ts';

/** The stations that a write passes, in order. */
export const STAGES = ['nucleus', 'log', 'surrogate', 'index'] as const;
export type Stage = (typeof STAGES)[number];

export interface ForumOptions extends Observer {
  /** The time limit of a call, where it is not the host's. */
  seconds?(): number | undefined;
}

/** All that belongs to one storage, and is thrown away with it. */
interface Parts {
  client: Client;
  writer: Writer;
  surrogate: Surrogate;
  ended: AbortController;
}

/** A writer, a surrogate and an index around whatever is deployed on a host. */
export class Forum {
  /** Goes up when the nucleus's storage is replaced, and ids start to mean other records. */
  generation = 0;
  readonly #host: Host;
  readonly #options: ForumOptions;
  readonly #unsubscribe: () => void;
  #parts: Parts;

  constructor(host: Host, options: ForumOptions) {
    this.#host = host;
    this.#options = options;
    this.#parts = this.#newParts();
    // A moment later, since the surrogate's own calls would come straight back in here.
    this.#unsubscribe = host.subscribe((event) => {
      if (event) this.#follow(event);
      queueMicrotask(() => this.surrogate.wake(host.now));
    });
    this.retry();
  }

  get writer(): Writer {
    return this.#parts.writer;
  }

  get surrogate(): Surrogate {
    return this.#parts.surrogate;
  }

  get index(): SearchIndex {
    return this.surrogate.index;
  }

  get fault(): CallFailure | undefined {
    return this.writer.fault ?? this.surrogate.fault;
  }

  /** How many entries of the log the index does not reflect. */
  get behind(): number {
    return Math.max(0, this.writer.head - this.surrogate.cursor);
  }

  /** Whether only the clock keeps the surrogate from catching up. */
  get waiting(): boolean {
    const { paused, fault, polling } = this.surrogate;
    return this.behind > 0 && !paused && !fault && !polling;
  }

  stageOf({ entries }: Write): Stage {
    const [first, last] = [entries[0], entries.at(-1)];
    const { cursor, reading } = this.surrogate;
    if (!first || !last) return 'nucleus';
    if (cursor >= last.number) return 'index';
    return (reading?.number ?? cursor) >= first.number ? 'surrogate' : 'log';
  }

  /** What has happened to a record that the index does not show yet. */
  pending(target: ForumTarget): ForumChange['action'] | undefined {
    const latest = this.writer.latest(target);
    return latest && latest.number > this.surrogate.cursor ? latest.action : undefined;
  }

  delete(target: ForumTarget): Promise<void> {
    const children = target.kind === 'article' ? this.index.commentsOn(target.id) : [];
    return this.writer.delete(target, children);
  }

  pause(paused: boolean): void {
    this.surrogate.paused = paused;
    this.surrogate.wake(this.#host.now);
    this.#options.changed();
  }

  /** Throws the index away, and follows the log again from its start. */
  rebuild(): void {
    const { paused } = this.surrogate;
    this.surrogate.paused = true;
    this.#parts.surrogate = new Surrogate(this.#parts.client, this.#options);
    this.pause(paused);
  }

  /** Forgets what went wrong, and goes on from where each part had got to. */
  retry(): void {
    this.writer.fault = undefined;
    this.writer.look();
    this.surrogate.retry();
    this.pause(this.surrogate.paused);
  }

  close(): void {
    this.#unsubscribe();
    this.surrogate.paused = true;
    this.#parts.ended.abort();
  }

  #newParts(): Parts {
    const ended = new AbortController();
    const client = new Client(this.#host, () => ({
      signal: ended.signal,
      seconds: this.#options.seconds?.(),
    }));
    const writer = new Writer(client, () => this.#options.changed());
    return { client, writer, surrogate: new Surrogate(client, this.#options), ended };
  }

  #follow(event: HostEvent): void {
    if (event.kind === 'deploy' || event.kind === 'restore') {
      // Calls that were queued for the old storage must not reach the new.
      this.#parts.ended.abort();
      this.#parts = this.#newParts();
      this.generation += 1;
      this.retry();
    } else if (event.kind === 'upgrade' || event.kind === 'restart') this.retry();
    else if (event.after !== event.before) this.writer.look(event);
  }
}
