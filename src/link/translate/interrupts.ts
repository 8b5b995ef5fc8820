// Nothing can stop a running WebAssembly function from outside and still say where it was. So each
// loop, and each function that calls another, counts down, and at zero calls the host.
import { OP, TYPE } from '../wasm/opcodes.ts';
import { Value, constant32, i32, linked } from '../wasm/values.ts';
import { perform, type Assignment } from './blocks.ts';
import { IN_GLOBALS } from './convention.ts';

export const COUNTDOWN_GLOBAL = IN_GLOBALS.length;
/** Asks the host whether to go on, and sets the countdown to what it answers. */
export const CHECK_IN = '<check in>';

const countdown = new Value([OP.globalGet, COUNTDOWN_GLOBAL]);

export function countDown(at: number): Assignment[] {
  const step = new Value([OP.globalSet, COUNTDOWN_GLOBAL], [i32.sub(countdown, constant32(1))]);
  const atZero = new Value([OP.if, TYPE.nothing], [i32.ltS(countdown, constant32(0))]);
  const checkIn = new Value([OP.end], [atZero, linked(OP.call, { target: CHECK_IN, addend: 0 })]);
  return [perform(at, step), perform(at, checkIn)];
}
