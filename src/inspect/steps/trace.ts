// A run, step by step. It is plain JSON with no addresses, so a program always gives the same one.
import type { Diagnostic } from '../../toolchain/types.ts';

/** What an arrow points at. Both ranges leave out their second number. */
export interface ArrowTarget {
  /** The `key` of a block in the same step. */
  key: string;
  rows: [number, number];
  /** Within the first of the rows. */
  cells?: [number, number];
  /** It points without owning: a reference, a `Weak` or a raw pointer. */
  dashed?: true;
  /** The reference is never used again, so its borrow has ended. */
  ended?: true;
}

export interface ValueRow {
  /** How many fields it is inside. */
  depth?: number;
  name?: string;
  text?: string;
  /** Elements side by side. An empty one is unused capacity. */
  cells?: string[];
  to?: ArrowTarget;
  /** `text` is a remark, such as "moved", and not a value. */
  remark?: true;
}

export type ValueState =
  | 'moved'
  | 'partly moved'
  /** The MIR moves it on only some of the ways here, and the trace cannot tell which was taken. */
  | 'perhaps moved'
  | 'no value yet'
  | 'being dropped'
  /** Of a value in the heap that only a cycle of `Rc`s owns. */
  | 'leaked';

/** A variable, or something that one points to. */
export interface ValueBlock {
  /** The same in each step for as long as the thing lasts. */
  key: string;
  name?: string;
  type?: string;
  state?: ValueState;
  /** A later variable has taken its name. */
  shadowed?: true;
  rows: ValueRow[];
}

export interface TraceFrame {
  name: string;
  /** Where it is, or where it made the next call. */
  line: number;
  /** Like `heap` and `elsewhere`, these are indexes of `Trace.blocks`. */
  variables: number[];
  /** How many calls between this one and the one before it are left out. */
  omitted?: number;
}

export interface TraceStep {
  /**
   * A `statement` is about to run, and at a `close` a block's variables are about to be dropped.
   * The last step is one of the other three, and has a `message`.
   */
  kind: 'statement' | 'close' | 'finished' | 'panic' | 'cut';
  message?: string;
  at?: { file: string; line: number; endLine: number };
  /** How much of `stdout` and of `stderr` has been printed. */
  printed: [number, number];
  /** The outermost first. */
  frames: TraceFrame[];
  heap: number[];
  /** What references point to that no variable owns: literals, statics and temporaries. */
  elsewhere: number[];
  /** Something in this step is too large to be shown whole. */
  shortened?: true;
}

export interface Trace {
  steps: TraceStep[];
  blocks: ValueBlock[];
  stdout: string;
  stderr: string;
  /** What the steps leave out. */
  note?: string;
}

/** `declined` says why, in whole sentences. A program that does not compile has `diagnostics`. */
export type Stepping = { trace: Trace } | { declined: string; diagnostics?: Diagnostic[] };
