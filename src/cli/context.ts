// What a command needs from its surroundings. A checkout and the built package differ only here.
import { Problem } from '../common/problem.ts';
import type { ParserFiles } from '../expand/parser.ts';
import { makeWorkshop, type Workshop } from '../labs/workshop.ts';
import { openToolchain } from '../toolchain/open.ts';
import type { ToolchainOptions } from '../toolchain/toolchain.ts';

export interface Installation {
  version: string;
  /** The built site. */
  site: string;
  labs: string;
  /** A packed toolchain folder. */
  toolchain(): Promise<string>;
  parserFiles: ParserFiles;
  /** The script of the thread that runs a .wasm. */
  wasmWorker: URL;
}

export const EXIT = { ok: 0, failed: 1, usage: 2, limit: 124 } as const;

export interface CliCommand {
  usage: string;
  summary: string;
  /** The rest of the command's `--help`. */
  details: string;
  /** Resolves to the exit status. */
  run(args: string[], installation: Installation): Promise<number>;
}

/** The `--time-limit` option, for `parseArgs`. */
export const TIME_LIMIT = { 'time-limit': { type: 'string' } } as const;

export const TIME_LIMIT_HELP =
  '  --time-limit S  seconds that compiling, and then running, may each take';

export const RAISE_TIME_LIMIT = 'Raise the limit with --time-limit SECONDS.';

export function secondsOf(option: string | undefined): number | undefined {
  if (option === undefined) return undefined;
  if (Number(option) > 0) return Number(option);
  throw new Problem(`--time-limit cannot be "${option}".`, 'Give a number of seconds above zero.');
}

export async function withWorkshop<Result>(
  installation: Installation,
  options: ToolchainOptions,
  use: (workshop: Workshop) => Promise<Result>,
): Promise<Result> {
  const toolchain = openToolchain(await installation.toolchain(), options);
  try {
    return await use(makeWorkshop(toolchain, installation.parserFiles, installation.wasmWorker));
  } finally {
    toolchain.close();
  }
}
