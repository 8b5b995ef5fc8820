import { Clock } from './clock.ts';
import { hideBuildFolder, isNoise, toDiagnostic, type RawDiagnostic } from './diagnostics.ts';
import { endingOf, progressOf, type Progress } from './interpreter.ts';
import { LIMITS, MEMORY_LIMIT, MESSAGES, OUTPUT_LIMIT, limitEnding } from './limits.ts';
import { RESTARTED, type Process } from './machine.ts';
import type { Exit, ProcessEvent } from './protocol.ts';
import { StderrSplitter } from './stderr.ts';
import type { Diagnostic, Ending, Files, Outcome, RunOptions } from './types.ts';

export interface JobOutcome extends Outcome {
  /** The file that the command asked to collect. */
  collected?: Uint8Array;
}

/** A program's allocations are rustc's own, and one of 4 GiB or more does not fit its `usize`. */
const OUT_OF_MEMORY = /bytes failed|unable to allocate|TryFromIntError|capacity overflow/;
const ENDLESS_SLEEP = /nanos <= u64::MAX|overflow when adding duration/;
/** A program that printed in this last share of its time counts as still printing. */
const LATELY = 1 / 3;

/** Follows one rustc process to its end, and ends it at a limit. */
export class Job {
  readonly done: Promise<JobOutcome>;
  readonly clock: Clock;
  readonly #process: Process;
  readonly #files: Files;
  readonly #options: RunOptions;
  readonly #diagnostics: Diagnostic[] = [];
  readonly #stderr = new StderrSplitter({
    text: (text) => this.#onText(text),
    message: (message) => this.#onMessage(message),
    passed: (last) => this.#onPassed(last),
    reading: (now) => this.#onReading(now),
    crashed: (line) => (this.#lastWords += line),
  });
  #resolve?: (outcome: JobOutcome) => void;
  #started = false;
  #running = false;
  #progress?: Progress;
  #fault?: Ending;
  #lastWords = '';
  #bytes = 0;
  #lines = 0;
  #printedAt = -Infinity;
  #requestSeconds?: number;

  constructor(process: Process, files: Files, options: RunOptions) {
    this.#process = process;
    this.#files = files;
    this.#options = options;
    this.done = new Promise((resolve) => (this.#resolve = resolve));
    this.clock = new Clock(LIMITS.startSeconds, () => this.end(this.#timeEnding()));
    this.clock.start();
    process.listen((event) => this.#onEvent(event));
  }

  /** Settles at once; the process is left to die by itself. */
  end(ending: Ending, collected?: Uint8Array): void {
    this.clock.retire();
    this.#process.kill();
    this.#resolve?.({ ending, diagnostics: this.#diagnostics, collected });
    this.#resolve = undefined;
  }

  /** For a resident program, each request has the time limit to itself. */
  renewTime(seconds?: number): void {
    this.#requestSeconds = seconds;
    this.#progress = undefined;
    this.clock.start(this.#seconds);
  }

  get #seconds(): number {
    return this.#requestSeconds ?? this.#options.seconds ?? LIMITS.seconds;
  }

  get #failed(): boolean {
    return this.#diagnostics.some(({ level }) => level === 'error');
  }

  #timeEnding(): Ending {
    if (!this.#started) {
      const wrong = `The compiler did not start within ${LIMITS.startSeconds} seconds.`;
      return { kind: 'fault', cause: 'crash', message: `${wrong} Close other work and try again.` };
    }
    const limit = `the time limit of ${this.#seconds} seconds`;
    if (!this.#running) {
      const cure = 'Look for a constant or a macro that never finishes.';
      return limitEnding('time', `Compiling passed ${limit}. ${cure}`);
    }
    return limitEnding('time', `The program passed ${limit}. ${this.#cure}`, this.#progress?.place);
  }

  /** Interpreted code can run out of time long before it reaches the limit that it is heading for. */
  get #cure(): string {
    const loop =
      'Look for a loop that never ends; code is interpreted here, so a long one is slow too.';
    if (performance.now() - this.#printedAt < this.#seconds * 1000 * LATELY) {
      return `${loop} It was still printing, on its way to ${OUTPUT_LIMIT}.`;
    }
    return this.#progress?.adding
      ? `${loop} It was adding to a collection, and one that only grows ends at ${MEMORY_LIMIT}.`
      : loop;
  }

  #onEvent(event: ProcessEvent): void {
    if (!this.#resolve) return;
    if (event.type === 'exit') {
      this.#stderr.flush();
      this.end(this.#fault ?? this.#exitEnding(event.exit), event.exit.collected);
    } else if (event.type === 'stderr') {
      this.#stderr.push(event.bytes);
    } else {
      this.#options.onStdout?.(event.bytes);
      if (!this.#options.resident) this.#countOutput(event.bytes);
    }
  }

  #countOutput(bytes: Uint8Array): void {
    this.#printedAt = performance.now();
    this.#bytes += bytes.length;
    for (const byte of bytes) if (byte === 0x0a) this.#lines += 1;
    if (this.#bytes > LIMITS.outputBytes || this.#lines > LIMITS.outputLines) {
      this.end(limitEnding('output', MESSAGES.output, this.#progress?.place));
    }
  }

  #onText(text: string): void {
    if (this.#lastWords) return void (this.#lastWords += text);
    if (!this.#running || !this.#resolve) return;
    this.#options.onStderr?.(hideBuildFolder(text));
    if (!this.#options.resident) this.#countOutput(new TextEncoder().encode(text));
  }

  #onMessage(raw: RawDiagnostic): void {
    const progress = progressOf(raw, this.#files);
    if (progress) {
      this.#progress = {
        depth: progress.depth,
        place: progress.place ?? this.#progress?.place,
        adding: progress.adding || Boolean(this.#progress?.adding),
      };
      if (progress.depth > LIMITS.stackFrames) {
        this.end(limitEnding('stack', MESSAGES.stack, progress.place));
      }
      return;
    }
    const fault = this.#running ? endingOf(raw, this.#files) : undefined;
    if (fault) this.#fault ??= fault;
    else if (!this.#fault && !isNoise(raw)) {
      this.#diagnostics.push(toDiagnostic(raw, this.#files));
    }
  }

  #onPassed(last: boolean): void {
    if (this.#running) return;
    // A compile that never ends is stuck in one pass. A slow machine is slow in all of them.
    this.#started = true;
    this.clock.start(this.#seconds);
    if (!last) return;
    // Miri would go on to run a program whose only errors are denied lints.
    if (this.#failed) return this.end({ kind: 'compile-error' });
    this.#running = true;
    const { resident, onCompiled } = this.#options;
    if (resident) this.clock.stop();
    onCompiled?.([...this.#diagnostics]);
  }

  #onReading(now: boolean): void {
    // What a resident program reads is the host's answer, and the wait for it is the call's own.
    if (!this.#running || this.#options.resident) return;
    this.clock.setWaiting(now);
    this.#options.onReading?.(now);
  }

  #exitEnding({ status, trap }: Exit): Ending {
    if (this.#failed) return { kind: 'compile-error' };
    if (status !== undefined) return { kind: 'exited', status };
    if (OUT_OF_MEMORY.test(this.#lastWords)) {
      const message = this.#running ? MESSAGES.memory : MESSAGES.compilerMemory;
      return limitEnding('memory', message, this.#progress?.place);
    }
    if (ENDLESS_SLEEP.test(this.#lastWords)) {
      const message = 'This cannot run here: a sleep of centuries. Look for `Duration::MAX`.';
      return { kind: 'fault', cause: 'unsupported', message };
    }
    if (/call stack|recursion|out of bounds/.test(trap ?? '')) {
      return limitEnding('source', MESSAGES.tooDeep);
    }
    const message =
      trap === RESTARTED
        ? 'The compiler was restarted while this was running. Run it again.'
        : 'The compiler crashed on this program. That is a fault of the compiler in the page; try it with Cargo.';
    return { kind: 'fault', cause: 'crash', message };
  }
}
