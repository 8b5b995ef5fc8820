// Which line of source each part of a module came from. It is kept in a custom section, which any
// other host passes over, and read when a JavaScript stack trace has to be put in the learner's terms.
import { countBefore } from './bisect.ts';
import type { LineRow } from './unit.ts';

export const PLACES_SECTION = 'nucleus-lab:lines';

interface Places {
  files: string[];
  /** Offset in the module, file and line. The line 0 starts code that is not the learner's. */
  rows: [at: number, file: number, line: number][];
}

export function writePlaces(rows: LineRow[]): Uint8Array {
  const files = [...new Set(rows.map(([, file]) => file))];
  const places: Places = {
    files,
    rows: rows.map(([at, file, line]) => [at, files.indexOf(file), line]),
  };
  return new TextEncoder().encode(JSON.stringify(places));
}

/** The innermost line of the learner's in the stack trace of `error`, where the engine gives offsets. */
export function placeInTrace(
  module: WebAssembly.Module,
  { stack = '' }: Error,
): { file: string; line: number } | undefined {
  const [section] = WebAssembly.Module.customSections(module, PLACES_SECTION);
  if (!section) return undefined;
  const { files, rows } = JSON.parse(new TextDecoder().decode(section)) as Places;
  for (const [, offset] of stack.matchAll(/wasm-function\[\d+\]:(0x[0-9a-f]+)/g)) {
    const [, file = 0, line] = rows[countBefore(rows, ([at]) => at > Number(offset)) - 1] ?? [];
    if (line) return { file: files[file] ?? '', line };
  }
  return undefined;
}
