// The functions that the linker writes itself: those between translated code and the host, and
// those that are one WebAssembly instruction.
import { DIVIDE_WIDE } from './instructions/products.ts';
import {
  IN_GLOBALS,
  PARAMETERS,
  argument,
  callWith,
  readGlobal,
  writeGlobal,
} from './translate/convention.ts';
import { NEW_STACK, NEW_STACK_BOUNDARY, serveNewStack } from './translate/deep-calls.ts';
import { Emitter } from './translate/emit.ts';
import { CHECK_IN, CHECK_INS, CHECK_INS_GLOBAL, COUNTDOWN_GLOBAL } from './translate/interrupts.ts';
import { RSP, XMM, get } from './translate/variables.ts';
import {
  exportSymbol,
  importSymbol,
  unitOf,
  type NumberType,
  type Piece,
  type Signature,
  type Unit,
} from './unit.ts';
import { f64 } from './wasm/lanes.ts';
import { OP } from './wasm/opcodes.ts';
import { TRAP, Value, ZERO, constant, i32, i64, linked, operator, plus } from './wasm/values.ts';

/** The C library's function that translated code calls now and then. It gives the next countdown. */
const CHECK_IN_WITH_HOST = 'lab_check_in';

const call = (target: string, inputs: Value[]): Value =>
  linked(OP.call, { target, addend: 0 }, inputs);
const firstResult = (value: Value): Value => new Value([OP.drop], [value]);
const narrowed = (type: NumberType, value: Value): Value =>
  type === 'i32' ? i32.fromI64(value) : value;
const widened = (type: NumberType, value: Value): Value =>
  type === 'i32' ? i64.fromI32(value) : value;
const integerFrom = (target: string, values: Value[], stack: Value): Value =>
  firstResult(callWith({ target, addend: 0 }, values, stack));

/** Runs `effect` where no call is expected, so the registers in globals wait on the stack. */
const keepingGlobals = (effect: Value): Value =>
  IN_GLOBALS.reduce(
    (inner, register) => writeGlobal(register, new Value([], [readGlobal(register), inner])),
    effect,
  );

function pieceOf(name: string, values: Value[], signature?: Signature): Piece {
  const emitter = new Emitter(
    [],
    signature?.parameters.map((_, position) => position),
  );
  for (const value of values) emitter.value(value);
  return { ...emitter.finish(name), signature };
}

/** A function that only calls another. */
export const forwardingTo = (name: string, target: string): Piece =>
  pieceOf(name, [call(target, PARAMETERS.map(get))]);

/** Stands for an import where translated code calls it. */
function callsImport(name: string, { parameters, results: [result] }: Signature): Piece {
  const answer = call(
    importSymbol(name),
    parameters.map((type, position) => narrowed(type, argument(position))),
  );
  return pieceOf(name, result ? [widened(result, answer), ZERO] : [answer, ZERO, ZERO]);
}

/** Calls translated code for the host, with an empty stack. */
function servesExport(name: string, signature: Signature, stackTop: number): Piece {
  const inputs = signature.parameters.map((type, position) => widened(type, get(position)));
  const answer = integerFrom(name, inputs, constant(stackTop - 8));
  const [result] = signature.results;
  return pieceOf(
    exportSymbol(name),
    [result ? narrowed(result, answer) : firstResult(answer)],
    signature,
  );
}

function instructions(checkInStack: number): Piece[] {
  const three = [0, 1, 2].map((position) => i32.fromI64(argument(position)));
  const xmm0 = readGlobal(XMM);
  const answer = integerFrom(CHECK_IN_WITH_HOST, [], constant(checkInStack - 8));
  const quotient = integerFrom('lab_divide_wide', [0, 1, 2].map(argument), get(RSP));
  return [
    pieceOf('lab_memory_copy', [operator(0xfc, 10, 0, 0)(...three), ZERO, ZERO]),
    pieceOf('lab_memory_fill', [operator(0xfc, 11, 0)(...three), ZERO, ZERO]),
    pieceOf('lab_memory_grow', [i64.fromI32(operator(0x40, 0)(...three.slice(0, 1))), ZERO]),
    pieceOf(DIVIDE_WIDE, [keepingGlobals(operator(OP.localSet, 0)(quotient)), argument(0), ZERO]),
    pieceOf('lab_trap', [TRAP]),
    pieceOf('sqrt', [
      writeGlobal(XMM, f64.withLowest(xmm0, f64.sqrt(f64.lowest(xmm0)))),
      ZERO,
      ZERO,
    ]),
    pieceOf(
      CHECK_IN,
      [
        keepingGlobals(operator(OP.globalSet, COUNTDOWN_GLOBAL)(i32.fromI64(answer))),
        operator(OP.globalSet, CHECK_INS_GLOBAL)(plus(CHECK_INS, 1)),
      ],
      {
        parameters: [],
        results: [],
      },
    ),
  ];
}

export interface Boundary {
  /** Functions of the host, in the module `env`, by the symbols that translated code calls. */
  imports: Readonly<Record<string, Signature>>;
  /** The symbols that the host may call. */
  exports: Readonly<Record<string, Signature>>;
  /** Whether the host also serves translate/deep-calls.ts. */
  newStacks?: boolean;
}

/** A piece with no code is an import. */
const importPiece = (name: string, signature: Signature): Piece => ({
  name: importSymbol(name),
  kind: 'code',
  bytes: new Uint8Array(),
  references: [],
  signature,
});

/** Where the host has no new stacks to give, the floor is so low that the memory ends first. */
function newStackPieces(given?: boolean): Piece[] {
  const { imports, exports } = NEW_STACK_BOUNDARY;
  if (!given) return [pieceOf(importSymbol(NEW_STACK), [TRAP], imports[NEW_STACK])];
  return [
    ...Object.entries(imports).map(([name, signature]) => importPiece(name, signature)),
    pieceOf(exportSymbol(NEW_STACK), serveNewStack(), exports[NEW_STACK]),
  ];
}

/** Checking in can happen anywhere, so it has a small stack of its own, which ends at `spareTop`. */
export function glueUnit(
  { imports, exports, newStacks }: Boundary,
  stackTop: number,
  spareTop: number,
): Unit {
  const pieces = [
    ...instructions(spareTop),
    ...newStackPieces(newStacks),
    ...Object.entries(exports).map(([name, signature]) => servesExport(name, signature, stackTop)),
    ...Object.entries(imports).flatMap(([name, signature]) => [
      callsImport(name, signature),
      importPiece(name, signature),
    ]),
  ];
  return unitOf(pieces);
}
