import { batch, signal } from '@preact/signals';
import type { EngineOptions } from '../../build/engines/choose.ts';
import { startProject, type ProjectRun } from '../../build/program.ts';
import type { ProjectOutcome } from '../../build/steps.ts';
import { rustMentions, type Project } from '../../cargo/project.ts';
import { messageOf } from '../../common/problem.ts';
import type { Settings } from '../../learner/share.ts';
import type { DataFiles, Diagnostic, Ending, Files } from '../../toolchain/types.ts';
import { compiler } from '../page-compiler.ts';
import type { Sources } from '../editor/sources.ts';
import { NO_OUTPUT, OutputTail, type Chunk } from './output-tail.ts';
import { splitArguments } from './split-arguments.ts';

/** How an editor's files become a project. */
export interface ProjectReader {
  projectOf(files: Files, settings: Settings): Project;
  /** Called after each check and each run. */
  onOutcome?(files: Files, outcome: ProjectOutcome): void;
}

/** Whether a program may want input, as far as can be told before it runs. */
export const mentionsStdin = (files: Files): boolean => rustMentions(files, /stdin/i);

type Asked = Pick<EngineOptions, 'seconds' | 'engine'>;

const REPAINT_MS = 150;
/** While a program prints, laying out more lines than this would slow it down. */
const LINES_WHILE_RUNNING = 500;

/** The latest run of one piece of code, as the console shows it. */
export class Run {
  readonly phase = signal<'idle' | 'compiling' | 'running' | 'ended'>('idle');
  readonly output = signal(NO_OUTPUT);
  readonly written = signal<DataFiles>({});
  /** What this run was made from. */
  readonly ranOn = signal<{ files: Files; settings: Settings } | undefined>(undefined);
  readonly diagnostics = signal<Diagnostic[]>([]);
  readonly ending = signal<Ending | undefined>(undefined);
  /** Which engine ran it, and what goes with that. */
  readonly ranAs = signal<Pick<ProjectOutcome, 'engine' | 'caveat' | 'offersCompiled'>>({});
  /** Why the run could not be started at all. */
  readonly problem = signal<string | undefined>(undefined);
  /** Whether the program can be typed to. */
  readonly listening = signal(false);
  /** Whether it is waiting for that typing now. */
  readonly waiting = signal(false);
  readonly sources: Sources;
  /** What the learner asked for after an earlier run met a limit. */
  asked: Asked = {};
  /** Whether `problem` is about the arguments, not the compiler. */
  badArguments = false;
  readonly #reader: ProjectReader;
  #program?: ProjectRun;
  #tail = new OutputTail();
  #unshown = false;
  #repaint?: ReturnType<typeof setTimeout>;

  constructor(sources: Sources, reader: ProjectReader) {
    this.sources = sources;
    this.#reader = reader;
  }

  get busy(): boolean {
    return this.phase.value === 'compiling' || this.phase.value === 'running';
  }

  async start(settings: Settings, asked: Asked = {}): Promise<void> {
    this.clear();
    this.asked = asked;
    this.phase.value = 'compiling';
    const files = this.sources.files.value;
    this.ranOn.value = { files, settings };
    const typed = !settings.stdin && mentionsStdin(files);
    const decoder = new TextDecoder();
    let program: ProjectRun | undefined;
    const ifCurrent = (update: () => void): void =>
      program === this.#program ? batch(update) : undefined;
    try {
      this.badArguments = true;
      const args = splitArguments(settings.args ?? '');
      this.badArguments = false;
      const project = this.#reader.projectOf(files, settings);
      program = this.#program = startProject(compiler(), project, {
        ...asked,
        args,
        test: settings.mode === 'test',
        checked: settings.checked,
        stdin: typed ? { open: true } : settings.stdin,
        onCompiled: (warnings) =>
          ifCurrent(() => {
            this.diagnostics.value = [...this.diagnostics.value, ...warnings];
            this.phase.value = 'running';
            this.listening.value = typed;
          }),
        onReading: (now) => ifCurrent(() => (this.waiting.value = now)),
        onStdout: (bytes) =>
          ifCurrent(() => this.#append('stdout', decoder.decode(bytes, { stream: true }))),
        onStderr: (text) => ifCurrent(() => this.#append('stderr', text)),
      });
      const outcome = await program.done;
      const { ending, diagnostics, written = {}, engine, caveat, offersCompiled } = outcome;
      this.#reader.onOutcome?.(files, outcome);
      if (ending.kind !== 'stopped') this.sources.report(files, diagnostics);
      ifCurrent(() => {
        this.ending.value = ending;
        this.ranAs.value = { engine, caveat, offersCompiled };
        this.written.value = written;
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

  again(asked: Asked = {}): void {
    if (this.ranOn.value) void this.start(this.ranOn.value.settings, { ...this.asked, ...asked });
  }

  stop(): void {
    this.#program?.stop();
  }

  clear(): void {
    this.stop();
    this.#program = undefined;
    this.#tail = new OutputTail();
    this.#unshown = false;
    batch(() => {
      this.phase.value = 'idle';
      this.output.value = NO_OUTPUT;
      this.written.value = {};
      this.ranAs.value = {};
      this.diagnostics.value = [];
      this.ending.value = this.problem.value = this.ranOn.value = undefined;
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
    this.#unshown = false;
    this.output.value = this.#tail.last();
    this.phase.value = 'ended';
    this.listening.value = false;
  }

  /** The first piece shows at once. Laying out each later one would slow the program down. */
  #append(stream: Chunk['stream'], text: string): void {
    this.#tail.append(stream, text);
    this.#unshown = true;
    if (this.#repaint === undefined) this.#show(false);
  }

  /** Once a program has gone quiet, all that is kept is shown. */
  #show(lastWasShort: boolean): void {
    this.#repaint = undefined;
    const printing = this.#unshown;
    if (!printing && !(lastWasShort && this.busy)) return;
    this.#unshown = false;
    const tail = this.#tail.last(printing ? LINES_WHILE_RUNNING : undefined);
    this.output.value = tail;
    const short = printing && tail.dropped.characters > 0;
    this.#repaint = setTimeout(() => this.#show(short), REPAINT_MS);
  }
}
