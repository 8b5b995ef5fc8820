import { glueUnit, type Boundary } from './glue.ts';
import { layOut } from './layout.ts';
import { writeModule } from './module.ts';
import { reach, type Reached } from './reach.ts';
import { BYTES_PER_STACK, NEW_STACK, NEW_STACK_BOUNDARY } from './translate/deep-calls.ts';
import { LinkError, exportSymbol, importSymbol, type Unit } from './unit.ts';
import { LOWEST_ADDRESS } from './wasm/values.ts';

export interface LinkOptions extends Boundary {
  stackBytes: number;
  /** The most that the memory may grow to. */
  memoryBytes?: number;
}

const SPARE_STACK_BYTES = 4096;

/**
 * Joins units into one WebAssembly module, or throws a `LinkError`. The memory has the stack at the
 * bottom, so that one which overflows runs out of it and traps. Then come the statics, and the heap.
 */
export function link(units: Unit[], options: LinkOptions): Uint8Array<ArrayBuffer> {
  const { imports, exports, stackBytes, memoryBytes, newStacks } = options;
  const stackTop = LOWEST_ADDRESS + stackBytes;
  const dataStart = stackTop + SPARE_STACK_BYTES;
  const names = [...Object.keys(exports), ...(newStacks ? [NEW_STACK] : [])];
  const importNames = Object.keys({ ...imports, ...NEW_STACK_BOUNDARY.imports });
  const { all, roots } = reach(
    [...units, glueUnit(options, stackTop, dataStart)],
    ['lab_trap', ...names.map(exportSymbol)],
  );
  const root = (symbol: string): Reached => roots.get(symbol)?.to as Reached;
  const layout = layOut(all, root('lab_trap'), dataStart);
  if (layout.dataEnd > (memoryBytes ?? Infinity))
    throw new LinkError('its statics do not fit in the memory');
  return writeModule({
    ...layout,
    dataStart,
    memoryBytes,
    stackFloor: newStacks ? stackTop - BYTES_PER_STACK : -(2 ** 40),
    importNames: new Map(importNames.map((name) => [importSymbol(name), name])),
    exported: new Map(names.map((name) => [name, root(exportSymbol(name))])),
  });
}
