// How registers cross a call. Every translated function has the same signature: it takes the
// first three arguments and the stack pointer, and gives rax and rdx. The rest go through globals,
// which cost only the functions that use them.
// Registers are locals, so those that a callee must preserve need no care at all.
import type { SymbolLink, Signature } from '../unit.ts';
import { OP } from '../wasm/opcodes.ts';
import { Value, ZERO, i32, linked, load, plus } from '../wasm/values.ts';
import {
  assign,
  inOrder,
  perform,
  type Assignment,
  type BasicBlock,
  type Statement,
} from './blocks.ts';
import { R8, R9, RAX, RCX, RDI, RDX, RSI, RSP, Variables, XMM, get } from './variables.ts';

const ARGUMENTS = [RDI, RSI, RDX];
export const PARAMETERS = [...ARGUMENTS, RSP];
export const RESULTS = [RAX, RDX];
export const SIGNATURE: Signature = {
  parameters: PARAMETERS.map(() => 'i64'),
  results: ['i64', 'i64'],
};
/** Its place among a module's types. */
const SIGNATURE_INDEX = 0;

/** The other arguments, in the order of their globals. */
export const IN_GLOBALS = [RCX, R8, R9, ...Array.from({ length: 8 }, (_, number) => XMM + number)];
/** rustc returns a third integer in rcx, as for `(u128, bool)`. */
const FURTHER_RESULTS = [RCX, XMM, XMM + 1];
const CLOBBERED = [RAX, ...ARGUMENTS, 10, 11, ...IN_GLOBALS];
const INTEGER_ARGUMENTS = [...ARGUMENTS, RCX, R8, R9];

const RETURN_ADDRESS_BYTES = 8;
/** A function that calls nothing may use this much below its stack pointer. */
const RED_ZONE_BYTES = 128;

export const readGlobal = (register: number): Value =>
  new Value([OP.globalGet, IN_GLOBALS.indexOf(register)]);
export const writeGlobal = (register: number, value: Value): Value =>
  new Value([OP.globalSet, IN_GLOBALS.indexOf(register)], [value]);

/** In a function that the linker writes, one of its integer arguments. */
export function argument(position: number): Value {
  const register = INTEGER_ARGUMENTS[position];
  const onStack = RETURN_ADDRESS_BYTES + 8 * (position - INTEGER_ARGUMENTS.length);
  if (register === undefined) return load(8, plus(get(RSP), onStack));
  return ARGUMENTS.includes(register) ? get(register) : readGlobal(register);
}

export const callIndirect = (inputs: Value[], callee: Value): Value =>
  new Value([OP.callIndirect, SIGNATURE_INDEX, 0], [...inputs, i32.fromI64(callee)]);

/** A call that the linker adds, with up to six integers. It gives both results. */
export function callWith(link: SymbolLink, values: Value[], stack: Value): Value {
  const further = values
    .slice(ARGUMENTS.length)
    .map((value, at) => writeGlobal(IN_GLOBALS[at] as number, value));
  return linked(OP.call, link, [
    ...further,
    ...ARGUMENTS.map((_, at) => values[at] ?? ZERO),
    stack,
  ]);
}

/** Calls a function of glue.ts, which changes no global, from the middle of an instruction. */
export function callHelper(target: string, ...values: Value[]): Value {
  const stack = plus(get(RSP), -RED_ZONE_BYTES - 2 * RETURN_ADDRESS_BYTES);
  return new Value([OP.drop], [callWith({ target, addend: 0 }, values, stack)]);
}

/** What is known at a point of the function, on at least one of the ways to it. */
interface State {
  /** Registers that hold a value. Passing on the others would keep them alive for nothing. */
  filled: Variables;
  /** Registers that are newer than their globals. */
  changed: Variables;
}

function advance({ filled, changed }: State, statement: Statement): void {
  if (statement.kind === 'call') {
    for (const register of CLOBBERED) filled.delete(register);
    for (const register of [...RESULTS, ...FURTHER_RESULTS]) filled.add(register);
    for (const register of IN_GLOBALS) changed.delete(register);
  } else if (statement.kind === 'assign') {
    for (const variable of statement.to) {
      filled.add(variable);
      changed.add(variable);
    }
  }
}

function statesAtStarts(blocks: BasicBlock[]): Map<BasicBlock, State> {
  const states = new Map(
    blocks.map((block) => [block, { filled: new Variables(), changed: new Variables() }]),
  );
  states.get(blocks[0] as BasicBlock)?.filled.addAll(Variables.of(...PARAMETERS, ...IN_GLOBALS));
  const pending = new Set(blocks);
  for (const block of pending) {
    pending.delete(block);
    const { filled, changed } = states.get(block) as State;
    const state = { filled: filled.copy(), changed: changed.copy() };
    for (const statement of block.statements) advance(state, statement);
    for (const target of block.targets) {
      const next = states.get(target) as State;
      const grown = [next.filled.addAll(state.filled), next.changed.addAll(state.changed)];
      if (grown.includes(true)) pending.add(target);
    }
  }
  return states;
}

const passed = (registers: number[], { filled }: State): Value[] =>
  registers.map((register) => (filled.has(register) ? get(register) : ZERO));

const toGlobals = (at: number, registers: number[], { changed }: State): Assignment[] =>
  registers
    .filter((register) => changed.has(register))
    .map((register) => perform(at, writeGlobal(register, get(register))));

const fromGlobals = (at: number, registers: number[]): Assignment[] =>
  registers.map((register) => assign(at, register, readGlobal(register)));

function expand(statement: Statement, state: State): Statement[] {
  if (
    statement.kind === 'assign' &&
    statement.saves !== undefined &&
    !state.filled.has(statement.saves)
  )
    return [];
  if (statement.kind !== 'call') return [statement];
  const { at, callee, tail } = statement;
  const inputs = [...passed(ARGUMENTS, state), plus(get(RSP), tail ? 0 : -RETURN_ADDRESS_BYTES)];
  const value = callee.link ? linked(OP.call, callee.link, inputs) : callIndirect(inputs, callee);
  return [
    ...toGlobals(at, IN_GLOBALS, state),
    { kind: 'assign', at, to: RESULTS, value, effect: true },
    ...fromGlobals(at, FURTHER_RESULTS),
  ];
}

/** Spells out what each call and return does with the registers. */
export function applyConvention(entry: BasicBlock): void {
  for (const [block, state] of statesAtStarts(inOrder(entry))) {
    block.statements = block.statements.flatMap((statement) => {
      const expanded = expand(statement, state);
      advance(state, statement);
      return expanded;
    });
    if (block.exit !== 'return') continue;
    block.statements.push(...toGlobals(block.at, FURTHER_RESULTS, state));
    block.value = new Value([], passed(RESULTS, state));
  }
  entry.statements.push(...fromGlobals(entry.at, IN_GLOBALS));
}
