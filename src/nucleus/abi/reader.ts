import { count } from '../../common/text.ts';
import { fromUtf8 } from '../bytes.ts';
import { ValueError } from './value-error.ts';

/**
 * Reads SCALE as strictly as Rust does. The decoders of scale-ts trust their input: they take any
 * byte for a `bool`, read past a view's end and allocate whatever a length asks for.
 */
export class Reader {
  offset = 0;
  /** Where in the value the reader is, for errors. Whoever reads keeps it up to date. */
  readonly path: (string | number)[] = [];
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  fail(reason: string): never {
    throw new ValueError(this.path, reason);
  }

  take(length: number): Uint8Array {
    const left = this.#bytes.length - this.offset;
    if (length > left)
      this.fail(`the bytes end early: ${count(length)} needed, ${count(left)} left`);
    this.offset += length;
    return this.#bytes.subarray(this.offset - length, this.offset);
  }

  end(): void {
    const left = this.#bytes.length - this.offset;
    if (left > 0) this.fail(`${count(left)} ${left === 1 ? 'byte is' : 'bytes are'} left over`);
  }

  byte(): number {
    return this.take(1)[0] as number;
  }

  flag(what: string): boolean {
    const byte = this.byte();
    return byte < 2 ? byte === 1 : this.fail(`${what} starts with 0 or 1, not ${byte}`);
  }

  unsigned(bits: number): bigint {
    return this.take(bits / 8).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  }

  compact(bits: number): bigint {
    const first = this.byte();
    const mode = first & 3;
    if (mode === 0) return BigInt(first >> 2);
    const more = mode === 3 ? (first >> 2) + 4 : 2 * mode - 1;
    const rest = this.unsigned(8 * more);
    const value = mode === 3 ? rest : (rest << 6n) | BigInt(first >> 2);
    const leastBits = mode === 3 ? Math.max(30, 8 * (more - 1)) : 8 * mode - 2;
    if (value >> BigInt(leastBits) === 0n)
      this.fail('a compact integer is not in its shortest form');
    if (value >> BigInt(bits) > 0n) this.fail(`a compact integer is too large for u${bits}`);
    return value;
  }

  length(): number {
    return Number(this.compact(32));
  }

  bytes(): Uint8Array {
    return this.take(this.length());
  }

  text(length = this.length()): string {
    return fromUtf8(this.take(length)) ?? this.fail('the text is not UTF-8');
  }

  option<Item>(read: () => Item): Item | undefined {
    return this.flag('an Option') ? read() : undefined;
  }

  /** `read` must take at least one byte, so that a false length runs into the end. */
  list<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.length(); left > 0; left -= 1) items.push(read());
    return items;
  }
}
