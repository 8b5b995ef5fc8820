// A message between threads takes about a tenth of a millisecond, and one timer firing needs four or more.
// So a side that expects a quick answer watches shared memory for a moment, and the other puts its
// message there if it finds it watched. Otherwise the message goes the slow way.
import { NO_BYTES } from '../bytes.ts';

const SPIN_MS = 0.25;
/** After this many spins in vain, as on a busy processor, only one in `RETRY_EVERY` is tried. */
const MOST_MISSES = 8;
const RETRY_EVERY = 64;

const [CLOSED, OPEN, FULL] = [0, 1, 2];
const WORDS = 16;
const ROOM_BYTES = 65_536;

export class Spinner {
  #misses = 0;

  /** Whether the next spin is worth trying. */
  willing(): boolean {
    return this.#misses < MOST_MISSES || (this.#misses += 1) % RETRY_EVERY === 0;
  }

  /** Waits a moment for the first word to be other than `value`. */
  spinWhile(words: Int32Array, value: number): void {
    const end = performance.now() + SPIN_MS;
    for (let iteration = 1; Atomics.load(words, 0) === value; iteration += 1) {
      if (iteration % 256 === 0 && performance.now() > end) return void (this.#misses += 1);
    }
    this.#misses = 0;
  }
}

/** A few numbers of 32 bits, and up to two runs of bytes. */
export interface Packet {
  numbers: number[];
  bytes: Uint8Array[];
}

/** Carries packets one way. */
export class Handoff {
  readonly buffer: SharedArrayBuffer;
  /** The state; how many numbers and runs there are; the numbers; the runs' lengths. */
  readonly #words: Int32Array;
  readonly #room: Uint8Array;
  readonly #spinner = new Spinner();

  constructor(buffer = new SharedArrayBuffer(4 * WORDS + ROOM_BYTES)) {
    this.buffer = buffer;
    this.#words = new Int32Array(buffer, 0, WORDS);
    this.#room = new Uint8Array(buffer, 4 * WORDS);
  }

  /** For the receiver: does `prompt`, and gives the packet that comes of it, if that is quick. */
  after(prompt: () => void): Packet | undefined {
    if (!this.#spinner.willing()) return void prompt();
    const words = this.#words;
    Atomics.store(words, 0, OPEN);
    prompt();
    this.#spinner.spinWhile(words, OPEN);
    if (Atomics.exchange(words, 0, CLOSED) !== FULL) return undefined;

    const packet: Packet = { numbers: [], bytes: [] };
    let [word, at] = [3, 0];
    const next = (): number => (words[word++] as number) >>> 0;
    while (packet.numbers.length < (words[1] as number)) packet.numbers.push(next());
    while (packet.bytes.length < (words[2] as number)) {
      const length = next();
      packet.bytes.push(length > 0 ? this.#room.slice(at, (at += length)) : NO_BYTES);
    }
    return packet;
  }

  /** For the sender. False when the message has to go the slow way, as does one with no packet. */
  offer(packet: Packet | undefined): boolean {
    const words = this.#words;
    if (Atomics.load(words, 0) !== OPEN) return false;
    if (!packet || packet.bytes.reduce((sum, { length }) => sum + length, 0) > ROOM_BYTES) {
      Atomics.store(words, 0, CLOSED);
      return false;
    }
    let [word, at] = [3, 0];
    words[1] = packet.numbers.length;
    words[2] = packet.bytes.length;
    for (const number of packet.numbers) words[word++] = number;
    for (const run of packet.bytes) {
      this.#room.set(run, at);
      at += words[word++] = run.length;
    }
    return Atomics.compareExchange(words, 0, OPEN, FULL) === OPEN;
  }
}
