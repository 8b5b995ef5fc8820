import type { Readable } from 'node:stream';
import { formatSize } from '../common/text.ts';
import { LIMITS, limitEnding } from '../toolchain/limits.ts';
import type { Ending, Program } from '../toolchain/types.ts';

/** docs/limits.md states it. What a program has not read yet waits in memory. */
const INPUT_BYTES = 256 * 1024 ** 2;

/**
 * Passes `input` on, as far as the limit. The program may want only the start of it, so it then has
 * `seconds` to end. Resolves if it has to be stopped.
 */
export function feed(
  input: Readable,
  program: Pick<Program, 'write' | 'closeInput'>,
  seconds: number = LIMITS.seconds,
): Promise<Ending> {
  const message = `The input passed the input limit of ${formatSize(INPUT_BYTES)}. Give the program less, or build it with Cargo.`;
  return new Promise((resolve) => {
    let size = 0;
    input.on('end', program.closeInput).on('data', (bytes: Buffer) => {
      size += bytes.length;
      if (size <= INPUT_BYTES) return program.write(bytes);
      input.pause().off('end', program.closeInput);
      const delay = Math.min(seconds * 1000, 2 ** 31 - 1);
      setTimeout(() => resolve(limitEnding('memory', message)), delay).unref();
    });
  });
}
