import { gatherOutput } from '../toolchain/gather-output.ts';
import type { Toolchain } from '../toolchain/toolchain.ts';
import { startOnEngine } from './engines/choose.ts';

/** All that grading needs of a compiler, so that a machine's own rustc can stand in. */
export type Compiler = Pick<Toolchain, 'run' | 'check'> & Partial<Pick<Toolchain, 'buildLibrary'>>;

const compilers = new WeakMap<Toolchain, Compiler>();

/** Always the same object for one toolchain, since built libraries are kept by it. */
export function compilerOf(toolchain: Toolchain): Compiler {
  const compiler = compilers.get(toolchain) ?? {
    run: (crate, options = {}) =>
      gatherOutput((whole) => startOnEngine(toolchain, crate, whole), options),
    check: (crate, options) => toolchain.check(crate, options),
    buildLibrary: (crate, options) => toolchain.buildLibrary(crate, options),
  };
  compilers.set(toolchain, compiler);
  return compiler;
}
