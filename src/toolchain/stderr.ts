import type { RawDiagnostic } from './diagnostics.ts';

const MESSAGE = '{"$message_type":"diagnostic"';
const PASS = 'time: {"pass":"';
/** The last pass of analysis. The interpreter starts after it. */
const LAST_PASS = `${PASS}misc_checking_3"`;
const DOING = '\0doing';

/** pack/marks.ts makes the compiler write these, eight bytes at a time. */
export const MARK = {
  reading: `${DOING}r\n`,
  read: `${DOING}d\n`,
  readNothing: `${DOING}n\n`,
  sleeping: `${DOING}s\n`,
  awake: `${DOING}a\n`,
  /** Two letters follow, from `A` to `P`: the status in base 16. */
  exit: '\0exit',
  crash: '\0crash: ',
} as const;

const STEPS = ['reading', 'read', 'readNothing', 'sleeping', 'awake'] as const;
export type WaitMark = (typeof STEPS)[number];

const MARKS = [MESSAGE, PASS, DOING, MARK.exit, MARK.crash];

export interface StderrHandlers {
  text(text: string): void;
  message(message: RawDiagnostic): void;
  /** rustc has finished one of its passes; after the last, the program starts. */
  passed(last: boolean): void;
  /** The process has begun, or has finished, a sleep or a read of its input. */
  step(step: WaitMark): void;
  /** The process has nothing left to do but end. */
  exiting(status: number): void;
  /** The compiler itself is dying. This line and all text after it are its own. */
  crashed(line: string): void;
}

/** rustc and the program share one stderr. This tells their lines apart as the bytes arrive. */
export class StderrSplitter {
  readonly #decoder = new TextDecoder();
  readonly #handlers: StderrHandlers;
  #pending = '';
  #insideLine = false;

  constructor(handlers: StderrHandlers) {
    this.#handlers = handlers;
  }

  push(bytes: Uint8Array): void {
    const chunk = this.#decoder.decode(bytes, { stream: true });
    this.#pending += chunk;
    // A backtrace can be megabytes on one line; do not search it again for each chunk.
    if (this.#insideLine && !chunk.includes('\n')) return;
    while (this.#takeLine());
  }

  /** Hands over text that was held back in case it began a line of rustc's. */
  flush(): void {
    if (!this.#insideLine) this.#takeText(this.#pending.length);
  }

  #takeText(length: number): void {
    if (length === 0) return;
    const text = this.#pending.slice(0, length);
    this.#pending = this.#pending.slice(length);
    this.#handlers.text(text);
  }

  #takeLine(): boolean {
    const starts = MARKS.map((mark) => this.#pending.indexOf(mark));
    const start = Math.min(...starts.filter((index) => index >= 0));
    this.#insideLine = start !== Infinity;
    if (!this.#insideLine) {
      this.#takeText(this.#pending.length - this.#possibleMarkLength());
      return false;
    }
    this.#takeText(start);
    const end = this.#pending.indexOf('\n');
    if (end < 0) return false;
    const line = this.#pending.slice(0, end + 1);
    this.#pending = this.#pending.slice(end + 1);
    const step = STEPS.find((name) => line === MARK[name]);
    const nibble = (at: number): number => line.charCodeAt(MARK.exit.length + at) - 65;
    if (step) this.#handlers.step(step);
    else if (line.startsWith(MESSAGE)) this.#takeMessage(line);
    else if (line.startsWith(PASS)) this.#handlers.passed(line.startsWith(LAST_PASS));
    else if (line.startsWith(MARK.crash)) this.#handlers.crashed(line);
    else if (line.startsWith(MARK.exit)) this.#handlers.exiting(nibble(0) * 16 + nibble(1));
    else this.#handlers.text(line);
    return true;
  }

  #takeMessage(line: string): void {
    let message: RawDiagnostic | undefined;
    try {
      message = JSON.parse(line) as RawDiagnostic;
    } catch {
      // The program printed something that only starts like a message.
    }
    if (message?.children && message.spans) this.#handlers.message(message);
    else this.#handlers.text(line);
  }

  #possibleMarkLength(): number {
    for (let length = Math.min(MESSAGE.length, this.#pending.length); length > 0; length -= 1) {
      const tail = this.#pending.slice(-length);
      if (MARKS.some((mark) => mark.startsWith(tail))) return length;
    }
    return 0;
  }
}
