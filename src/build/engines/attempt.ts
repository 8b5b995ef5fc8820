// One run of a program on one engine. Several may take turns to be the one that the learner sees,
// and one can take over from another only by printing all that has been shown, byte for byte.
import { Clock } from '../../toolchain/clock.ts';
import type { Outcome, Program, RunOptions } from '../../toolchain/types.ts';
import type { Stream, Transcript } from './transcript.ts';

/**
 * Work is counted in the interpreter's steps, so that a slow machine or a first run does not make a
 * small program look heavy. This is for the rare program whose steps are few and large.
 */
const PATIENCE_SECONDS = 4;
/**
 * Compiling slows the interpreter. While a program's lines keep coming nobody is waiting for it, so
 * it gets this many of the interpreter's reports to end in, where a silent one gets one.
 */
const REPORTS_WHILE_PRINTING = 4;
const LINES_A_REPORT = 20;
/** A read that takes this long is a wait for the learner, who has to see the prompt. */
const PROMPT_MS = 50;
/** A run that is behind and waits this long for input has taken another way through the program. */
const ASTRAY_MS = 1000;
const NEWLINE = 0x0a;

export type Start = (options: RunOptions) => Program;

export class Attempt {
  readonly program: Program;
  /** Whether it got as far as what has been shown. Then it can lead. */
  readonly caughtUp: Promise<boolean>;
  /** Resolves if the interpreter does so much work that compiling would have been as quick. */
  readonly isBusy: Promise<undefined>;
  readonly #transcript: Transcript;
  readonly #options: RunOptions;
  #role: 'following' | 'holding' | 'showing' | 'dropped' = 'following';
  /** Output that is neither shown nor matched with what is. */
  #pending: [Stream, Uint8Array][] = [];
  readonly #matched = [0, 0];
  #settle: (caughtUp: boolean) => void = () => undefined;
  #reading = false;
  #waitTimer?: ReturnType<typeof setTimeout>;
  #sleepingSince = 0;
  #reports = 0;
  #linesShown = 0;
  readonly #patience: Clock;

  constructor(start: Start, transcript: Transcript, options: RunOptions) {
    this.#transcript = transcript;
    this.#options = options;
    this.caughtUp = new Promise((resolve) => (this.#settle = resolve));
    let onBusy = (): void => undefined;
    this.isBusy = new Promise((resolve) => (onBusy = () => resolve(undefined)));
    this.#patience = new Clock(PATIENCE_SECONDS, (spent) => spent === 'running' && onBusy());
    this.program = start({
      ...options,
      onProgress: () => {
        const isPrinting = this.#linesShown >= LINES_A_REPORT * (this.#reports += 1);
        if (!isPrinting || this.#reports >= REPORTS_WHILE_PRINTING) onBusy();
      },
      skipSleepMs: transcript.sleptMs,
      onCompiled: (warnings) => {
        options.onCompiled?.(warnings);
        this.#patience.start();
        this.#take();
      },
      onStdout: (bytes) => this.#take([0, bytes]),
      onStderr: (text) => this.#take([1, new TextEncoder().encode(text)]),
      onReading: (now) => this.#onReading(now),
      onSleeping: (now) => this.#onSleeping(now),
    });
    for (const input of transcript.typed) this.program.write(input);
    if (transcript.inputEnded) this.program.closeInput();
    const ended = (): void => {
      this.#patience.retire();
      clearTimeout(this.#waitTimer);
      this.#settle(false);
    };
    this.program.done.then(ended, ended);
  }

  get done(): Promise<Outcome> {
    return this.program.done;
  }

  /** From now on its output is the learner's. While `holding`, that is shown only when it pauses. */
  lead(role: 'holding' | 'showing' = 'showing'): void {
    const wasFollowing = this.#role === 'following';
    this.#role = role;
    if (role === 'showing') this.#show();
    if (wasFollowing && this.#reading) this.#onReading(true);
  }

  write(input: string | Uint8Array): void {
    if (this.#role !== 'dropped') this.program.write(input);
  }

  drop(): void {
    if (this.#leads && this.#reading) this.#options.onReading?.(false);
    this.#role = 'dropped';
    this.#settle(false);
    this.program.stop();
  }

  get #leads(): boolean {
    return this.#role === 'holding' || this.#role === 'showing';
  }

  /** Whether it has printed all that was shown. A run that printed something else is dropped. */
  get #isLevel(): boolean {
    const { shown, isWhole } = this.#transcript;
    let same = isWhole;
    this.#pending = this.#pending.flatMap(([stream, bytes]): [Stream, Uint8Array][] => {
      const from = this.#matched[stream] ?? 0;
      const known = shown[stream].bytes.subarray(from, from + bytes.length);
      same &&= known.every((byte, at) => byte === bytes[at]);
      this.#matched[stream] = from + known.length;
      return known.length < bytes.length ? [[stream, bytes.subarray(known.length)]] : [];
    });
    if (!same) this.drop();
    return same && shown.every(({ length }, stream) => length === this.#matched[stream]);
  }

  #take(...chunks: [Stream, Uint8Array][]): void {
    if (this.#role === 'dropped') return;
    this.#pending.push(...chunks);
    if (this.#role === 'showing') this.#show();
    if (this.#role === 'following' && this.#isLevel) this.#settle(true);
  }

  #show(): void {
    for (const [stream, bytes] of this.#pending.splice(0)) {
      this.#transcript.show(stream, bytes);
      if (this.#reports < REPORTS_WHILE_PRINTING) {
        this.#linesShown += bytes.filter((byte) => byte === NEWLINE).length;
      }
      if (stream === 0) this.#options.onStdout?.(bytes);
      else this.#options.onStderr?.(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
    }
  }

  #onReading(now: boolean): void {
    this.#reading = now;
    this.#patience.activity = now ? 'waiting' : 'running';
    clearTimeout(this.#waitTimer);
    if (this.#leads) this.#options.onReading?.(now);
    if (!now) return;
    this.#waitTimer = this.#leads
      ? setInterval(() => this.#leads && this.#show(), PROMPT_MS)
      : setTimeout(() => this.drop(), ASTRAY_MS);
  }

  #onSleeping(now: boolean): void {
    this.#patience.activity = now ? 'sleeping' : 'running';
    if (now) this.#sleepingSince = performance.now();
    if (!this.#leads) return;
    if (now) this.#show();
    else this.#transcript.sleptMs += performance.now() - this.#sleepingSince;
  }
}
