// What "Show borrows" knows about a program. It is plain data, and is recorded in content/outputs/.

/** A stretch of one line, by offsets into its file. */
export interface Site {
  line: number;
  start: number;
  end: number;
}

/** `partly` is after a field was moved out, and `perhaps` after a move on only some paths. */
export type OwnerState = 'owns' | 'partly' | 'perhaps' | 'moved' | 'unset';

export interface OwnerEvent {
  /** `replaced` drops the old value for a new one, and `refilled` gives one after a move. */
  kind: 'moved' | 'copied' | 'dropped' | 'replaced' | 'refilled';
  at: Site;
  /** What it happens to, in words, such as "`player.name`" or "what is left of `player`". */
  what: string;
  /** The rest of the sentence, such as "to `owner`" or "unless it was moved". */
  how?: string;
  /** Its place among the function's drops, which run in this order. */
  order?: number;
}

export interface Owner {
  name: string;
  type: string;
  /** A `plain` value has nothing to drop and is never moved. */
  kind: 'value' | 'plain' | 'reference' | 'captured';
  at: Site;
  /** From the line of its declaration to the end of its scope. */
  stretches: { state: OwnerState; from: number; to: number }[];
  events: OwnerEvent[];
  /** The lines of borrows that a method or a macro makes and ends at once. These are not drawn. */
  brief: { shared: number[]; mutable: number[] };
}

/** What keeps a borrow alive for as long as it lasts. */
export type Keeper =
  /** `again` where a loop comes back to that use from the lines below it. */
  | { kind: 'use' | 'again' | 'drop'; name: string; at: Site }
  | { kind: 'loop' | 'call' | 'caller' | 'nothing' };

export interface Borrow {
  /** What is borrowed, in words, such as "`player.name`". */
  what: string;
  /** The index of its owner. A temporary has none. */
  owner?: number;
  mutable: boolean;
  at: Site;
  /** A line between two of these is on a branch where the borrow has ended. */
  lines: number[];
  /** Who holds it, in words, such as "`first`" or "the loop". The first is who made it. */
  holders: string[];
  keeper: Keeper;
}

export interface FunctionBorrows {
  /** In words, such as "`main`" or "the closure on line 4". */
  title: string;
  file: string;
  from: number;
  to: number;
  owners: Owner[];
  borrows: Borrow[];
}

/** One side of a collision. */
export interface Party {
  /** The `clash` is refused because of the `cause`, which a `later` use may keep alive. */
  role: 'cause' | 'clash' | 'later';
  file: string;
  at: Site;
  text: string;
}

export interface Collision {
  code?: string;
  message: string;
  /** Causes, clashes, and later uses, in that order. */
  parties: Party[];
  /** Indexes of the function, and of the borrow or else the owner in it, that the clash runs into. */
  victim?: { function: number; borrow?: number; owner?: number };
}

export interface BorrowReport {
  functions: FunctionBorrows[];
  collisions: Collision[];
  /** Why some or all of the code did not reach the borrow checker. */
  obstacle?: string;
}
