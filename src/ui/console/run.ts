import { batch, signal } from '@preact/signals';
import { messageOf } from '../../common/problem.ts';
import type { Settings } from '../../learner/share.ts';
import type { Crate, Diagnostic, Ending, Files, Program } from '../../toolchain/types.ts';
import { compiler } from '../compiler.ts';
import type { Sources } from '../editor/sources.ts';

export interface Chunk {
  stream: 'stdout' | 'stderr' | 'input';
  text: string;
}

export function crateOf(files: Files, { edition }: Settings): Crate {
  const root = 'src/main.rs' in files || !('src/lib.rs' in files) ? 'src/main.rs' : 'src/lib.rs';
  return { files, root, edition };
}

/** Whether a program may want input, as far as can be told before it runs. */
export const mentionsStdin = (files: Files): boolean =>
  Object.values(files).some((text) => /stdin/i.test(text));

const REPAINT_MS = 150;

/** The latest run of one piece of code, as the console shows it. */
export class Run {
  readonly phase = signal<'idle' | 'compiling' | 'running' | 'ended'>('idle');
  readonly chunks = signal<Chunk[]>([]);
  readonly diagnostics = signal<Diagnostic[]>([]);
  readonly ending = signal<Ending | undefined>(undefined);
  /** Why the compiler could not be used at all. */
  readonly problem = signal<string | undefined>(undefined);
  /** Whether the program can be typed to. */
  readonly listening = signal(false);
  /** Whether it is waiting for that typing now. */
  readonly waiting = signal(false);
  readonly sources: Sources;
  /** The time limit of this run, if it was raised. */
  seconds?: number;
  #program?: Program;
  #settings?: Settings;
  #written: Chunk[] = [];
  #repaint?: ReturnType<typeof setTimeout>;

  constructor(sources: Sources) {
    this.sources = sources;
  }

  get busy(): boolean {
    return this.phase.value === 'compiling' || this.phase.value === 'running';
  }

  async start(settings: Settings, seconds?: number): Promise<void> {
    this.clear();
    this.#settings = settings;
    this.seconds = seconds;
    this.phase.value = 'compiling';
    const files = this.sources.files.value;
    const typed = !settings.stdin && mentionsStdin(files);
    const decoder = new TextDecoder();
    let program: Program | undefined;
    const ifCurrent = (update: () => void): void =>
      program === this.#program ? batch(update) : undefined;
    try {
      program = this.#program = compiler().start(crateOf(files, settings), {
        seconds,
        test: settings.mode === 'test',
        checked: settings.checked,
        stdin: typed ? { open: true } : settings.stdin,
        onCompiled: (warnings) =>
          ifCurrent(() => {
            this.diagnostics.value = warnings;
            this.phase.value = 'running';
            this.listening.value = typed;
          }),
        onReading: (now) => ifCurrent(() => (this.waiting.value = now)),
        onStdout: (bytes) =>
          ifCurrent(() => this.#append('stdout', decoder.decode(bytes, { stream: true }))),
        onStderr: (text) => ifCurrent(() => this.#append('stderr', text)),
      });
      const { ending, diagnostics } = await program.done;
      if (ending.kind !== 'stopped') this.sources.report(files, diagnostics);
      ifCurrent(() => {
        this.ending.value = ending;
        this.diagnostics.value = diagnostics;
        this.#end();
      });
    } catch (error) {
      ifCurrent(() => {
        this.problem.value = messageOf(error);
        this.#end();
      });
    }
  }

  again(seconds?: number): void {
    if (this.#settings) void this.start(this.#settings, seconds);
  }

  stop(): void {
    this.#program?.stop();
  }

  clear(): void {
    this.stop();
    this.#program = undefined;
    batch(() => {
      this.phase.value = 'idle';
      this.chunks.value = this.#written = [];
      this.diagnostics.value = [];
      this.ending.value = this.problem.value = undefined;
      this.listening.value = this.waiting.value = false;
    });
  }

  type(line: string): void {
    this.#append('input', `${line}\n`);
    this.#program?.write(`${line}\n`);
  }

  endInput(): void {
    this.listening.value = false;
    this.#program?.closeInput();
  }

  #end(): void {
    this.chunks.value = this.#written;
    this.phase.value = 'ended';
    this.listening.value = false;
  }

  /** The first piece shows at once. Laying out each later one would slow the program down. */
  #append(stream: Chunk['stream'], text: string): void {
    const last = this.#written.at(-1);
    this.#written =
      last?.stream === stream
        ? this.#written.with(-1, { stream, text: last.text + text })
        : [...this.#written, { stream, text }];
    if (this.#repaint === undefined) this.#showWritten();
  }

  #showWritten(): void {
    this.#repaint = undefined;
    if (this.chunks.value === this.#written) return;
    this.chunks.value = this.#written;
    this.#repaint = setTimeout(() => this.#showWritten(), REPAINT_MS);
  }
}
