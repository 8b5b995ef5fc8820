import type { ComponentChildren } from 'preact';
import type { BorrowReport } from '../inspect/borrows/borrow-report.ts';
import type { Stepping } from '../inspect/steps/trace.ts';
import type { Files } from '../toolchain/types.ts';
import type { Checker } from './editor/live-check.ts';

/** What happens to the files in an editor: they run as a program, or deploy as a nucleus. */
export interface Runner {
  /** The main button's words. Like `busy`, reading it subscribes a component to it. */
  readonly label: string;
  readonly busy: boolean;
  check: Checker;
  /** Checks the files, and gives what the borrow checker saw. */
  borrows(files: Files): Promise<BorrowReport>;
  /** Runs the files once, and gives each step. A nucleus has no `main` to step through. */
  trace?(files: Files, signal: AbortSignal): Promise<Stepping>;
  start(): void;
  stop(): void;
  /** What it has to show, if it has anything yet. */
  view(): ComponentChildren;
  /** Puts the last result away. A deployed nucleus stays. */
  clear?(): void;
  /** Takes a compiled nucleus in place of the files. */
  takeWasm?(file: File): void;
  close(): void;
}
