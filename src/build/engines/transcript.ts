import { ByteWriter } from '../../link/wasm/encoding.ts';

/** Past this much input and output, no run is repeated. */
const MOST_KEPT_BYTES = 16 * 1024 ** 2;

/** stdout or stderr. */
export type Stream = 0 | 1;

/** What the learner has seen and typed so far. */
export class Transcript {
  readonly shown = [new ByteWriter(), new ByteWriter()] as const;
  readonly typed: (string | Uint8Array)[] = [];
  inputEnded = false;
  sleptMs = 0;
  #bytes = 0;

  get isWhole(): boolean {
    return this.#bytes <= MOST_KEPT_BYTES;
  }

  type(input: string | Uint8Array): void {
    this.#bytes += input.length;
    if (this.isWhole) this.typed.push(input);
  }

  show(stream: Stream, bytes: Uint8Array): void {
    this.#bytes += bytes.length;
    if (this.isWhole) this.shown[stream].add(bytes);
  }
}
