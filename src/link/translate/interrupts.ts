// Nothing can stop a running WebAssembly function from outside and still say where it was. So each
// loop, and each function that may be part of a recursion, counts down, and at zero calls the host.
import { OP, TYPE } from '../wasm/opcodes.ts';
import { Value, constant32, i32, linked } from '../wasm/values.ts';
import type { MachineCode } from '../x86/instruction.ts';
import { perform, type Assignment, type BasicBlock } from './blocks.ts';
import { IN_GLOBALS } from './convention.ts';

export const COUNTDOWN_GLOBAL = IN_GLOBALS.length;
/** How often the host has been called, which is every few milliseconds. */
export const CHECK_INS_GLOBAL = COUNTDOWN_GLOBAL + 1;
export const CHECK_INS = new Value([OP.globalGet, CHECK_INS_GLOBAL]);
/** Asks the host whether to go on, and sets the countdown to what it answers. */
export const CHECK_IN = '<check in>';

const countdown = new Value([OP.globalGet, COUNTDOWN_GLOBAL]);

/** Every circle of calls has an indirect one, or one that goes to the same or an earlier function. */
export function mayRecurse(
  { relocations, section, start }: MachineCode,
  blocks: BasicBlock[],
): boolean {
  return (
    relocations.some(({ symbol }) => symbol.section === section && symbol.offset <= start) ||
    blocks.some(({ statements }) =>
      statements.some((each) => each.kind === 'call' && !each.callee.link),
    )
  );
}

export function countDown(at: number): Assignment[] {
  const step = new Value([OP.globalSet, COUNTDOWN_GLOBAL], [i32.sub(countdown, constant32(1))]);
  const atZero = new Value([OP.if, TYPE.nothing], [i32.ltS(countdown, constant32(0))]);
  const checkIn = new Value([OP.end], [atZero, linked(OP.call, { target: CHECK_IN, addend: 0 })]);
  return [perform(at, step), perform(at, checkIn)];
}
