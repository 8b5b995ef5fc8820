import type { Toolchain } from '../toolchain/toolchain.ts';
import type { Program, RunOptions, RunResult } from '../toolchain/types.ts';
import { startOnEngine } from './engines/choose.ts';

/** Starts something that prints, and gathers what it prints. */
export async function gatherOutput(
  start: (options: RunOptions) => Pick<Program, 'done'>,
  options: RunOptions,
): Promise<RunResult> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let stdout = '';
  let stderr = '';
  const outcome = await start({
    ...options,
    onStdout: (bytes) => {
      stdout += decoder.decode(bytes, { stream: true });
      options.onStdout?.(bytes);
    },
    onStderr: (text) => {
      stderr += text;
      options.onStderr?.(text);
    },
  }).done;
  return { ...outcome, stdout, stderr };
}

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
