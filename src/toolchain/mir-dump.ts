// rustc's MIR as the borrow checker sees it, and the way from its positions back to what was typed.
import type { Command } from './protocol.ts';
import type { FileRange, Files, JobOptions, Outcome } from './types.ts';

const FOLDER = '.mir';

const FLAGS = [
  '-Zdump-mir=nll',
  `-Zdump-mir-dir=/workspace/${FOLDER}`,
  '-Zmir-include-spans',
  // Without it a borrow does not name its region, which is the set of points where it lasts.
  '-Zidentify-regions',
];

export const dumpingMir = (command: Command, { mir }: JobOptions): Command =>
  mir ? { ...command, args: [...command.args, ...FLAGS] } : command;

/** Takes the dump out of what the compiler wrote. `files` are those that it was given. */
export function withMirDump(outcome: Outcome, files: Files): Outcome {
  const written = Object.entries(outcome.written ?? {});
  const isDump = (path: string): boolean => path.startsWith(`${FOLDER}/`);
  const bodies = written
    .filter(([path]) => isDump(path) && path.endsWith('.nll.0.mir'))
    .map(([, bytes]) => new TextDecoder().decode(bytes));
  return {
    ...outcome,
    written: Object.fromEntries(written.filter(([path]) => !isDump(path))),
    mir: [{ bodies, files, asTyped: (range) => range }],
  };
}

/** For a step that rewrote the files: `back` undoes it, and gives nothing for text that it added. */
export function mirTracedBack(
  { mir }: Outcome,
  back: (range: FileRange) => FileRange | undefined,
): Pick<Outcome, 'mir'> {
  const traced = mir?.map((dump) => ({
    ...dump,
    asTyped(range: FileRange): FileRange | undefined {
      const inner = dump.asTyped(range);
      return inner && back(inner);
    },
  }));
  return traced ? { mir: traced } : {};
}
