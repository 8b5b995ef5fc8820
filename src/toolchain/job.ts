import { withoutBacktraceAdvice } from './backtrace.ts';
import { Clock, type Allowance } from './clock.ts';
import { Conduct } from './conduct.ts';
import { hideBuildFolder, isNoise, toDiagnostic, type RawDiagnostic } from './diagnostics.ts';
import { endingOf, progressOf } from './interpreter.ts';
import { LIMITS, MESSAGES, limitEnding } from './limits.ts';
import { RESTARTED, type Process } from './machine.ts';
import type { Exit, ProcessEvent } from './protocol.ts';
import { StderrSplitter, type WaitMark } from './stderr.ts';
import type { DataFiles, Diagnostic, Ending, Files, Outcome, RunOptions } from './types.ts';

/** A program's allocations are rustc's own, and one of 4 GiB or more does not fit its `usize`. */
const OUT_OF_MEMORY = /bytes failed|unable to allocate|TryFromIntError|capacity overflow/;
const ENDLESS_SLEEP = /nanos <= u64::MAX|overflow when adding duration/;
/** How long Wasmer may stay silent about a process that has said that it is ending. */
const EXIT_GRACE_MS = 5000;
const SLOW = 'Code is interpreted here, so a long one is slow too.';

export const STOPPED_JOB: Outcome = { ending: { kind: 'stopped' }, diagnostics: [] };

/** Follows one rustc process to its end, and ends it at a limit. */
export class Job {
  readonly done: Promise<Outcome>;
  readonly #clock: Clock;
  readonly #process: Process;
  readonly #files: Files;
  readonly #options: RunOptions;
  readonly #diagnostics: Diagnostic[] = [];
  readonly #stderr = new StderrSplitter({
    text: (text) => this.#onText(text),
    message: (message) => this.#onMessage(message),
    passed: (last) => this.#onPassed(last),
    step: (step) => this.#onStep(step),
    exiting: (status) => this.#onExiting(status),
    crashed: (line) => (this.#lastWords += line),
  });
  #resolve?: (outcome: Outcome) => void;
  #started = false;
  #running = false;
  readonly #conduct: Conduct;
  #fault?: Ending;
  #lastWords = '';
  #status?: number;
  #exitGrace?: ReturnType<typeof setTimeout>;

  constructor(process: Process, files: Files, options: RunOptions) {
    this.#process = process;
    this.#files = files;
    this.#options = options;
    this.#conduct = new Conduct(options.outputBytes);
    this.done = new Promise((resolve) => (this.#resolve = resolve));
    this.#clock = new Clock(LIMITS.startSeconds, (spent) => this.end(this.#timeEnding(spent)));
    this.#clock.start();
    process.listen((event) => this.#onEvent(event));
  }

  /** Settles at once; the process is left to die by itself. */
  end(ending: Ending, written?: DataFiles): void {
    this.#clock.retire();
    clearTimeout(this.#exitGrace);
    this.#process.kill();
    this.#resolve?.({ ending, diagnostics: this.#diagnostics, ...(written && { written }) });
    this.#resolve = undefined;
  }

  get #seconds(): number {
    return this.#options.seconds ?? LIMITS.seconds;
  }

  get #failed(): boolean {
    return this.#diagnostics.some(({ level }) => level === 'error');
  }

  #timeEnding(spent: Allowance): Ending {
    if (!this.#started) {
      const wrong = `The compiler did not start within ${LIMITS.startSeconds} seconds.`;
      return { kind: 'fault', cause: 'crash', message: `${wrong} Close other work and try again.` };
    }
    if (this.#running) return this.#conduct.outOfTime(spent, this.#seconds, SLOW);
    const wrong = `Compiling passed the time limit of ${this.#seconds} seconds.`;
    return limitEnding('time', `${wrong} Look for a constant or a macro that never finishes.`);
  }

  #onEvent(event: ProcessEvent): void {
    if (!this.#resolve) return;
    if (this.#status !== undefined) this.#onExiting(this.#status);
    if (event.type === 'exit') this.#onExit(event.exit);
    else if (event.type === 'stderr') this.#stderr.push(event.bytes);
    else this.#onStdout(event.bytes);
  }

  #onExit(exit: Exit): void {
    this.#stderr.flush();
    if (exit.written === 'too much') this.end(limitEnding('output', MESSAGES.files));
    else this.end(this.#fault ?? this.#exitEnding(exit), exit.written);
  }

  /** From here on no limit on time applies, however late Wasmer reports the end. */
  #onExiting(status: number): void {
    this.#clock.retire();
    this.#status = status;
    clearTimeout(this.#exitGrace);
    this.#exitGrace = setTimeout(() => this.#onExit({ status }), EXIT_GRACE_MS);
  }

  #onStdout(bytes: Uint8Array): void {
    const { test, onStdout } = this.#options;
    // The test harness prints each test's panic here.
    const text = test ? new TextDecoder().decode(bytes) : '';
    const cleaned = withoutBacktraceAdvice(text);
    this.#print(bytes.length, () =>
      onStdout?.(cleaned === text ? bytes : new TextEncoder().encode(cleaned)),
    );
  }

  #onText(text: string): void {
    if (this.#lastWords) return void (this.#lastWords += text);
    if (!this.#running || !this.#resolve) return;
    const cleaned = withoutBacktraceAdvice(hideBuildFolder(text));
    if (cleaned) this.#print(text.length, () => this.#options.onStderr?.(cleaned));
  }

  #print(length: number, deliver: () => void): void {
    this.#clock.excuse(deliver);
    this.#conduct.print(length);
    if (this.#conduct.printedTooMuch) this.end(this.#conduct.outOfOutput());
  }

  #onMessage(raw: RawDiagnostic): void {
    const progress = progressOf(raw, this.#files);
    if (progress) {
      this.#conduct.place = progress.place ?? this.#conduct.place;
      this.#conduct.adding ||= progress.adding;
      this.#options.onProgress?.();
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
    this.#clock.start(this.#seconds);
    if (!last) return;
    // Miri would go on to run a program whose only errors are denied lints.
    if (this.#failed) return this.end({ kind: 'compile-error' });
    this.#running = true;
    this.#options.onCompiled?.([...this.#diagnostics]);
  }

  #onStep(step: WaitMark): void {
    if (!this.#running) return;
    this.#clock.activity = step === 'reading' ? 'waiting' : step === 'sleeping' ? step : 'running';
    if (step === 'readNothing') this.#conduct.readPastEnd();
    if (step.startsWith('read')) this.#options.onReading?.(step === 'reading');
    else this.#options.onSleeping?.(step === 'sleeping');
  }

  #exitEnding({ status, trap }: Exit): Ending {
    if (this.#failed) return { kind: 'compile-error' };
    if (status !== undefined) return { kind: 'exited', status };
    if (OUT_OF_MEMORY.test(this.#lastWords)) {
      const message = this.#running ? MESSAGES.memory : MESSAGES.compilerMemory;
      return limitEnding('memory', message, this.#conduct.place);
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
