// Checks that a file is a nucleus, and makes two small changes that the engine needs.
import { LimitProblem, Problem } from '../../common/problem.ts';
import { formatSize } from '../../common/text.ts';
import { ABI_EXPORT } from '../../expand/export-names.ts';
import { concat, sameBytes, utf8 } from '../bytes.ts';
import { NUCLEUS_LIMITS, limitSize } from '../nucleus-limits.ts';
import { IMPORTS, PAGE_BYTES, STACK_POINTER, type Tracing } from './thread-protocol.ts';
import { SECTION_IDS, bodyOf, codeOffset, exportedFunctions, moduleOf } from './sections.ts';
import { readNumber, sectionsOf, sized, withEntry, writeNumber, type Section } from './sections.ts';
import { sourceInfoOf, type SourceInfo } from './source-info.ts';

const HOW_TO_BUILD =
  'Build a vrs-core-sdk crate with cargo build --release --target wasm32-unknown-unknown.';

const I32 = 0x7f;
const MUTABLE_I32 = Uint8Array.of(I32, 1);
const GLOBAL_EXPORT = 3;

export interface Prepared {
  module: WebAssembly.Module;
  /** The exports that a node would call. */
  entryPoints: string[];
  /** The SHA-256 of the file as it was given. */
  digest: Uint8Array;
  /** These two are there for a module that was built here. */
  source?: SourceInfo;
  tracing?: Tracing;
}

function cappedMemory(section: Uint8Array, file: string): Uint8Array {
  const [memories, limits] = readNumber(section);
  if (memories === 0) return section;
  if (memories > 1 || (limits[0] as number) > 1) {
    throw new Problem(`${file} has shared, 64-bit or several memories.`, HOW_TO_BUILD);
  }
  const [pages] = readNumber(limits.subarray(1));
  const { wasmMemoryBytes, argumentBytes } = NUCLEUS_LIMITS;
  if (pages * PAGE_BYTES > wasmMemoryBytes) {
    throw new LimitProblem(
      `${file} starts with more than the memory limit of ${formatSize(wasmMemoryBytes)}.`,
      'Look for a very large static.',
    );
  }
  const most = (wasmMemoryBytes + argumentBytes) / PAGE_BYTES;
  return concat([Uint8Array.of(1, 1), writeNumber(pages), writeNumber(most)]);
}

/**
 * Caps the memory, and exports the stack pointer, which the linker makes the first global. A trap
 * leaves that pointer where it was, so each panic would use up some of the stack for good.
 */
function patched(sections: Section[], file: string): Uint8Array {
  const [, firstGlobal] = readNumber(bodyOf(sections, SECTION_IDS.global));
  const hasStack = sameBytes(firstGlobal.subarray(0, 2), MUTABLE_I32);
  const stackPointer = [sized(utf8(STACK_POINTER)), Uint8Array.of(GLOBAL_EXPORT, 0)];
  return moduleOf(
    sections.map(({ id, body }) => {
      if (id === SECTION_IDS.memory) body = cappedMemory(body, file);
      if (id === SECTION_IDS.export && hasStack) body = withEntry(body, ...stackPointer);
      return { id, body };
    }),
  );
}

async function compile(wasm: Uint8Array, file: string): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(wasm as Uint8Array<ArrayBuffer>);
  } catch {
    const isWasm = sameBytes(wasm.subarray(0, 4), utf8('\0asm'));
    const what = isWasm ? 'is a damaged WebAssembly module' : 'is not a WebAssembly module';
    throw new Problem(`${file} ${what}.`, HOW_TO_BUILD);
  }
}

const isEntryPoint = ({ name }: { name: string }): boolean => name.startsWith('__nucleus_');

/** A node does not run an export that has another signature than the SDK gives it. */
function entryPointsOf(sections: Section[]): string[] {
  const fits = ([parameters, results]: [Uint8Array, Uint8Array]): boolean =>
    sameBytes(parameters, Uint8Array.of(I32, I32)) && sameBytes(results, Uint8Array.of(I32));
  return exportedFunctions(sections)
    .filter(isEntryPoint)
    .filter(({ name, type }) => name === ABI_EXPORT || (type && fits(type)))
    .map(({ name }) => name);
}

export async function prepare(wasm: Uint8Array, file: string): Promise<Prepared> {
  limitSize(file, wasm.length, '.wasm size', NUCLEUS_LIMITS.wasmBytes);
  // Compiled as it is first, so that only a well-formed module is taken apart.
  const module = await compile(wasm, file);
  const source = sourceInfoOf(module);
  const functions = WebAssembly.Module.exports(module).filter(({ kind }) => kind === 'function');
  if (!source && !functions.some(isEntryPoint)) {
    throw new Problem(
      `${file} is not a nucleus: it exports no function whose name starts with __nucleus_.`,
      `Mark a function #[get] or #[post]. ${HOW_TO_BUILD}`,
    );
  }
  const lacking = WebAssembly.Module.imports(module)
    .filter(
      ({ module, name, kind }) =>
        module !== 'env' || kind !== 'function' || !Object.hasOwn(IMPORTS, name),
    )
    .map(({ module, name }) => `${module}.${name}`.slice(0, 100));
  if (lacking.length > 0) {
    const more = lacking.length > 5 ? ` and ${lacking.length - 5} more` : '';
    throw new Problem(
      `${file} needs an import that the host lacks: ${lacking.slice(0, 5).join(', ')}${more}.`,
      `Leave out crates that need WASI or JavaScript. ${HOW_TO_BUILD}`,
    );
  }
  const sections = sectionsOf(wasm);
  const ready = patched(sections, file);
  return {
    module: await compile(ready, file),
    entryPoints: entryPointsOf(sections),
    digest: new Uint8Array(await crypto.subtle.digest('SHA-256', wasm as Uint8Array<ArrayBuffer>)),
    source,
    tracing: source && { files: source.files, shift: codeOffset(ready) - source.codeOffset },
  };
}
