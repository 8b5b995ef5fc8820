// Runs the compiler under Node's own WASI, which is several times as fast as Wasmer on large crates.
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { WASI } from 'node:wasi';
import { parentPort, workerData } from 'node:worker_threads';

export interface RustcJob {
  module: WebAssembly.Module;
  args: string[];
  env: Record<string, string>;
  /** What the compiler sees as `/`. What it says goes to `log` there. */
  folder: string;
  sysroot: string;
}

const { module, args, env, folder, sysroot } = workerData as RustcJob;
const log = openSync(join(folder, 'log'), 'w');
const wasi = new WASI({
  version: 'preview1',
  args: ['rustc', '--sysroot=/sysroot', ...args],
  env: { ...env, MIRI_BE_RUSTC: 'host' },
  preopens: { '/': folder, '/sysroot': sysroot },
  stdout: log,
  stderr: log,
});
try {
  const imports = wasi.getImportObject() as WebAssembly.Imports;
  parentPort?.postMessage(wasi.start(new WebAssembly.Instance(module, imports)));
} finally {
  closeSync(log);
}
