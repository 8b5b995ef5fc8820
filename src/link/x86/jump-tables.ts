// A `match` becomes a table of distances, and both code generators jump through it like this:
//
//   lea base, [table];  movsxd target, [base + index * 4];  add target, base;  jmp target
//
// Code has no addresses here, so the jump becomes a choice among blocks by the entry's number.
import { RELOCATION, type ElfSection } from '../elf/object.ts';
import { LinkError } from '../unit.ts';
import type { Instruction, MachineCode, Operand } from './instruction.ts';

const ENTRY_BYTES = 4;

export interface JumpTable {
  /** The instruction that loads the entry. */
  load: Instruction;
  /** The address of the first entry, as the function's `lea` gives it. */
  start: number;
  targets: number[];
}

const registerOf = (operand?: Operand): number | undefined =>
  operand?.kind === 'register' ? operand.register : undefined;

/** The last instruction before the one at `end` that puts something into `register`. */
function lastWrite(run: Instruction[], register: number | undefined, end: number): number {
  return run.findLastIndex(
    ({ name, operands }, index) =>
      index < end &&
      register !== undefined &&
      registerOf(operands[0]) === register &&
      !/^(cmp|test|bt|push)$/.test(name),
  );
}

/** Cranelift's table is among the code. It limits the index just before, which gives its length. */
function tableInCode({ section }: MachineCode, run: Instruction[], start: number): number[] {
  const limiting = run.findLastIndex(({ name }) => name === 'cmovb');
  const limit = run
    .slice(0, Math.max(0, limiting))
    .findLast(({ operands }) => operands[1]?.kind === 'immediate');
  const last = limit?.name === 'mov' ? limit.operands[1] : undefined;
  if (last?.kind !== 'immediate') throw new LinkError('it has a jump table of unknown length');
  const view = new DataView(section.bytes.buffer, section.bytes.byteOffset + start);
  return Array.from(
    { length: Number(last.value) + 1 },
    (_, entry) => start + view.getInt32(entry * ENTRY_BYTES, true),
  );
}

export function holdsTablesOf(code: MachineCode, section?: ElfSection): section is ElfSection {
  const first = section?.kind === 'data' ? section.relocations[0] : undefined;
  return first?.type === RELOCATION.pc32 && first.symbol.section === code.section;
}

/** LLVM's tables for one function lie end to end in a section, and each entry has a relocation. */
function tablesInData(code: MachineCode): Map<number, number[]> {
  const starts = new Set<number>();
  const sections = new Set<ElfSection>();
  for (const { symbol, addend } of code.relocations) {
    if (!holdsTablesOf(code, symbol.section)) continue;
    sections.add(symbol.section);
    starts.add(symbol.offset + addend + 4);
  }
  const [section] = sections;
  if (!section || sections.size > 1 || !starts.has(0))
    throw new LinkError('it has a jump table that cannot be found');
  const tables = new Map<number, number[]>();
  let start = 0;
  for (const { at, symbol, addend } of section.relocations) {
    if (starts.has(at)) tables.set((start = at), []);
    tables.get(start)?.push(symbol.offset + addend - (at - start));
  }
  return tables;
}

/** The table of the `jmp` that ends this straight run of instructions. A tail call has none. */
export function jumpTableOf(code: MachineCode, run: Instruction[]): JumpTable | undefined {
  const adding = lastWrite(run, registerOf(run.at(-1)?.operands[0]), run.length - 1);
  const add = run[adding];
  if (add?.name !== 'add') return undefined;
  const loading = add.operands
    .map((operand) => lastWrite(run, registerOf(operand), adding))
    .find((index) => run[index]?.name === 'movsxd');
  const load = run[loading ?? -1];
  const entry = load?.operands[1];
  if (!load || entry?.kind !== 'memory') throw new LinkError('it jumps to a computed address');

  const lea = run[lastWrite(run, entry.base, loading ?? 0)];
  const table = lea?.name === 'lea' ? lea.operands[1] : undefined;
  if (table?.kind === 'here')
    return { load, start: table.offset, targets: tableInCode(code, run, table.offset) };
  const tables = tablesInData(code);
  // Where the `lea` was moved out of a loop, it may be any of the function's tables.
  return table?.kind === 'table'
    ? { load, start: table.offset, targets: tables.get(table.offset) ?? [] }
    : { load, start: 0, targets: [...tables.values()].flat() };
}
