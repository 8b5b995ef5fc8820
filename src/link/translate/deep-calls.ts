// A browser gives a thread a stack for only a few thousand calls. Where it can start further stacks
// (JavaScript Promise Integration), a function that finds the program's own stack below a floor
// has the host call it again on a new one, with the floor lowered.
import { importSymbol, type SymbolLink, type Signature } from '../unit.ts';
import { OP } from '../wasm/opcodes.ts';
import { Value, addressOf, i64, linked, operator, plus } from '../wasm/values.ts';
import type { BasicBlock } from './blocks.ts';
import { PARAMETERS, SIGNATURE, callIndirect } from './convention.ts';
import { CHECK_INS_GLOBAL } from './interrupts.ts';
import { RSP, get } from './variables.ts';

export const FLOOR_GLOBAL = CHECK_INS_GLOBAL + 1;
/** A call takes at least 16 bytes of the program's stack, so this is at most 2,048 of them. */
export const BYTES_PER_STACK = 32 * 1024;

/** The import that is asked for a new stack, and the export that the host then calls on it. */
export const NEW_STACK = 'on_new_stack';
/** The import that the export hands the results to, since on a new stack it gives only a promise. */
export const NEW_STACK_RESULTS = 'new_stack_results';
/** The registers, and the function's address. */
const REQUEST = [...SIGNATURE.parameters, 'i64'] as const;

export const NEW_STACK_BOUNDARY = {
  imports: {
    [NEW_STACK]: { parameters: REQUEST, results: SIGNATURE.results },
    [NEW_STACK_RESULTS]: { parameters: SIGNATURE.results, results: [] },
  },
  exports: { [NEW_STACK]: { parameters: REQUEST, results: [] } },
} satisfies Record<string, Record<string, Signature>>;

const FLOOR = new Value([OP.globalGet, FLOOR_GLOBAL]);
const setFloor = operator(OP.globalSet, FLOOR_GLOBAL);

const callImport = (name: string, inputs: Value[]): Value =>
  linked(OP.call, { target: importSymbol(name), addend: 0 }, inputs);

/** Gives the function's new first block. */
export function withNewStacks(entry: BasicBlock, self: SymbolLink): BasicBlock {
  const { at } = entry;
  const again = callImport(NEW_STACK, [...PARAMETERS.map(get), addressOf(self)]);
  const leave: BasicBlock = { at, statements: [], exit: 'return', value: again, targets: [] };
  return {
    at,
    statements: [],
    exit: 'branch',
    value: i64.ltS(get(RSP), FLOOR),
    targets: [leave, entry],
  };
}

/** The body of the export, whose parameters are the variables 0 to 4. */
export function serveNewStack(): Value[] {
  const [first, second, third, stack, callee] = [0, 1, 2, 3, 4].map(get) as [
    Value,
    Value,
    Value,
    Value,
    Value,
  ];
  const results = callIndirect([first, second, third, stack], callee);
  return [
    setFloor(
      FLOOR,
      setFloor(plus(stack, -BYTES_PER_STACK)),
      callImport(NEW_STACK_RESULTS, [results]),
    ),
  ];
}
