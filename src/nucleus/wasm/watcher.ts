// Inside the thread: reads the notes of a module that was built here, which
// src/guest/lab_nucleus/src/notes.rs leaves, and says from them how and where a call failed.
import { projectPath } from '../../build/compiler-paths.ts';
import { messageOf } from '../../common/problem.ts';
import { Pace } from '../../link/pace.ts';
import { placeInTrace } from '../../link/places.ts';
import { LOWEST_ADDRESS } from '../../link/wasm/values.ts';
import { ENDS } from '../../toolchain/compiled/imports.ts';
import type { Place } from '../../toolchain/types.ts';
import type { CallOutcome } from '../engine.ts';
import type { Tracing } from './thread-protocol.ts';
import { DEADLOCK, OUT_OF_MEMORY, STACK_OVERFLOW, isTooDeep } from './traps.ts';

const [CHECK_IN, OUTPUT, PANIC, END] = [1, 2, 3, 4];
/** A line that never ends goes to the host in pieces of about this length, to be counted. */
const LONGEST_PIECE = 65_536;
/** A countdown that a quick loop has earned must not be too long for a slow one in the next call. */
const LONGEST_COUNTDOWN = 8192;

const ENDINGS: Partial<Record<(typeof ENDS)[number], string>> = {
  exit: 'it called `process::exit`.',
  abort: 'it aborted.',
  backtrace: 'a nucleus cannot take a backtrace.',
};

interface Watched {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  noteAt: number;
  tracing: Tracing;
  /** Takes what std has printed. */
  print(text: string): void;
}

export class Watcher {
  readonly #watched: Watched;
  readonly #pace = new Pace();
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  /** What std has printed since its last line break. */
  #unfinished = '';
  #panic?: { message: string; place?: Place };
  #end?: (typeof ENDS)[number];

  constructor(watched: Watched) {
    this.#watched = watched;
  }

  /** The answer to a note, if the module has left one. */
  read(): number | undefined {
    const { memory, noteAt } = this.#watched;
    const note = new Uint32Array(memory.buffer, noteAt, 4);
    const [kind, number = 0, address, length] = note;
    note[0] = 0;
    if (kind === CHECK_IN) return Math.min(this.#pace.next(), LONGEST_COUNTDOWN);
    if (kind === OUTPUT) this.#output(new Uint8Array(memory.buffer, address, length));
    if (kind === PANIC) this.#notePanic(new Uint8Array(memory.buffer, address, length));
    if (kind === END) this.#end = ENDS[number];
    return kind ? 0 : undefined;
  }

  /** At the end of a call. */
  finish(): void {
    const text = this.#unfinished;
    this.#unfinished = '';
    this.#panic = this.#end = undefined;
    if (text) this.#watched.print(text);
  }

  /** The learner's line that was running when `error` was thrown. */
  placeOf(error: unknown): Place | undefined {
    const { module, tracing } = this.#watched;
    const stack = ((error as Error).stack ?? '').replace(/(?<=\]:0x)[\da-f]+/g, (offset) =>
      (parseInt(offset, 16) - tracing.shift).toString(16),
    );
    try {
      const found = placeInTrace(module, { stack } as Error);
      return found && { file: projectPath(found.file), line: found.line, column: 1 };
    } catch {
      // The file's table of lines is damaged.
      return undefined;
    }
  }

  outcomeOf(error: unknown): CallOutcome {
    const place = this.placeOf(error);
    const trap = messageOf(error);
    // The stack runs through the lowest addresses on its way out of the memory.
    const lowest = new Uint8Array(this.#watched.memory.buffer).subarray(0, LOWEST_ADDRESS);
    if (isTooDeep(trap) || (/out of bounds/i.test(trap) && lowest.some(Boolean))) {
      return { ...STACK_OVERFLOW, place };
    }
    if (this.#end === 'memory') return { ...OUT_OF_MEMORY, place };
    if (this.#end === 'deadlock') return { ...DEADLOCK, place };
    if (this.#panic) return { kind: 'panicked', ...this.#panic, place: this.#panic.place ?? place };
    const message =
      (this.#end && ENDINGS[this.#end]) ??
      (/unreachable/i.test(trap)
        ? 'the message went to its own panic hook.'
        : `it trapped (${trap}).`);
    return { kind: 'panicked', message, place };
  }

  #output(bytes: Uint8Array): void {
    // std writes a line in several pieces.
    const text = this.#unfinished + this.#decoder.decode(bytes, { stream: true });
    const end = text.length > LONGEST_PIECE ? text.length : text.lastIndexOf('\n') + 1;
    this.#unfinished = text.slice(end);
    if (end > 0) this.#watched.print(text.slice(0, end));
  }

  #notePanic(bytes: Uint8Array): void {
    const text = new TextDecoder().decode(bytes);
    const [, line, column, file = '', message = ''] =
      /^(?:(\d+):(\d+):(.*?))?\0([^]*)/.exec(text) ?? [];
    const place = { file: projectPath(file), line: Number(line), column: Number(column) };
    this.#panic = { message, ...(this.#watched.tracing.files.includes(file) && { place }) };
  }
}
