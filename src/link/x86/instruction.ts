import type { Relocation, ElfSection } from '../elf/object.ts';
import type { LinkTo } from '../elf/pieces.ts';
import type { SymbolLink } from '../unit.ts';
import type { Size } from '../wasm/values.ts';

/** One function of an object file. Offsets count from the start of its section. */
export interface MachineCode {
  name: string;
  section: ElfSection;
  start: number;
  end: number;
  relocations: Relocation[];
  linkTo: LinkTo;
}

export interface Memory {
  kind: 'memory';
  size: Size;
  base?: number;
  index?: number;
  scale: number;
  displacement: number;
  link?: SymbolLink;
}

/** Registers have the numbers of translate/variables.ts. A vector's `size` means nothing. */
export type Operand =
  | Memory
  /** `high` is for ah, ch, dh and bh. */
  | { kind: 'register'; size: Size; register: number; high?: boolean }
  | { kind: 'vector'; size: Size; register: number }
  | { kind: 'immediate'; size: Size; value: bigint }
  /** A symbol's address, whether it stands in the instruction or in the global offset table. */
  | { kind: 'symbol'; size: Size; link: SymbolLink }
  /** A place in this function: where a jump goes, or where Cranelift put a constant or a table. */
  | { kind: 'here'; size: Size; offset: number }
  /** One of LLVM's jump tables, which are in a section of data. */
  | { kind: 'table'; size: Size; offset: number };

export interface Instruction {
  at: number;
  next: number;
  /** The mnemonic, in lower case. */
  name: string;
  operands: Operand[];
}
