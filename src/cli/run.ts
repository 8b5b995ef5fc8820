import { parseArgs } from 'node:util';
import { isFolder } from '../common/disk.ts';
import { Problem } from '../common/problem.ts';
import { renderAll } from '../toolchain/diagnostics.ts';
import type { Crate, Outcome } from '../toolchain/types.ts';
import {
  EXIT,
  RAISE_TIME_LIMIT,
  TIME_LIMIT,
  TIME_LIMIT_HELP,
  secondsOf,
  withWorkshop,
  type Command,
} from './context.ts';
import { readProgram } from './program-files.ts';

const USE_PLAY = 'For a nucleus, use "nucleus-lab play".';

const mentionsSdk = ({ files }: Crate): boolean =>
  Object.values(files).some((source) => source.includes('vrs_core_sdk'));

function report({ ending, diagnostics }: Outcome): number {
  if (ending.kind === 'exited') return ending.status;
  if (ending.kind === 'compile-error') process.stderr.write(renderAll(diagnostics));
  if ('message' in ending) console.error(`\n${ending.message}`);
  if (ending.kind !== 'limit') return EXIT.failed;
  if (ending.cause === 'time') console.error(RAISE_TIME_LIMIT);
  return EXIT.limit;
}

export const run: Command = {
  usage: 'run FILE.rs [--test] [--checked]',
  summary:
    "Compiles and runs a program with the page's engine, passing its input and output through.",
  details: `  --test          run the #[test] functions, not main
  --checked       report undefined behaviour
${TIME_LIMIT_HELP}

File modules are found beside FILE.rs, as rustc finds them.`,

  async run(args, installation) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { test: { type: 'boolean' }, checked: { type: 'boolean' }, ...TIME_LIMIT },
    });
    const [file, ...extra] = positionals;
    if (!file || extra.length > 0) {
      throw new Problem('"run" takes one file.', `Usage: nucleus-lab ${this.usage}`);
    }
    if (isFolder(file)) {
      throw new Problem(
        `${file} is a folder.`,
        `Name the program's root file, such as src/main.rs. ${USE_PLAY}`,
      );
    }
    const seconds = secondsOf(values['time-limit']);
    const crate = readProgram(file);
    return withWorkshop(installation, { seconds }, async ({ toolchain }) => {
      const program = toolchain.start(crate, {
        test: values.test,
        checked: values.checked,
        stdin: { open: true },
        onCompiled: (warnings) => process.stderr.write(renderAll(warnings)),
        // Input is taken only as the program asks for it, since it may never end.
        onReading: (now) => now && process.stdin.resume(),
        onStdout: (bytes) => process.stdout.write(bytes),
        onStderr: (text) => process.stderr.write(text),
      });
      process.stdin.pause().on('end', program.closeInput);
      process.stdin.on('data', (bytes: Buffer) => {
        process.stdin.pause();
        program.write(bytes);
      });
      const outcome = await program.done;
      process.stdin.destroy();
      const status = report(outcome);
      if (outcome.ending.kind === 'compile-error' && mentionsSdk(crate)) console.error(USE_PLAY);
      return status;
    });
  },
};
