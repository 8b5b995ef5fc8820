// A compiled program's input and output, inside its thread.
import { ByteWriter } from '../../link/wasm/encoding.ts';
import type { Mailbox } from './mailbox.ts';
import type { Report } from './messages.ts';

/** Output is sent in batches, since a message for each line would cost more than the line. */
const BATCH_BYTES = 1 << 16;

export class Streams {
  readonly #mailbox: Mailbox;
  readonly #report: (report: Report) => void;
  #chunks: [stream: number, bytes: ByteWriter][] = [];
  #unsent = 0;
  #input: Uint8Array = new Uint8Array();
  #inputEnded = false;
  #readsPastEnd = 0;

  constructor(mailbox: Mailbox, report: (report: Report) => void) {
    this.#mailbox = mailbox;
    this.#report = report;
  }

  write(stream: number, bytes: Uint8Array): number {
    const part = bytes.subarray(0, BATCH_BYTES);
    if (this.#chunks.at(-1)?.[0] !== stream) this.#chunks.push([stream, new ByteWriter()]);
    this.#chunks.at(-1)?.[1].add(part);
    this.#unsent += part.length;
    if (this.#unsent >= BATCH_BYTES) this.flush();
    return part.length;
  }

  read(into: Uint8Array): number {
    if (this.#input.length === 0 && !this.#inputEnded) {
      this.flush();
      this.#report({ type: 'reading' });
      this.#input = this.#mailbox.takeInput();
      this.#inputEnded = this.#input.length === 0;
    }
    if (this.#inputEnded) this.#readsPastEnd += 1;
    const bytes = this.#input.subarray(0, into.length);
    this.#input = this.#input.subarray(bytes.length);
    into.set(bytes);
    return bytes.length;
  }

  flush(): void {
    if (this.#readsPastEnd > 0) this.#report({ type: 'read past end', times: this.#readsPastEnd });
    this.#readsPastEnd = 0;
    if (this.#unsent === 0) return;
    this.#report({
      type: 'output',
      chunks: this.#chunks.map(([stream, { bytes }]) => [stream, bytes.slice()]),
    });
    this.#mailbox.sentOutput(this.#unsent);
    this.#chunks = [];
    this.#unsent = 0;
  }
}
