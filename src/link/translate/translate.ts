// One x86-64 function to one WebAssembly function. docs/linker.md follows an example through.
import { countBefore } from '../bisect.ts';
import { LinkError, type LineRow, type Piece } from '../unit.ts';
import type { MachineCode } from '../x86/instruction.ts';
import { inOrder } from './blocks.ts';
import { applyConvention } from './convention.ts';
import { Emitter } from './emit.ts';
import { countDown } from './interrupts.ts';
import { lift } from './lift.ts';
import { removeUnused } from './liveness.ts';
import { arrange, type Shape } from './loops.ts';

interface TranslateOptions {
  interruptible?: boolean;
  /** The rows of the function's whole section. */
  lines?: LineRow[];
}

const loopsOf = (shapes: Shape[]): Shape[] =>
  shapes.flatMap((shape) => (shape.body ? [shape, ...loopsOf(shape.body)] : []));

function translated(code: MachineCode, { interruptible, lines = [] }: TranslateOptions): Piece {
  const entry = lift(code);
  const calls = inOrder(entry).some(({ statements }) =>
    statements.some(({ kind }) => kind === 'call'),
  );
  applyConvention(entry);
  removeUnused(entry);
  const shapes = arrange(entry);
  if (interruptible) {
    const counting = [...(calls ? [entry] : []), ...loopsOf(shapes).map(({ block }) => block)];
    for (const block of counting) block.statements.unshift(...countDown(block.at));
  }
  const from = (offset: number): number => countBefore(lines, ([at]) => at >= offset);
  const emitter = new Emitter(lines.slice(from(code.start), from(code.end)));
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
