// Turns each basic block of instructions into a block of statements, and joins the blocks.
import { TESTS } from '../instructions/conditions.ts';
import { KNOWN } from '../instructions/known.ts';
import { LinkError } from '../unit.ts';
import { constant, i32, i64, plus } from '../wasm/values.ts';
import { flowOf, isJump } from '../x86/flow.ts';
import type { Instruction, MachineCode, Operand } from '../x86/instruction.ts';
import type { BasicBlock } from './blocks.ts';
import { Builder } from './block-builder.ts';
import { CHOICE, get } from './variables.ts';

type Operands = [Operand, Operand, Operand];

/** The function's first block, from which the others are reached. Nothing jumps back to it. */
export function lift(code: MachineCode): BasicBlock {
  const { blocks, tables } = flowOf(code);
  const lifted = new Map(
    [...blocks.keys()].map((at): [number, BasicBlock] => [
      at,
      { at, statements: [], exit: 'trap', targets: [] },
    ]),
  );
  const blockAt = (offset: number): BasicBlock => lifted.get(offset) as BasicBlock;
  const tableLoads = new Map([...tables.values()].map((table) => [table.load, table]));

  function translateInto(to: Builder, instruction: Instruction): void {
    const operands = instruction.operands as Operands;
    const table = tableLoads.get(instruction);
    if (table)
      return to.set(CHOICE, i64.shrU(plus(to.address(operands[1]), -table.start), constant(2)));
    if (instruction.name === 'call') return to.call(to.read(operands[0]));
    const translation = KNOWN.get(instruction.name);
    if (!translation) throw new LinkError(`it has the instruction ${instruction.name}`);
    translation(to, ...operands);
  }

  /** A jump out of the function is a call, and then a return. */
  function tailCall(to: Builder, { at, operands }: Instruction): BasicBlock {
    to.begin(at);
    to.call(to.read(operands[0] as Operand), true);
    return { at, statements: to.statements, exit: 'return', targets: [] };
  }

  function exitOf(to: Builder, jump: Instruction): Partial<BasicBlock> {
    const [target] = jump.operands;
    const table = tables.get(jump);
    if (table)
      return {
        exit: 'table',
        value: i32.fromI64(get(CHOICE)),
        targets: table.targets.map(blockAt),
      };
    const local = target?.kind === 'here' ? blockAt(target.offset) : undefined;
    if (jump.name === 'jmp')
      return local ? { exit: 'jump', targets: [local] } : { exit: tailCall(to, jump).exit };
    const value = TESTS.get(jump.name.slice(1));
    if (!value) throw new LinkError(`it has the instruction ${jump.name}`);
    return {
      exit: 'branch',
      value,
      targets: [local ?? tailCall(new Builder(code), jump), blockAt(jump.next)],
    };
  }

  for (const [at, instructions] of blocks) {
    const to = new Builder(code);
    let exit: Partial<BasicBlock> = {};
    for (const instruction of instructions) {
      const { name, next } = instruction;
      to.begin(instruction.at);
      if (isJump(instruction)) exit = exitOf(to, instruction);
      else if (name === 'ret') exit = { exit: 'return' };
      else if (name !== 'ud2' && name !== 'int3') {
        translateInto(to, instruction);
        if (lifted.has(next)) exit = { exit: 'jump', targets: [blockAt(next)] };
      }
    }
    Object.assign(blockAt(at), exit, { statements: to.statements });
  }
  return { at: code.start, statements: [], exit: 'jump', targets: [blockAt(code.start)] };
}
