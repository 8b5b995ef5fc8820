// What a nucleus's module exports and may import, as the linker takes it.
import { ABI_EXPORT } from '../../expand/export-names.ts';
import type { LinkOptions } from '../../link/link.ts';
import type { NumberType, Signature } from '../../link/unit.ts';
import { LIMITS } from '../../toolchain/limits.ts';
import { IMPORTS, WATCH_EXPORT, type ImportName } from '../wasm/thread-protocol.ts';

/** Every other import gives a status. */
const RESULTS: Partial<Record<ImportName, NumberType[]>> = {
  now_timestamp: ['i64'],
  stdout_print: [],
  stderr_print: [],
  get_nucleus_id: [],
};

const ENTRY_POINT: Signature = { parameters: ['i32', 'i32'], results: ['i32'] };
const GIVES_ADDRESS: Signature = { parameters: [], results: ['i32'] };

const imports = Object.fromEntries(
  Object.entries(IMPORTS).map(([name, parameters]): [string, Signature] => [
    name,
    {
      parameters: parameters.flatMap((kind) => (kind === 'bytes' ? ['i32', 'i32'] : ['i32'])),
      results: RESULTS[name as ImportName] ?? ['i32'],
    },
  ]),
);

/** The memory has no maximum, as in Cargo's build. The engine adds its own. */
export function linkOptionsFor(names: string[]): LinkOptions {
  const exports = names.map((name) => [name, name === ABI_EXPORT ? GIVES_ADDRESS : ENTRY_POINT]);
  return {
    imports,
    exports: { ...Object.fromEntries(exports), [WATCH_EXPORT]: GIVES_ADDRESS },
    stackBytes: LIMITS.stackBytes,
  };
}
