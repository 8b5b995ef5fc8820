// A write that is sure to succeed needs no answer, so the thread leaves it here and goes on. The
// memory is shared, so that the host finds the write even if the thread has had to be ended.
import { IMPORT_NAMES, type ImportCall, type ImportName } from './thread-protocol.ts';

/** What one call may leave. The host lets it only if all of that would be within its limits. */
export const OUTBOX = { writes: 16, bytes: 16_384 };

const WRITES: readonly ImportName[] = ['storage_put', 'storage_del', 'timer_set_delay'];
/** For each write: its import, its number, and where each of its two runs of bytes ends. */
const FIELDS = 4;
const [IS_OPEN, COUNT, FIRST] = [0, 1, 2];
const WORDS = FIRST + FIELDS * OUTBOX.writes;

export class Outbox {
  readonly buffer: SharedArrayBuffer;
  readonly #words: Uint32Array;
  readonly #bytes: Uint8Array;
  #taken = 0;

  constructor(buffer = new SharedArrayBuffer(4 * WORDS + OUTBOX.bytes)) {
    this.buffer = buffer;
    this.#words = new Uint32Array(buffer, 0, WORDS);
    this.#bytes = new Uint8Array(buffer, 4 * WORDS);
  }

  /** For the host, before each call. */
  reset(isOpen: boolean): void {
    this.#words[IS_OPEN] = Number(isOpen);
    this.#words[COUNT] = this.#taken = 0;
  }

  /** For the thread. False when the host has to be asked. */
  leave({ name, numbers: [number = 0], bytes: [first, second] }: ImportCall): boolean {
    const words = this.#words;
    if (!first || !words[IS_OPEN] || !WRITES.includes(name)) return false;
    const count = words[COUNT] as number;
    const start = this.#startOf(count);
    const middle = start + first.length;
    const end = middle + (second?.length ?? 0);
    if (count === OUTBOX.writes || end > OUTBOX.bytes) {
      // This write may take the room that the host had counted on for later ones.
      words[IS_OPEN] = 0;
      return false;
    }
    this.#bytes.set(first, start);
    if (second) this.#bytes.set(second, middle);
    words.set([IMPORT_NAMES.indexOf(name), number, middle, end], FIRST + FIELDS * count);
    Atomics.store(words, COUNT, count + 1);
    return true;
  }

  /** For the host, before it does anything else for the call. */
  take(): ImportCall | undefined {
    if (this.#taken === Atomics.load(this.#words, COUNT)) return undefined;
    const [start, at] = [this.#startOf(this.#taken), FIRST + FIELDS * this.#taken];
    const field = (index: number): number => this.#words[at + index] as number;
    this.#taken += 1;
    return {
      type: 'import',
      name: IMPORT_NAMES[field(0)] as ImportName,
      numbers: [field(1)],
      bytes: [this.#bytes.slice(start, field(2)), this.#bytes.slice(field(2), field(3))],
      offset: 0,
    };
  }

  #startOf(write: number): number {
    return write === 0 ? 0 : (this.#words[FIRST + FIELDS * write - 1] as number);
  }
}
