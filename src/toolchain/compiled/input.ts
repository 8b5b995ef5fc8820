/** What has been typed or piped to a compiled program, and that it has not yet asked for. */
export class Input {
  readonly #pieces: Uint8Array[] = [];
  #closed = false;
  #asked?: () => void;

  get isReady(): boolean {
    return this.#closed || this.#pieces.length > 0;
  }

  write(data: string | Uint8Array): void {
    if (data.length > 0)
      this.#pieces.push(typeof data === 'string' ? new TextEncoder().encode(data) : data);
    this.#asked?.();
  }

  close(): void {
    this.#closed = true;
    this.#asked?.();
  }

  /** Calls `give` as soon as there is input, or with no bytes once there will be no more. */
  take(most: number, give: (bytes: Uint8Array) => void): void {
    this.#asked = this.isReady ? undefined : () => this.take(most, give);
    if (this.#asked) return;
    const piece = this.#pieces.shift() ?? new Uint8Array();
    if (piece.length > most) this.#pieces.unshift(piece.subarray(most));
    give(piece.subarray(0, most));
  }
}
