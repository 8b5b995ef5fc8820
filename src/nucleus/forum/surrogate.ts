import { CallFailure, failureOf, type Client } from './client.ts';
import { nameOf, type ForumChange } from './forum-records.ts';
import { SearchIndex } from './search-index.ts';

export const POLL_SECONDS = 1;

export interface Observer {
  changed(): void;
  /** Awaited before each entry, so that a page can slow the work down enough to be seen. */
  pace?(): Promise<void>;
}

/** Follows the change log from its start, and fills an index of its own. */
export class Surrogate {
  readonly index = new SearchIndex();
  /** The number of the last entry that the index reflects. */
  cursor = 0;
  paused = false;
  /** The entry in hand. */
  reading?: ForumChange;
  /** Why it has halted. Once this is cleared, it goes on from the cursor. */
  fault?: CallFailure;
  /** The poll under way, which never rejects. */
  polling?: Promise<void>;
  readonly #client: Client;
  readonly #observer: Observer;
  #due = 0;
  /** Records that were not there when fetched. A later entry must say that they were deleted. */
  readonly #absent = new Map<string, { change: ForumChange; failure: CallFailure }>();

  constructor(client: Client, observer: Observer) {
    this.#client = client;
    this.#observer = observer;
  }

  /** Polls, if a poll is due at this time on the virtual clock. */
  wake(now: number): void {
    if (this.paused || this.fault || this.polling || now < this.#due) return;
    this.#due = now + POLL_SECONDS;
    this.polling = this.#poll()
      .catch((error: unknown) => void (this.fault = failureOf(error)))
      .finally(() => {
        this.polling = this.reading = undefined;
        this.#observer.changed();
      });
  }

  /** Clears a fault, and makes the next poll due at once. */
  retry(): void {
    this.fault = undefined;
    this.#due = 0;
  }

  async #poll(): Promise<void> {
    // An upgrade may have fixed the endpoint that could not find them.
    for (const { change } of [...this.#absent.values()]) await this.#apply(change);

    while (!this.paused) {
      const page = await this.#client.changes(this.cursor);
      if (page.length === 0) {
        const [unexplained] = this.#absent.values();
        if (unexplained) throw unexplained.failure;
        return;
      }
      for (const change of page) {
        this.reading = change;
        this.#observer.changed();
        await this.#observer.pace?.();
        if (this.paused) return;
        await this.#apply(change);
        this.cursor = change.number;
      }
      this.reading = undefined;
      this.#observer.changed();
    }
  }

  async #apply(change: ForumChange): Promise<void> {
    const name = nameOf(change);
    const found =
      change.action === 'Delete' ? undefined : await this.#client.get(change.kind, change.id);
    this.#absent.delete(name);
    if (found?.record) return this.index.put(found.record);
    this.index.remove(change);
    if (!found) return;
    const message = `Entry ${change.number} names ${name}, which is not there, and no entry says that it was deleted.`;
    this.#absent.set(name, { change, failure: new CallFailure(message, found.call) });
  }
}
