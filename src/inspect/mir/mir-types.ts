// A function as rustc's borrow checker sees it. Every position is in what the learner typed.
import type { FileRange } from '../../toolchain/types.ts';

export interface MirSpan extends FileRange {
  /** The lines of `start` and of the last character, counted from 1. */
  line: number;
  endLine: number;
}

/**
 * A local and the steps from it: `*` follows a pointer, `.0` is a field by its position, `@Some` is
 * a variant, and `[…]` is an element.
 */
export interface MirPlace {
  local: number;
  path: string[];
  /** The type of what each step leads to, where rustc prints it. It does for a field. */
  types: (string | undefined)[];
}

/** `_0` is the result, and the parameters follow. The rest are variables and temporaries. */
export interface MirLocal {
  /** With full paths, and lifetimes as `'_` or left out. */
  type: string;
  /** The regions that its type mentions. */
  regions: number[];
  /** Also of a variable that rustc made, such as the `iter` of a `for` loop. */
  name?: string;
  span?: MirSpan;
}

/** A variable that the learner named. Those that `for`, `?` and macros make are left out. */
export interface MirVariable {
  name: string;
  /** A bare local, unless a closure captured it. */
  place: MirPlace;
  type: string;
  /** Of its pattern, such as `mut total`. That of a captured variable is outside the closure. */
  span: MirSpan;
  /** It can be named in this scope and those inside it. */
  scope: number;
  role: 'parameter' | 'local' | 'captured';
}

export interface MirBorrow {
  place: MirPlace;
  mutable: boolean;
  /** A key of `MirFunction.regions`. */
  region: number;
}

export type StatementKind =
  | 'assign'
  | 'call'
  /** Drops `subject`, unless it has been moved by then. */
  | 'drop'
  /** The scope of `subject` begins, or ends. */
  | 'live'
  | 'dead'
  /** Looks at `subject` only for the checker's sake, as `let` and `match` do. */
  | 'mention'
  | 'branch'
  | 'return'
  | 'other';

/** One point of the control flow: a statement, or the jump that ends a block. */
export interface MirStatement {
  kind: StatementKind;
  text: string;
  /** Missing inside a macro's own code. */
  span?: MirSpan;
  scope: number;
  /** It runs only while a panic unwinds. */
  cleanup: boolean;
  /** What may run next, as indexes of `statements`, leaving out unwinding. */
  next: number[];
  subject?: MirPlace;
  assigns?: MirPlace;
  moves: MirPlace[];
  /** What it copies or inspects. */
  reads: MirPlace[];
  borrow?: MirBorrow;
}

export interface MirRegion {
  /** The indexes of the statements during which it lasts. */
  points: Set<number>;
  /** It lasts beyond the function, as the lifetime of a parameter does. */
  escapes: boolean;
  /** It is `'static`, or a lifetime that the caller chooses. */
  universal: boolean;
  /** The regions that it must outlast: those that a reference with this region flows into. */
  outlives: number[];
}

export interface MirFunction {
  /** rustc's name, such as `main`, `main::{closure#0}` or `<impl at src/main.rs:2:1: 2:7>::new`. */
  path: string;
  /** From its signature to its end. */
  span: MirSpan;
  locals: MirLocal[];
  parameters: number;
  /** In the order of their declarations. */
  variables: MirVariable[];
  /** The scope that each scope is in. Scope 0 is the whole function. */
  scopeParents: (number | undefined)[];
  /** It starts at the first. */
  statements: MirStatement[];
  regions: Map<number, MirRegion>;
}

/** Whether `inner` is `outer` or a part of it. */
export const isWithin = (inner: MirPlace, outer: MirPlace): boolean =>
  inner.local === outer.local && outer.path.every((step, at) => inner.path[at] === step);

export const overlap = (a: MirPlace, b: MirPlace): boolean => isWithin(a, b) || isWithin(b, a);

export const spanHolds = (outer: FileRange, inner: FileRange): boolean =>
  outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
