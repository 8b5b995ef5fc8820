export type WasmCode = readonly number[];

/** LEB128, the variable-length form that WebAssembly gives its numbers. */
export function leb(value: number): number[] {
  const bytes = [];
  for (; value > 0x7f; value = Math.floor(value / 0x80)) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value);
  return bytes;
}

export function signedLeb(value: bigint): number[] {
  const bytes = [];
  for (; value < -0x40n || value >= 0x40n; value >>= 7n) bytes.push(Number(value & 0x7fn) | 0x80);
  bytes.push(Number(value & 0x7fn));
  return bytes;
}

/** Room for any index or address, so that filling one in moves nothing. */
export const BLANK: WasmCode = [0x80, 0x80, 0x80, 0x80, 0x00];

export function fillBlank(bytes: Uint8Array, at: number, value: number): void {
  for (let place = 0; place < BLANK.length; place += 1) {
    bytes[at + place] = ((value >> (7 * place)) & 0x7f) | (BLANK[place] ?? 0);
  }
}

export class ByteWriter {
  length = 0;
  #buffer = new Uint8Array(1024);

  add(bytes: ArrayLike<number>): this {
    const end = this.length + bytes.length;
    if (end > this.#buffer.length) {
      const larger = new Uint8Array(end * 2);
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    if (bytes.length > 8) this.#buffer.set(bytes, this.length);
    else
      for (let at = 0; at < bytes.length; at += 1) this.#buffer[this.length + at] = bytes[at] ?? 0;
    this.length = end;
    return this;
  }

  /** Adds the bytes after their length. */
  addSized(bytes: ArrayLike<number>): this {
    return this.add(leb(bytes.length)).add(bytes);
  }

  get bytes(): Uint8Array<ArrayBuffer> {
    return this.#buffer.subarray(0, this.length);
  }
}
