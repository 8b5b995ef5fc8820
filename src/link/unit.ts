// What the linker joins. An object file is one unit, and so is the standard library.

/** A global symbol's name, or the number of a piece in the same unit. */
export type LinkTarget = string | number;

export interface SymbolLink {
  target: LinkTarget;
  addend: number;
  /** A weak symbol that nothing defines has the address 0. */
  weak?: true;
}

/**
 * A place in a piece that is filled in once everything has an address. In code it is five bytes of
 * LEB128: a function's index for a `call`, or an `address`. In data it is a `pointer` of eight
 * bytes, or a `distance` of four from the place itself.
 */
export interface Reference extends SymbolLink {
  kind: 'call' | 'address' | 'pointer' | 'distance';
  at: number;
}

/** From `at` on, the code comes from this line. The line 0 is none of the learner's. */
export type LineRow = [at: number, file: string, line: number];

export type NumberType = 'i32' | 'i64';
export interface Signature {
  parameters: readonly NumberType[];
  results: readonly NumberType[];
}

/** The smallest thing that is linked or left out: one WebAssembly function, or one static. */
export interface Piece {
  name: string;
  kind: 'code' | 'data';
  bytes: Uint8Array;
  references: Reference[];
  alignment?: number;
  /** For the few functions that do not take and give x86's registers. */
  signature?: Signature;
  lines?: LineRow[];
}

export interface Unit {
  /** The global symbols that it defines. */
  symbols: ReadonlyMap<string, readonly [piece: number, offset: number]>;
  /** Translates a function when it is first asked for, so what is not reached costs nothing. */
  piece(index: number): Piece;
}

/** The symbol of an import itself, and of the function that an export really is. */
export const importSymbol = (name: string): string => `<import ${name}>`;
export const exportSymbol = (name: string): string => `<export ${name}>`;

/** Each piece is the symbol of its own name. */
export function unitOf(pieces: Piece[]): Unit {
  return {
    symbols: new Map(pieces.map(({ name }, index) => [name, [index, 0]])),
    piece: (index) => pieces[index] as Piece,
  };
}

/** Code that cannot be linked as it is. Nothing is guessed in its place. */
export class LinkError extends Error {
  override name = 'LinkError';
  /** Set when the cause is that nothing defines this symbol. */
  readonly missing?: string;

  constructor(message: string, missing?: string) {
    super(message);
    this.missing = missing;
  }
}
