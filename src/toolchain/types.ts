import type { PackedCrate } from './crates/crate-list.ts';

/** Source text by relative path, such as `src/main.rs`. */
export type Files = Readonly<Record<string, string>>;

/** Files that need not be text, by relative path. */
export type DataFiles = Readonly<Record<string, Uint8Array>>;

export const EDITIONS = ['2015', '2018', '2021', '2024'] as const;
export type Edition = (typeof EDITIONS)[number];

/** A compiled library, ready to be a dependency. */
export interface Library extends Pick<PackedCrate, 'code' | 'macros'> {
  name: string;
  metadata: Uint8Array;
  /** The libraries it was built against, which rustc has to find again. */
  dependencies: readonly Library[];
  /** Compiled code needs it compiled again. A published crate has `code` in its place. */
  source?: Crate;
}

export interface Crate {
  files: Files;
  /** Further files, for `include_bytes!` and for the program to read. */
  data?: DataFiles;
  /** The path of the crate root in `files`. */
  root: string;
  /** Default `main`. */
  name?: string;
  /** Default `2021`. */
  edition?: Edition;
  /** What `env!` finds, such as `CARGO_PKG_NAME`. */
  env?: Readonly<Record<string, string>>;
  /** Dependencies by the name the crate uses: a library, a folder name in src/guest, or `published(name)`. */
  externs?: Readonly<Record<string, Library | string>>;
  /** Unstable features to switch on. Any other is refused, as on stable Rust. */
  features?: readonly string[];
  /** Further rustc arguments, such as `--cfg`. */
  flags?: readonly string[];
}

export interface Place {
  file: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 1, in characters, as rustc does. */
  column: number;
}

export interface Span extends Place {
  /** Offsets into the file in UTF-16 units, as JavaScript and editors count. */
  start: number;
  end: number;
  primary: boolean;
  label?: string;
  /** The text that rustc suggests in place of this span. */
  replacement?: string;
  /** True when the replacement holds placeholders and will not compile as it is. */
  placeholders?: boolean;
}

export interface Diagnostic {
  level: 'error' | 'warning' | 'note' | 'help';
  /** An error code such as `E0382`, or a lint's name. */
  code?: string;
  message: string;
  /** Only spans in the crate's own files. One inside a library's macro becomes its call. */
  spans: Span[];
  children: Diagnostic[];
  /** The text that rustc prints in a terminal. Empty for a child. */
  rendered: string;
}

export type LimitCause = 'time' | 'stack' | 'memory' | 'output' | 'deadlock' | 'source' | 'timers';
export type FaultCause = 'undefined-behaviour' | 'unsupported' | 'abort' | 'crash';

export type Ending =
  /** `status` is the program's own: 101 after a panic. */
  | { kind: 'exited'; status: number }
  | { kind: 'compile-error' }
  /** The signal was aborted. */
  | { kind: 'stopped' }
  | { kind: 'limit'; cause: LimitCause; message: string; place?: Place }
  | { kind: 'fault'; cause: FaultCause; message: string; place?: Place }
  /** Only the interpreter can run it. `reason` is a clause, such as "it uses threads". */
  | { kind: 'fault'; cause: 'not-compiled'; message: string; place?: Place; reason: string };

/** Offsets in UTF-16 units. */
export interface FileRange {
  file: string;
  start: number;
  end: number;
}

/** What the borrow checker saw of one crate. `src/inspect/mir/` reads it. */
export interface MirDump {
  /** The text of each function, closure and constant that got as far as the borrow checker. */
  bodies: string[];
  /** The files as rustc was given them, which are those that its lines and columns count in. */
  files: Files;
  /** Where a range of `files` is in what was typed. Nothing for code that a macro wrote. */
  asTyped(range: FileRange): FileRange | undefined;
}

export interface Outcome {
  ending: Ending;
  diagnostics: Diagnostic[];
  /** The files that a program made or changed, by the same paths as the crate's own. */
  written?: DataFiles;
  /** Set when compiled code ended at a panic, and so ran no destructor. */
  panicked?: boolean;
  /** One for each crate, where a check asked for `mir`. */
  mir?: MirDump[];
}

export interface RunResult extends Outcome {
  stdout: string;
  stderr: string;
}

export interface JobOptions {
  signal?: AbortSignal;
  /** Replaces the default time limit. */
  seconds?: number;
  /** A check or a library also gives its MIR. Types in its diagnostics may then show `'?1`. */
  mir?: boolean;
}

export interface RunOptions extends JobOptions {
  /** Runs the `#[test]` functions, not `main`. */
  test?: boolean;
  /** Reports undefined behaviour, at several times the cost. */
  checked?: boolean;
  /** Runs it as WebAssembly, not in the interpreter. That leaves out `test` and `checked`. */
  compiled?: boolean;
  /** Compiled code passes over this much of its sleeps, which another run has already slept. */
  skipSleepMs?: number;
  /** The program's arguments, after its name. */
  args?: readonly string[];
  /** The folder of the crate's files that the program starts in. Default: the top. */
  folder?: string;
  /** Replaces the default output limit. */
  outputBytes?: number;
  /** Text is the whole input. With `{ open: true }`, input comes through `Program.write`. */
  stdin?: string | { open: true };
  /** Called once, when the crate has compiled and is about to run, with its warnings. */
  onCompiled?: (warnings: Diagnostic[]) => void;
  /** Called as each read of the input begins and ends. In between, the program may be waiting. */
  onReading?: (now: boolean) => void;
  /** Called each time the interpreter has run another 50,000 basic blocks. */
  onProgress?: () => void;
  /** Called as each sleep of the whole program begins and ends. */
  onSleeping?: (now: boolean) => void;
  onStdout?: (bytes: Uint8Array) => void;
  onStderr?: (text: string) => void;
}

export interface Program {
  write(input: string | Uint8Array): void;
  closeInput(): void;
  stop(): void;
  /** Rejects only with a `Problem`, when the compiler cannot be loaded. */
  done: Promise<Outcome>;
}

export type LoadState =
  | { phase: 'idle' }
  | { phase: 'downloading'; loaded: number; total: number }
  | { phase: 'starting' }
  | { phase: 'ready' }
  | { phase: 'failed'; message: string };
