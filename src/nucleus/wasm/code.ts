import type { NucleusCode } from '../engine.ts';
import { WasmInstance } from './instance.ts';
import { prepare, type Prepared } from './prepare-module.ts';

/** A nucleus from a .wasm file. `worker` is the address of wasm-worker.ts, or of its bundle. */
export function wasmCode(wasm: Uint8Array, worker: URL, file = 'The file'): NucleusCode {
  let preparing: Promise<Prepared> | undefined;
  return {
    engine: 'wasm',
    async instantiate(options = {}) {
      const prepared = await (preparing ??= prepare(wasm, file));
      const instance = new WasmInstance(worker);
      await instance.start(prepared, file, options);
      return { instance, warnings: [] };
    },
  };
}
