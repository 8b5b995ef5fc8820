// One x86-64 function to one WebAssembly function. docs/linker.md follows an example through.
import { countBefore } from '../bisect.ts';
import { LinkError, type LineRow, type Piece } from '../unit.ts';
import type { MachineCode } from '../x86/instruction.ts';
import { inOrder } from './blocks.ts';
import { applyConvention } from './convention.ts';
import { withNewStacks } from './deep-calls.ts';
import { Emitter } from './emit.ts';
import { countDown, mayRecurse } from './interrupts.ts';
import { lift } from './lift.ts';
import { removeUnused } from './liveness.ts';
import { arrange, type FlowShape } from './loops.ts';
import { withReentry } from './reentry.ts';
import { lendLines } from './source-lines.ts';

interface TranslateOptions {
  interruptible?: boolean;
  /** The rows of the function's whole section. */
  lines?: LineRow[];
}

const loopsOf = (shapes: FlowShape[]): FlowShape[] =>
  shapes.flatMap((shape) => (shape.body ? [shape, ...loopsOf(shape.body)] : []));

function translated(code: MachineCode, { interruptible, lines = [] }: TranslateOptions): Piece {
  const entry = lift(code);
  const recursive = mayRecurse(code, inOrder(entry));
  applyConvention(entry);
  const live = removeUnused(entry);
  let shapes = arrange(entry);
  if (interruptible) {
    const loops = loopsOf(shapes).map(({ block }) => block);
    const outermost = shapes.flatMap(({ block, body }) => (body ? [block] : []));
    const self = code.linkTo({ section: code.section, offset: code.start }, 0);
    const start = withReentry(entry, outermost, live, self);
    if (recursive || start !== entry)
      shapes = arrange(recursive ? withNewStacks(start, self) : start);
    for (const block of recursive ? [entry, ...loops] : loops)
      block.statements.unshift(...countDown(block.at));
  }
  const from = (offset: number): number => countBefore(lines, ([at]) => at >= offset);
  const rows = lines.slice(from(code.start), from(code.end));
  const ownRows = rows.some(([, , line]) => line > 0) ? rows : [];
  lendLines(shapes, ownRows);
  const emitter = new Emitter(ownRows);
  emitter.shapes(shapes);
  return emitter.finish(code.name);
}

export function translate(code: MachineCode, options: TranslateOptions): Piece {
  try {
    return translated(code, options);
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    throw new LinkError(`${code.name} cannot be translated: ${error.message}`);
  }
}
