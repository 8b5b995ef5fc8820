// A running program cannot receive messages, so the page reaches it through shared memory.

/** `BELL` changes whenever another of them does, and is what the program waits on. */
const [BELL, STOP, INPUT, UNREAD] = [0, 1, 2, 3];
const HEAD_BYTES = 16;
const NO_INPUT = -1;
export const INPUT_BYTES = 1 << 16;
/** The program waits while the page is this far behind with its output. */
const MOST_UNREAD_BYTES = 1 << 18;

export class Mailbox {
  readonly shared: SharedArrayBuffer;
  readonly #slots: Int32Array;
  readonly #input: Uint8Array;

  constructor(shared?: SharedArrayBuffer) {
    this.shared = shared ?? new SharedArrayBuffer(HEAD_BYTES + INPUT_BYTES);
    this.#slots = new Int32Array(this.shared, 0, HEAD_BYTES / 4);
    this.#input = new Uint8Array(this.shared, HEAD_BYTES);
    if (!shared) this.#slots[INPUT] = NO_INPUT;
  }

  // The page's side.

  stop(): void {
    Atomics.store(this.#slots, STOP, 1);
    this.#ring();
  }

  /** No bytes mean the end of the input. */
  giveInput(bytes: Uint8Array): void {
    this.#input.set(bytes);
    Atomics.store(this.#slots, INPUT, bytes.length);
    this.#ring();
  }

  tookOutput(length: number): void {
    Atomics.sub(this.#slots, UNREAD, length);
    this.#ring();
  }

  #ring(): void {
    Atomics.add(this.#slots, BELL, 1);
    Atomics.notify(this.#slots, BELL);
  }

  // The program's side. Each wait also ends when it is told to stop.

  get stopped(): boolean {
    return Atomics.load(this.#slots, STOP) !== 0;
  }

  sentOutput(length: number): void {
    Atomics.add(this.#slots, UNREAD, length);
    this.#waitUntil(() => Atomics.load(this.#slots, UNREAD) < MOST_UNREAD_BYTES);
  }

  takeInput(): Uint8Array {
    this.#waitUntil(() => Atomics.load(this.#slots, INPUT) !== NO_INPUT);
    return this.#input.slice(0, Math.max(0, Atomics.exchange(this.#slots, INPUT, NO_INPUT)));
  }

  sleep(milliseconds: number): void {
    const end = performance.now() + milliseconds;
    this.#waitUntil(() => performance.now() >= end, end);
  }

  #waitUntil(done: () => boolean, end = Infinity): void {
    for (;;) {
      const rings = Atomics.load(this.#slots, BELL);
      if (this.stopped || done()) return;
      Atomics.wait(this.#slots, BELL, rings, end - performance.now());
    }
  }
}
