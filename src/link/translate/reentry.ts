// A browser optimises a busy WebAssembly function only for its next call, and `main` has no next
// call. So a function that stays long in a loop puts its variables on the stack and calls itself,
// and the new call goes on at that loop. It waits four times as long before each further try.
import type { SymbolLink } from '../unit.ts';
import { loadVector, storeVector } from '../wasm/lanes.ts';
import { TYPE } from '../wasm/opcodes.ts';
import { ONE, ZERO, constant, i32, i64, load, plus, store, type Value } from '../wasm/values.ts';
import { assign, perform, type Assignment, type BasicBlock } from './blocks.ts';
import { PARAMETERS, callWith } from './convention.ts';
import { CHECK_INS } from './interrupts.ts';
import { DEADLINE, RSP, XMM, get, typeOf, type Variables } from './variables.ts';

const ALL = Array.from({ length: XMM + 16 }, (_, variable) => variable);
/** The lowest bits of the deadline count the tries. */
const TRY_BITS = constant(3);
const NOW = i64.shl(CHECK_INS, TRY_BITS);
const [WHICH_LOOP, TRIES] = PARAMETERS.map(get) as [Value, Value];

const deadline = (tries: Value): Value =>
  i64.add(i64.add(NOW, tries), i64.shl(constant(16), i64.shl(tries, ONE)));

/** Below the stack pointer, where Cranelift keeps nothing. */
const slot = (variable: number): Value => plus(get(RSP), -16 * (variable + 1));

const save = (at: number, variable: number): Assignment =>
  perform(
    at,
    variable >= XMM
      ? storeVector(slot(variable), get(variable))
      : store(8, slot(variable), get(variable)),
  );

const restore = (at: number, variable: number): Assignment =>
  assign(at, variable, variable >= XMM ? loadVector(slot(variable)) : load(8, slot(variable)));

/** `loops` are the starts of the outermost loops. Gives the function's new first block. */
export function withReentry(
  entry: BasicBlock,
  loops: BasicBlock[],
  live: Map<BasicBlock, Variables>,
  self: SymbolLink,
): BasicBlock {
  const resumes: BasicBlock[] = [];
  for (const start of loops) {
    const { at } = start;
    const kept = ALL.filter((variable) => variable !== RSP && live.get(start)?.has(variable));
    if (!live.has(start) || kept.some((variable) => typeOf(variable) === TYPE.i32)) continue;
    const tries = i64.add(i64.and(get(DEADLINE), constant(7)), ONE);
    // An odd stack pointer, which no other call has, says that this one goes on at a loop.
    const again = callWith(self, [constant(resumes.length), tries], plus(get(RSP), 1));
    const leave: BasicBlock = {
      at,
      statements: kept.map((variable) => save(at, variable)),
      exit: 'return',
      value: again,
      targets: [],
    };
    const due = i64.ltU(get(DEADLINE), NOW);
    Object.assign(start, {
      statements: [],
      exit: 'branch',
      value: due,
      targets: [leave, { ...start }],
    });
    resumes.push({
      at,
      statements: kept.map((variable) => restore(at, variable)),
      exit: 'jump',
      targets: [start],
    });
  }
  if (resumes.length === 0) return entry;

  const { at } = entry;
  const resume: BasicBlock = {
    at,
    statements: [assign(at, RSP, plus(get(RSP), -1)), assign(at, DEADLINE, deadline(TRIES))],
    exit: 'table',
    value: i32.fromI64(WHICH_LOOP),
    targets: resumes,
  };
  entry.statements.push(assign(at, DEADLINE, deadline(ZERO)));
  return {
    at,
    statements: [],
    exit: 'branch',
    value: i32.fromI64(i64.and(get(RSP), ONE)),
    targets: [resume, entry],
  };
}
