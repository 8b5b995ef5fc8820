import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { parseArgs } from 'node:util';
import { ENGINES } from '../build/engines/choose.ts';
import { startProject } from '../build/program.ts';
import type { ProjectOutcome } from '../build/steps.ts';
import type { GatheredData } from '../cargo/data-budget.ts';
import { readProjectAt } from '../cargo/from-disk.ts';
import { rustMentions, usesFiles } from '../cargo/project.ts';
import { Problem } from '../common/problem.ts';
import { count } from '../common/text.ts';
import { renderAll } from '../toolchain/diagnostics.ts';
import { EDITIONS, type Diagnostic } from '../toolchain/types.ts';
import {
  EXIT,
  RAISE_TIME_LIMIT,
  TIME_LIMIT,
  TIME_LIMIT_HELP,
  secondsOf,
  withWorkshop,
  type CliCommand,
} from './context.ts';

/** docs/limits.md states this. */
const OUTPUT_BYTES = 64 * 1024 ** 2;

const USE_PLAY = 'For a nucleus, use "nucleus-lab play".';

const OPTIONS = {
  test: { type: 'boolean' },
  checked: { type: 'boolean' },
  edition: { type: 'string' },
  engine: { type: 'string' },
  bin: { type: 'string' },
  features: { type: 'string', multiple: true },
  'no-default-features': { type: 'boolean' },
  ...TIME_LIMIT,
} as const;

function oneOf<Choice extends string>(
  choices: readonly Choice[],
  flag: string,
  given?: string,
): Choice | undefined {
  const choice = choices.find((each) => each === given);
  if (choice === given) return choice;
  throw new Problem(`${flag} cannot be "${given}".`, `Give one of ${choices.join(', ')}.`);
}

/** `printed` holds the warnings that were given before the program ran. */
function report(outcome: ProjectOutcome, printed: Set<string>): number {
  const { ending, diagnostics, caveat, offersCompiled } = outcome;
  if (caveat) console.error(`nucleus-lab: ${caveat}`);
  if (ending.kind === 'exited') return ending.status;
  if (ending.kind === 'compile-error') {
    process.stderr.write(renderAll(diagnostics.filter(({ rendered }) => !printed.has(rendered))));
  }
  if ('message' in ending) console.error(`\n${ending.message}`);
  if (ending.kind !== 'limit') return EXIT.failed;
  if (offersCompiled) console.error('To run it as compiled code, add --engine compiled.');
  if (ending.cause === 'time') console.error(RAISE_TIME_LIMIT);
  return EXIT.limit;
}

/** Where the program's view of the disk may have surprised its user. */
function notesOnFiles(
  { project: { files }, leftOut }: GatheredData,
  args: readonly string[],
  { ending, written = {} }: ProjectOutcome,
): string[] {
  if (ending.kind === 'compile-error' && !rustMentions(files, /\binclude/)) return [];
  const failed = ending.kind !== 'exited' || ending.status !== 0;
  const notes: string[] = [];
  if (leftOut && (failed || rustMentions(files, /\bread_dir\b/))) notes.push(leftOut);
  const outside = args.find((arg) => (isAbsolute(arg) || arg.startsWith('..')) && existsSync(arg));
  if (failed && outside && usesFiles(files)) {
    notes.push(
      `The program cannot see ${outside}. Put it in the program's folder or the current one, and give its path from there.`,
    );
  }
  const names = Object.keys(written);
  if (names.length > 0) {
    const more = names.length > 5 ? ` and ${count(names.length - 5)} more` : '';
    notes.push(
      `The program wrote ${names.slice(0, 5).join(', ')}${more}. Nothing is saved: "run" leaves the disk as it was.`,
    );
  }
  return notes;
}

export const run: CliCommand = {
  usage:
    'run PATH [--test] [--checked] [--edition E] [--engine auto|interpreted|compiled] [-- ARGS...]',
  summary:
    "Compiles and runs a program with the page's engine, passing its input and output through.",
  details: `  PATH            a .rs file, or the folder of a package or a workspace
  --test          run the #[test] functions, not main
  --checked       report undefined behaviour
  --edition E     ${EDITIONS.join(', ')} (default: Cargo.toml's; without one 2024, or else 2021)
  --engine E      auto starts in the interpreter and goes over to compiled code if the program is
                  still computing; interpreted and compiled force one of the two
  --bin NAME      the program to run, where the project has several
  --features A,B  switch these features on; --no-default-features switches the default ones off
${TIME_LIMIT_HELP}
  -- ARGS...      the program's own arguments

The program reads a copy of its project's files, or of those beside a lone .rs file.
Nothing that it writes reaches the disk.`,

  async run(all, installation) {
    const split = all.includes('--') ? all.indexOf('--') : all.length;
    const { values, positionals } = parseArgs({
      args: all.slice(0, split),
      allowPositionals: true,
      options: OPTIONS,
    });
    // With no path before it, `--` only ends the options, as in `run -- -odd.rs`.
    const [path, ...args] = [...positionals, ...all.slice(split + 1)];
    if (!path || positionals.length > 1) {
      throw new Problem(
        '"run" takes one file or folder. Arguments for the program go after --.',
        `Usage: nucleus-lab ${this.usage}`,
      );
    }
    const seconds = secondsOf(values['time-limit']);
    const edition = oneOf(EDITIONS, '--edition', values.edition);
    const engine = oneOf(ENGINES, '--engine', values.engine);
    if (engine === 'compiled' && (values.test || values.checked)) {
      throw new Problem(
        `Only the interpreter can run with ${values.test ? '--test' : '--checked'}.`,
        'Leave out --engine compiled.',
      );
    }
    const gathered = readProjectAt(path, values.test ? 'tests' : 'program', { args });
    const project = {
      ...gathered.project,
      edition,
      bin: values.bin,
      features: values.features?.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean),
      noDefaultFeatures: values['no-default-features'],
    };
    return withWorkshop(installation, { seconds }, async ({ toolchain }) => {
      const printed = new Set<string>();
      const warn = (warnings: Diagnostic[]): void => {
        for (const { rendered } of warnings) printed.add(rendered);
        process.stderr.write(renderAll(warnings));
      };
      const program = startProject(toolchain, project, {
        test: values.test,
        checked: values.checked,
        engine,
        args,
        outputBytes: OUTPUT_BYTES,
        stdin: { open: true },
        onCompiled: warn,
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
      if (outcome.refusal) throw outcome.refusal;
      const status = report(outcome, printed);
      for (const note of notesOnFiles(gathered, args, outcome))
        console.error(`nucleus-lab: ${note}`);
      if (outcome.ending.kind === 'compile-error' && rustMentions(project.files, /vrs_core_sdk/)) {
        console.error(USE_PLAY);
      }
      return status;
    });
  },
};
