import { setFlagsFromString } from 'node:v8';
import { LimitProblem, Problem, messageOf } from '../common/problem.ts';
import { build } from './build.ts';
import { check } from './check.ts';
import { EXIT, type CliCommand, type Installation } from './context.ts';
import { node } from './node.ts';
import { play } from './play.ts';
import { run } from './run.ts';
import { serve } from './serve.ts';

const COMMANDS = new Map<string, CliCommand>(
  Object.entries({ serve, run, build, play, node, check }),
);

function overview(): string {
  const lines = [...COMMANDS.values()].map(
    ({ usage, summary }) => `  nucleus-lab ${usage}\n      ${summary}`,
  );
  return `Nucleus Lab: learn Rust and write nuclei, with the compiler that runs in the page.

${lines.join('\n')}

Add --help to a command for its options.

Exit status: 0 for success; 1 for a compile error or a failed check; 2 for a wrong call or
unreadable input; 124 when a limit stopped it. "run" gives the program's own, 101 after a panic.`;
}

const isHelp = (arg: string | undefined): boolean => arg === '--help' || arg === '-h';

async function dispatch([name, ...args]: string[], installation: Installation): Promise<number> {
  if (name === '--version' || name === '-V') {
    console.log(installation.version);
    return EXIT.ok;
  }
  if (isHelp(name) || name === 'help') {
    console.log(overview());
    return EXIT.ok;
  }
  if (name === undefined) {
    console.error(overview());
    return EXIT.usage;
  }
  const command = COMMANDS.get(name);
  if (!command) {
    const names = [...COMMANDS.keys()].join(', ');
    throw new Problem(`There is no command "${name}".`, `The commands are ${names}.`);
  }
  // What follows `--` belongs to the program.
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (own.some(isHelp)) {
    console.log(`nucleus-lab ${command.usage}\n\n${command.summary}\n\n${command.details}`);
    return EXIT.ok;
  }
  try {
    return await command.run(args, installation);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.toString().startsWith('ERR_PARSE_ARGS'))
      throw error;
    throw new Problem(
      `${messageOf(error).split(/\.(?:\s|$)/)[0]}.`,
      `Usage: nucleus-lab ${command.usage}`,
    );
  }
}

function onWriteError(error: NodeJS.ErrnoException): never {
  // The reader of a pipe, such as `head`, may leave early. That is no error of ours.
  if (error.code === 'EPIPE') process.exit();
  console.error(`nucleus-lab: Cannot write the output (${error.message}). Send it somewhere else.`);
  process.exit(EXIT.usage);
}

/**
 * Node optimises WebAssembly as if it would run for hours, and does not exit until it has finished.
 * With this budget it optimises only the parts of the compiler that a command really wears out.
 */
const TIERING = '--wasm-tiering-budget=100000000';

export async function runCli(args: string[], installation: Installation): Promise<void> {
  setFlagsFromString(TIERING);
  for (const stream of [process.stdout, process.stderr]) stream.on('error', onWriteError);
  try {
    process.exitCode = await dispatch(args, installation);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    console.error(`nucleus-lab: ${error.message}`);
    process.exitCode = error instanceof LimitProblem ? EXIT.limit : EXIT.usage;
  }
}
