// The host's end of the protocol in src/guest/lab_process/src/pipe.rs.
import { concat, utf8 } from '../bytes.ts';

/** No UTF-8 text holds these bytes, so what a nucleus prints cannot pass for a frame. */
const MARK = Uint8Array.of(0xff, 0xfe, ...utf8('frame'), 0xff);
const HEADER_BYTES = MARK.length + 16;

export const END_OF_STDERR = '\ufdd0';

const KINDS = [
  'ready',
  'returned',
  'bad-arguments',
  'panicked',
  'print',
  'put',
  'del',
  'del-range',
  'get',
  'search',
  'get-range',
  'set-timer',
  'now',
  'http',
  'tss',
  'nucleus-id',
] as const;

export interface Frame {
  /** Absent only if a nucleus forges a frame. */
  kind?: (typeof KINDS)[number];
  number: number;
  first: Uint8Array;
  second: Uint8Array;
}

/** What the host sends: a length, then the bytes. */
export function message(...parts: Uint8Array[]): Uint8Array {
  const bytes = concat([new Uint8Array(4), ...parts]);
  new DataView(bytes.buffer).setUint32(0, bytes.length - 4, true);
  return bytes;
}

/** Where the mark is, or where the bytes end in the start of one. */
function findMark(bytes: Uint8Array): number {
  for (let at = bytes.indexOf(0xff); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    if (bytes.subarray(at, at + MARK.length).every((byte, index) => byte === MARK[index]))
      return at;
  }
  return bytes.length;
}

/** Splits a process's stdout into frames, and the text that std printed between them. */
export class FrameReader {
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  #chunks: Uint8Array[] = [];
  #held = 0;
  /** Chunks are only gathered until there is this much, so that a large frame is copied once. */
  #needed = 1;

  push(chunk: Uint8Array): (Frame | string)[] {
    this.#chunks.push(chunk);
    this.#held += chunk.length;
    if (this.#held < this.#needed) return [];
    const found: (Frame | string)[] = [];
    let bytes = concat(this.#chunks);
    for (;;) {
      const start = findMark(bytes);
      const text = this.#decoder.decode(bytes.subarray(0, start), { stream: true });
      if (text) found.push(text);
      bytes = bytes.subarray(start);
      this.#needed = bytes.length + 1;
      if (bytes.length < HEADER_BYTES) break;
      const view = new DataView(bytes.buffer, bytes.byteOffset + MARK.length);
      const word = (index: number): number => view.getUint32(4 * index, true);
      const middle = HEADER_BYTES + word(2);
      this.#needed = middle + word(3);
      if (bytes.length < this.#needed) break;
      found.push({
        kind: KINDS[word(0)],
        number: word(1),
        first: bytes.slice(HEADER_BYTES, middle),
        second: bytes.slice(middle, this.#needed),
      });
      bytes = bytes.subarray(this.#needed);
    }
    this.#chunks = [bytes];
    this.#held = bytes.length;
    return found;
  }
}
