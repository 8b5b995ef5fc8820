// Finds a function's basic blocks by following its jumps, since Cranelift puts data among the code.
import { LinkError } from '../unit.ts';
import { FunctionDecoder } from './disassemble.ts';
import type { Instruction, MachineCode } from './instruction.ts';
import { jumpTableOf, type JumpTable } from './jump-tables.ts';

export interface FunctionFlow {
  /** Each block's instructions, by its offset. A block at the function's end has none. */
  blocks: Map<number, Instruction[]>;
  /** By the `jmp` that uses it. */
  tables: Map<Instruction, JumpTable>;
}

export const isJump = ({ name }: Instruction): boolean => name.startsWith('j');
const neverGoesOn = ({ name }: Instruction): boolean => /^(jmp|ret|ud2|int3)$/.test(name);

export function flowOf(code: MachineCode): FunctionFlow {
  const decoder = new FunctionDecoder(code);
  const decoded = new Map<number, Instruction>();
  const tables: FunctionFlow['tables'] = new Map();
  const starts = new Set([code.start]);

  function follow(start: number): void {
    if (start < code.start || start > code.end)
      throw new LinkError('it jumps into another function');
    const run: Instruction[] = [];
    for (let at = start; at < code.end;) {
      const instruction = decoded.get(at) ?? decoder.decode(at);
      decoded.set(at, instruction);
      run.push(instruction);
      const [target] = instruction.operands;
      if (isJump(instruction) && target?.kind === 'here') starts.add(target.offset);
      if (instruction.name === 'jmp' && target?.kind === 'register' && !tables.has(instruction)) {
        const table = jumpTableOf(code, run);
        if (table) tables.set(instruction, table);
        for (const offset of table?.targets ?? []) starts.add(offset);
      }
      if (neverGoesOn(instruction)) return;
      at = instruction.next;
      if (isJump(instruction)) return void starts.add(at);
    }
    starts.add(code.end);
  }

  try {
    // A set's iterator also visits what is added meanwhile.
    for (const start of starts) follow(start);
  } finally {
    decoder.free();
  }

  const blocks: FunctionFlow['blocks'] = new Map();
  for (const start of starts) {
    const block: Instruction[] = [];
    for (let next = decoded.get(start); next; next = decoded.get(next.next)) {
      block.push(next);
      if (neverGoesOn(next) || starts.has(next.next)) break;
    }
    blocks.set(start, block);
  }
  return { blocks, tables };
}
