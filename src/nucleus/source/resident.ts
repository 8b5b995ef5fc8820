// One interpreted process that stays up between calls.
import { projectPath } from '../../build/compiler-paths.ts';
import { u64 } from 'scale-ts';
import { whereItWas } from '../../toolchain/limits.ts';
import type { Toolchain } from '../../toolchain/toolchain.ts';
import type { Crate, Diagnostic, Ending, Outcome, Place, Program } from '../../toolchain/types.ts';
import { STOPPED, deathOf } from '../engine.ts';
import type { CallOptions, CallOutcome, Death, HostCalls, LogStream } from '../engine.ts';
import { END_OF_STDERR, FrameReader, message, type Frame } from './frames.ts';
import type { SourceMap } from './source-map.ts';

/** Only code that names one of these can leave text in std's streams. Flushing them takes time. */
const STD_OUTPUT = /\b(print|eprint|eprintln|dbg)\s*!|\bstd(out|err)\b/;

/** A line that never ends goes to the host in pieces of about this length, to be counted. */
const LONGEST_PIECE = 65_536;
/** Long enough for the interpreter to report once where it is. */
const SECONDS_TO_FIND_PLACE = 2;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

function answer({ kind, number, first, second }: Frame, host: HostCalls): Uint8Array {
  const direction = second[0] ? 'reverse' : 'forward';
  switch (kind) {
    case 'put':
      return host.storagePut(first, second);
    case 'del':
      return host.storageDel(first);
    case 'del-range':
      return host.storageDelRange(first, second);
    case 'get':
      return host.storageGet(first);
    case 'search':
      return host.storageSearch(first, direction);
    case 'get-range':
      return host.storageGetRange(first, direction, number);
    case 'set-timer':
      return Uint8Array.of(Number(host.setTimer(number, decoder.decode(first), second)));
    case 'now':
      return u64.enc(BigInt(host.now()));
    case 'http':
      return host.httpRequest(first);
    case 'tss':
      return host.tss();
    case 'nucleus-id':
      return host.nucleusId();
    default:
      throw new Error('The nucleus wrote bytes to stdout that the host cannot follow.');
  }
}

function placeOf(text: string): Place | undefined {
  const [, line, column, file] = /^(\d+):(\d+):(.*)$/.exec(text) ?? [];
  return file ? { file, line: Number(line), column: Number(column) } : undefined;
}

interface Call {
  host?: HostCalls;
  settle(outcome: CallOutcome): void;
  outcome?: CallOutcome;
  awaitsStderr: boolean;
  /** What std has printed since its last line break. */
  unfinished: string;
}

export class Resident {
  /** The names of the exports once it serves calls, or how it ended before that. */
  readonly started: Promise<{ names: string[]; warnings: Diagnostic[] } | Outcome>;
  readonly #program: Program;
  readonly #sources: SourceMap;
  readonly #usesStdOutput: boolean;
  readonly #usesThreadLocals: boolean;
  #onReady?: (names: string[]) => void;
  #call?: Call;
  #death?: Death;
  /** The limit that the call has passed, while the process is left running to show where. */
  #overrun?: Death;

  constructor(toolchain: Toolchain, crate: Crate, sources: SourceMap, seconds?: number) {
    this.#sources = sources;
    const texts = Object.keys(sources.rewritten).map((path) => sources.project[path] ?? '');
    this.#usesStdOutput = texts.some((text) => STD_OUTPUT.test(text));
    this.#usesThreadLocals = texts.some((text) => text.includes('thread_local'));
    const reader = new FrameReader();
    let warnings: Diagnostic[] = [];
    this.#program = toolchain.start(crate, {
      resident: true,
      seconds,
      onCompiled: (given) => (warnings = given),
      onStdout: (bytes) => reader.push(bytes).forEach((piece) => this.#onStdout(piece)),
      onStderr: (text) => this.#onStderr(text),
    });
    this.started = new Promise((resolve, reject) => {
      this.#onReady = (names) => resolve({ names, warnings });
      this.#program.done.then((outcome) => {
        resolve(outcome);
        this.#die(this.#deathBy(outcome.ending));
      }, reject);
    });
  }

  /** `index` is the export's place among the names. */
  async call(
    index: number,
    payload: Uint8Array,
    host?: HostCalls,
    options: CallOptions = {},
  ): Promise<CallOutcome> {
    if (this.#call) throw new Error('A nucleus takes one call at a time.');
    const { signal, seconds } = options;
    if (signal?.aborted) this.close();
    if (this.#death) return this.#death;
    signal?.addEventListener('abort', this.close);
    try {
      return await new Promise((settle) => {
        this.#call = { host, settle, awaitsStderr: this.#usesStdOutput, unfinished: '' };
        this.#program.startClock(seconds);
        const uses = Number(this.#usesStdOutput) | (Number(this.#usesThreadLocals) << 1);
        const head = Uint8Array.of(index & 0xff, index >> 8, uses);
        this.#program.write(message(head, payload));
      });
    } finally {
      signal?.removeEventListener('abort', this.close);
    }
  }

  close = (): void => this.#die(STOPPED);

  #deathBy(ending: Ending): Death {
    if (ending.kind === 'stopped') return STOPPED;
    if (ending.kind !== 'limit' && ending.kind !== 'fault') {
      const message = 'The nucleus ended its own process.';
      return this.#overrun ?? { kind: 'died', cause: 'fault', message };
    }
    const place = this.#sources.tracePlace(ending.place);
    if (this.#overrun) {
      return { ...this.#overrun, message: this.#overrun.message + whereItWas(place), place };
    }
    const limit = ending.kind === 'limit' ? ending.cause : undefined;
    return { kind: 'died', cause: ending.kind, limit, message: projectPath(ending.message), place };
  }

  #die(death: Death): void {
    this.#death ??= death;
    this.#program.stop();
    this.#settle(this.#death);
  }

  #settle(outcome: CallOutcome): void {
    const call = this.#call;
    this.#call = undefined;
    this.#program.stopClock();
    try {
      if (call?.unfinished) call.host?.print('std', call.unfinished);
      call?.settle(outcome);
    } catch (error) {
      const death = deathOf(error);
      this.#die(death);
      call?.settle(death);
    }
  }

  /**
   * A host that throws ends the call, but only the interpreter knows the line. With its input
   * closed, a process that `waits` for an answer aborts, and so names it. One that is printing is
   * left to run until it has reported where it is.
   */
  #guarded(waits: boolean, step: () => void): void {
    try {
      step();
    } catch (error) {
      this.#overrun = deathOf(error);
      this.#program.closeInput();
      if (!waits) this.#program.startClock(SECONDS_TO_FIND_PLACE);
    }
  }

  #print(stream: LogStream, text: string): void {
    const call = this.#call;
    if (!call || !text || this.#overrun) return;
    if (stream === 'std') {
      // std writes a line in several pieces.
      const pending = call.unfinished + text;
      const end = pending.length > LONGEST_PIECE ? pending.length : pending.lastIndexOf('\n') + 1;
      [text, call.unfinished] = [pending.slice(0, end), pending.slice(end)];
    }
    if (text) this.#guarded(false, () => call.host?.print(stream, text));
  }

  #onStderr(text: string): void {
    this.#print('std', text.replaceAll(END_OF_STDERR, ''));
    if (!this.#call) return;
    if (text.includes(END_OF_STDERR)) this.#call.awaitsStderr = false;
    this.#settleIfDone(this.#call);
  }

  #onStdout(piece: Frame | string): void {
    if (typeof piece === 'string') return this.#print('std', piece);
    const { kind, number, first, second } = piece;
    if (kind === 'ready') return this.#onReady?.(decoder.decode(first).split(' ').slice(0, -1));
    if (kind === 'print')
      return this.#print(number === 1 ? 'stdout' : 'stderr', decoder.decode(first));
    const call = this.#call;
    if (!call) return;
    if (kind === 'returned') call.outcome = { kind, bytes: first };
    else if (kind === 'bad-arguments') call.outcome = { kind };
    else if (kind === 'panicked') {
      const place = this.#sources.tracePlace(placeOf(decoder.decode(second)));
      call.outcome = { kind, message: decoder.decode(first), place };
    } else if (call.host && !this.#overrun) {
      const { host } = call;
      this.#guarded(true, () => this.#program.write(message(answer(piece, host))));
    }
    this.#settleIfDone(call);
  }

  #settleIfDone({ outcome, awaitsStderr }: Call): void {
    if (outcome && this.#overrun) this.#die(this.#overrun);
    else if (outcome && !awaitsStderr) this.#settle(outcome);
  }
}
