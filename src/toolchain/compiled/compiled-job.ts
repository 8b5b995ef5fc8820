import { withoutBacktraceAdvice } from '../backtrace.ts';
import { Clock } from '../clock.ts';
import { Conduct } from '../conduct.ts';
import { hideBuildFolder } from '../diagnostics.ts';
import { LIMITS, MESSAGES, aborted, limitEnding, unsupported, whereItWas } from '../limits.ts';
import type { Crate, Ending, Outcome, RunOptions } from '../types.ts';
import type { Input } from './input.ts';
import type { Linker } from './linkers.ts';
import { INPUT_BYTES, Mailbox } from './mailbox.ts';
import type { Finish, Report } from './messages.ts';

/** A program that is told to stop does so at its next check. One that is slow to is ended. */
const STOP_GRACE_MS = 1000;
/** An idle thread is slow to give back a program's memory, so after this much it is not kept. */
const KEPT_MEMORY_BYTES = 64 * 1024 ** 2;

export type CompiledResult = Omit<Outcome, 'diagnostics'>;

function endingOf({ halt, status, place }: Finish): Ending {
  switch (halt) {
    case 'exit':
      return { kind: 'exited', status };
    case 'stopped':
      return { kind: 'stopped' };
    case 'abort':
      return aborted(place);
    case 'backtrace':
      return unsupported('taking a backtrace', place);
    case 'memory':
    case 'deadlock':
      return limitEnding(halt, MESSAGES[halt], place);
    case 'files':
      return limitEnding('output', MESSAGES.files, place);
    case 'deep':
    case 'full':
      return limitEnding('stack', halt === 'deep' ? MESSAGES.stack : MESSAGES.stackFull, place);
    case 'trap':
      return { kind: 'fault', cause: 'crash', message: MESSAGES.trap + whereItWas(place), place };
  }
}

/** Follows one compiled program to its end, and ends it at a limit. */
export function runCompiled(
  linker: Linker,
  module: Uint8Array<ArrayBuffer>,
  crate: Crate,
  input: Input,
  options: RunOptions,
): Promise<CompiledResult> {
  const { seconds = LIMITS.seconds, signal } = options;
  const mailbox = new Mailbox();
  const conduct = new Conduct(options.outputBytes);
  const clock = new Clock(seconds, (spent) => stop(() => conduct.outOfTime(spent, seconds)));
  const stderr = new TextDecoder();
  /** Why it was told to stop. The words come later, once it has said where it was. */
  let stoppedFor: (() => Ending) | undefined;
  let grace: ReturnType<typeof setTimeout> | undefined;

  function stop(reason: () => Ending): void {
    clock.retire();
    stoppedFor ??= reason;
    grace ??= setTimeout(() => linker.end(), STOP_GRACE_MS);
    mailbox.stop();
  }

  function print(stream: number, bytes: Uint8Array): void {
    if (stoppedFor && (signal?.aborted || conduct.printedTooMuch)) return;
    clock.excuse(() => {
      if (stream === 1) return options.onStdout?.(bytes);
      const text = withoutBacktraceAdvice(hideBuildFolder(stderr.decode(bytes, { stream: true })));
      if (text) options.onStderr?.(text);
    });
    conduct.print(bytes.length);
    if (conduct.printedTooMuch) stop(() => conduct.outOfOutput());
  }

  function read(): void {
    const waits = !input.isReady;
    if (waits) clock.activity = 'waiting';
    input.take(INPUT_BYTES, (bytes) => {
      clock.activity = 'running';
      mailbox.giveInput(bytes);
      if (waits) options.onReading?.(false);
    });
    if (waits) options.onReading?.(true);
  }

  return new Promise((resolve) => {
    const onAbort = (): void => stop(() => ({ kind: 'stopped' }));
    function settle(result: CompiledResult): void {
      clock.retire();
      clearTimeout(grace);
      signal?.removeEventListener('abort', onAbort);
      resolve(result);
    }

    function onFinished(finish: Finish): void {
      const { halt, place, written, panicked } = finish;
      conduct.place = place;
      // A program that has ended by itself is never over its time.
      const reason =
        halt === 'exit' && !conduct.printedTooMuch && !signal?.aborted ? undefined : stoppedFor;
      settle({
        ending: reason?.() ?? endingOf(finish),
        ...(written && { written }),
        ...(panicked && { panicked }),
      });
      if (finish.memoryBytes > KEPT_MEMORY_BYTES) linker.end();
    }

    function onReport(report: Report): void {
      if (report.type === 'output') {
        for (const [stream, bytes] of report.chunks) print(stream, bytes);
        mailbox.tookOutput(report.chunks.reduce((sum, [, { length }]) => sum + length, 0));
      } else if (report.type === 'sleeping' || report.type === 'awake') {
        clock.activity = report.type === 'sleeping' ? 'sleeping' : 'running';
        options.onSleeping?.(report.type === 'sleeping');
      } else if (report.type === 'reading') read();
      else if (report.type === 'read past end') conduct.readPastEnd(report.times);
      else if (report.type === 'finished') onFinished(report);
      else if (report.type === 'failed') {
        const message = `The compiled program could not be run: ${report.message}. Run it again.`;
        settle({ ending: stoppedFor?.() ?? { kind: 'fault', cause: 'crash', message } });
      }
    }

    signal?.addEventListener('abort', onAbort);
    clock.start(seconds, options.skipSleepMs);
    const world = {
      files: { ...crate.data, ...crate.files },
      args: [crate.name ?? 'main', ...(options.args ?? [])],
      folder: options.folder ?? '',
      skipSleepMs: options.skipSleepMs ?? 0,
      shared: mailbox.shared,
    };
    linker.order({ type: 'run', module, world }, onReport);
  });
}
