// Changes to how the published compiler's WebAssembly gets its memory.
import { I64_STORE, SECTION, changeSection, code, i64Pair, leb } from './wasm.ts';
import { readLeb, replaceCode } from './wasm.ts';

const PAGE_BYTES = 65_536;

/** Gives the module's one memory a maximum, so that endless allocation fails early. */
export function withMemoryMaximum(module: Buffer, bytes: number): Buffer {
  return changeSection(module, SECTION.memory, (section) =>
    code([1, 1], leb(readLeb(section, 2).value), leb(bytes / PAGE_BYTES)),
  );
}

/** As published, the allocator grows the memory a page at a time, and each growth is slow. */
export function withGrowthStep(module: Buffer, bytes: number): Buffer {
  const setPageAndStep = (step: number): Buffer => code(i64Pair(PAGE_BYTES, step), I64_STORE);
  return replaceCode(module, setPageAndStep(PAGE_BYTES), setPageAndStep(bytes), 2);
}
