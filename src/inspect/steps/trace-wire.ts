// Takes the tracer's messages out of a program's stdout. src/guest/lab_steps writes them.

/** A value as it lay in memory. Something that std keeps privately has the address 0. */
export type Seen = { address: number; size: number } & (
  | { kind: 'opaque'; type: string }
  | { kind: 'moved' | 'cut' }
  | { kind: 'scalar'; text: string }
  | { kind: 'text'; length: number; bytes: Uint8Array }
  | { kind: 'record'; name: string; names: string[]; fields: Seen[] }
  /** The items of a map are its keys and values in turn. */
  | { kind: 'sequence' | 'map'; length: number; items: Seen[] }
  | SeenPointer
);

export interface SeenPointer {
  kind: 'pointer';
  how: (typeof POINTERS)[number];
  to: { address: number; size: number; length: number; type: string };
  target?: Seen;
}

export interface SeenVariable {
  id: number;
  state: (typeof STATES)[number];
  type?: string;
  value?: Seen;
}

export interface SeenCall {
  /** How many calls are outside it. */
  index: number;
  function: number;
  serial: number;
  site: number;
  moved: bigint;
  unsure: bigint;
  variables: SeenVariable[];
}

export type TracerMessage =
  | { kind: 'mir'; bytes: Uint8Array }
  | { kind: 'waiting' | 'cut' }
  /** The outermost call first. */
  | { kind: 'step'; calls: SeenCall[] }
  | { kind: 'panic'; depth: number; site: number };

export const STDERR_MARK = '\x01step\x02';
const MARK = [0xff, 0, ...new TextEncoder().encode('steps'), 0xfe];
const HEADER_BYTES = 24;
const POINTERS = ['owns', 'borrows', 'shares', 'weak', 'raw'] as const;
const STATES = ['read', 'moved', 'unset', 'unread'] as const;

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\0': '\\0' };

/** Text with what cannot be seen written as Rust writes it. */
export const escaped = (text: string): string =>
  text.replace(/\p{C}/gu, (it) => ESCAPES[it] ?? `\\u{${it.codePointAt(0)?.toString(16)}}`);

/** As `{:?}` prints it, near enough: the fewest digits that give the same float. */
function floatText(value: number, size: number): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'inf');
  let shortest = value;
  for (let digits = 9; size === 4 && digits > 0; digits -= 1) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) shortest = rounded;
  }
  const text = Object.is(value, -0) ? '-0' : String(shortest).replace('e+', 'e');
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** A type without the paths of its names. */
const shortType = (type: string): string =>
  type
    .replace(/(?:<[^<>]*(?:<[^<>]*>[^<>]*)*>|[\p{L}\d_]+(?:<[^<>]*>)?|\{\{closure\}\})::/gu, '')
    .replaceAll('{{closure}}', 'closure');

class WordReader {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get isDone(): boolean {
    return this.#at >= this.#bytes.length;
  }

  word(): bigint {
    this.#at += 8;
    return this.#view.getBigUint64(this.#at - 8, true);
  }

  number(): number {
    return Number(this.word());
  }

  bytes(): { length: number; bytes: Uint8Array } {
    const [length, sent] = [this.number(), this.number()];
    const bytes = this.#bytes.slice(this.#at, this.#at + sent);
    this.#at += Math.ceil(sent / 8) * 8;
    return { length, bytes };
  }

  name(): string {
    return new TextDecoder().decode(this.bytes().bytes);
  }

  values(count: number): Seen[] {
    return Array.from({ length: count }, () => this.value());
  }

  value(): Seen {
    const place = { address: this.number(), size: this.number() };
    const scalar = (text: unknown): Seen => ({ ...place, kind: 'scalar', text: String(text) });
    const tag = this.number();
    switch (tag) {
      case 0:
        return { ...place, kind: 'opaque', type: shortType(this.name()) };
      case 1:
      case 2:
        return { ...place, kind: tag === 1 ? 'moved' : 'cut' };
      case 3:
        return scalar(this.word() | (this.word() << 64n));
      case 4:
        return scalar(BigInt.asIntN(128, this.word() | (this.word() << 64n)));
      case 5: {
        const [float = 0] = new Float64Array(BigUint64Array.of(this.word()).buffer);
        return scalar(floatText(float, place.size));
      }
      case 6:
        return scalar(this.number() !== 0);
      case 7:
        return scalar(`'${escaped(String.fromCodePoint(this.number()))}'`);
      case 8:
        return { ...place, kind: 'text', ...this.bytes() };
      case 9: {
        const [name = '', ...names] = this.name().split(' ');
        return { ...place, kind: 'record', name, names, fields: this.values(this.number()) };
      }
      case 10:
        return {
          ...place,
          kind: 'sequence',
          length: this.number(),
          items: this.values(this.number()),
        };
      case 11:
        return {
          ...place,
          kind: 'map',
          length: this.number(),
          items: this.values(2 * this.number()),
        };
      default: {
        const how = POINTERS[this.number()] ?? 'raw';
        const [address, size, length] = [this.number(), this.number(), this.number()];
        const to = { address, size, length, type: shortType(this.name()) };
        const target = this.number() ? this.value() : undefined;
        return { ...place, kind: 'pointer', how, to, target };
      }
    }
  }

  variable(): SeenVariable {
    const [id, state] = [this.number(), STATES[this.number()] ?? 'unread'];
    if (state !== 'read') return { id, state };
    return { id, state, type: shortType(this.name()), value: this.value() };
  }

  call(): SeenCall {
    return {
      index: this.number(),
      function: this.number(),
      serial: this.number(),
      site: this.number(),
      moved: this.word(),
      unsure: this.word(),
      variables: Array.from({ length: this.number() }, () => this.variable()),
    };
  }

  message(): TracerMessage {
    const kind = this.number();
    if (kind === 0) return { kind: 'mir', bytes: this.bytes().bytes };
    if (kind === 3) return { kind: 'panic', depth: this.number(), site: this.number() };
    if (kind !== 2) return { kind: kind === 1 ? 'waiting' : 'cut' };
    const calls: SeenCall[] = [];
    while (!this.isDone) calls.unshift(this.call());
    return { kind: 'step', calls };
  }
}

/** Parts the program's own bytes from the tracer's messages, as they arrive. */
export class TracerStream {
  readonly #onOutput: (bytes: Uint8Array) => void;
  readonly #onMessage: (message: TracerMessage) => void;
  #pending: Uint8Array = new Uint8Array();

  constructor(onOutput: (bytes: Uint8Array) => void, onMessage: (message: TracerMessage) => void) {
    this.#onOutput = onOutput;
    this.#onMessage = onMessage;
  }

  push(chunk: Uint8Array): void {
    let bytes = new Uint8Array(this.#pending.length + chunk.length);
    bytes.set(this.#pending);
    bytes.set(chunk, this.#pending.length);
    for (;;) {
      let start = bytes.indexOf(0xff);
      const mayBeMark = (): boolean =>
        MARK.every((byte, at) => (bytes[start + at] ?? byte) === byte);
      while (start >= 0 && !mayBeMark()) start = bytes.indexOf(0xff, start + 1);
      if (start < 0) start = bytes.length;
      if (start > 0) this.#onOutput(bytes.subarray(0, start));
      bytes = bytes.subarray(start);
      if (bytes.length < HEADER_BYTES) break;
      const end = HEADER_BYTES + 8 * new WordReader(bytes.subarray(8)).number();
      if (bytes.length < end) break;
      this.#onMessage(new WordReader(bytes.subarray(16, end)).message());
      bytes = bytes.subarray(end);
    }
    this.#pending = bytes;
  }
}
