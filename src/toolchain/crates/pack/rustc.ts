// Compiles one crate at pack time. The result is cached by its own inputs, and so outlives the toolchain's.
import { copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { gunzipSync } from 'node:zlib';
import { cachedFolder } from '../../../common/cache.ts';
import { Problem } from '../../../common/problem.ts';
import { asRlib } from '../../archives.ts';
import { SYSROOT_LIBRARIES } from '../../commands.ts';
import { metadataOf } from '../../pack/rlib.ts';
import type { Files } from '../../types.ts';
import { TRIPLE } from './resolve.ts';
import type { RustcJob } from './rustc-thread.ts';

/** Keeps these libraries apart from std's, the guests' and a learner's of the same name. */
export const SUFFIX = '-site';
const MOST_AT_ONCE = Math.min(4, availableParallelism());
const STACK_MB = 64;

const about = createRequire(import.meta.url).resolve('@live-codes/wasm-rustc/package.json');
export const COMPILER_VERSION = (JSON.parse(readFileSync(about, 'utf8')) as { version: string })
  .version;

export interface Recipe {
  /** Names it in messages, and is the folder of its files. */
  title: string;
  crateName: string;
  root: string;
  files: Files;
  args: string[];
  env: Record<string, string>;
  externs: Record<string, Built>;
  isProgram?: boolean;
}

export interface Built {
  /** As a `Library` is named. */
  name: string;
  /** It has the objects, and `library.rlib` with the metadata. */
  folder: string;
  needs: Built[];
}

export const withNeeds = (all: Built[]): Built[] => [
  ...new Set(all.flatMap((built) => [built, ...withNeeds(built.needs)])),
];

export const rlibPath = ({ folder }: Built): string => join(folder, 'library.rlib');

export const objectsIn = ({ folder }: Built): Buffer[] =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.o'))
    .sort()
    .map((file) => readFileSync(join(folder, file)));

let compiler: Promise<Pick<RustcJob, 'module' | 'sysroot'>> | undefined;

/** The threads share one module, and so the code that V8 has optimised. */
async function loadRustc(): Promise<Pick<RustcJob, 'module' | 'sysroot'>> {
  const unzip = (folder: string, file: string): Buffer<ArrayBuffer> =>
    gunzipSync(readFileSync(join(dirname(about), folder, file)));
  const sysroot = await cachedFolder('crate-sysroot', COMPILER_VERSION, async (draft) => {
    mkdirSync(join(draft, SYSROOT_LIBRARIES), { recursive: true });
    for (const file of readdirSync(join(dirname(about), SYSROOT_LIBRARIES))) {
      if (!file.endsWith('.rlib.gz')) continue;
      const rlib = asRlib(metadataOf(unzip(SYSROOT_LIBRARIES, file)));
      writeFileSync(join(draft, SYSROOT_LIBRARIES, basename(file, '.gz')), rlib);
    }
  });
  const [file = ''] = readdirSync(join(dirname(about), 'bin'));
  return { sysroot, module: await WebAssembly.compile(unzip('bin', file)) };
}

const waiting: (() => void)[] = [];
let running = 0;

async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (running < MOST_AT_ONCE) running += 1;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running -= 1;
  }
}

/** Whether it compiled. */
function runRustc(workerData: RustcJob): Promise<boolean> {
  const script = join(import.meta.dirname, 'rustc-thread.ts');
  const options = { workerData, execArgv: ['--no-warnings'] };
  return new Promise((resolve) =>
    new Worker(script, { ...options, resourceLimits: { stackSizeMb: STACK_MB } })
      .on('message', (status) => resolve(status === 0))
      .on('error', () => resolve(false)),
  );
}

export async function compileCrate(recipe: Recipe, onStart: () => void): Promise<Built> {
  const { title, crateName, root, files, env, externs, isProgram } = recipe;
  const needs = [...new Set(Object.values(externs))];
  const args = [
    `/${title}/${root}`,
    `--target=${TRIPLE}`,
    `--crate-name=${crateName}`,
    ...(isProgram
      ? ['--emit=obj', '-Cpanic=abort']
      : ['--crate-type=rlib', '--emit=obj,metadata', `-Cextra-filename=${SUFFIX}`]),
    `-Cmetadata=${title}`,
    '-O',
    '-Ccodegen-units=1',
    '--cap-lints=allow',
    '--out-dir=/built',
    '-Ldependency=/deps',
    ...Object.entries(externs).map(
      ([alias, { name }]) => `--extern=${alias}=/deps/lib${name}.rlib`,
    ),
    ...recipe.args,
  ];
  const inputs = [COMPILER_VERSION, args, env, files, needs.map(({ folder }) => basename(folder))];

  const fill = async (draft: string): Promise<void> => {
    onStart();
    const folder = join(draft, 'work');
    for (const part of ['built', 'deps']) mkdirSync(join(folder, part), { recursive: true });
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, title, path)), { recursive: true });
      writeFileSync(join(folder, title, path), text);
    }
    for (const built of withNeeds(needs)) {
      copyFileSync(rlibPath(built), join(folder, 'deps', `lib${built.name}.rlib`));
    }
    if (!(await runRustc({ ...(await (compiler ??= loadRustc())), args, env, folder }))) {
      const log = readFileSync(join(folder, 'log'), 'utf8');
      throw new Problem(`The page's compiler cannot build ${title}:`, `\n${log}`);
    }
    for (const file of readdirSync(join(folder, 'built'))) {
      const bytes = readFileSync(join(folder, 'built', file));
      if (file.endsWith('.rmeta')) writeFileSync(join(draft, 'library.rlib'), asRlib(bytes));
      if (file.endsWith('.o')) writeFileSync(join(draft, file), bytes);
    }
    rmSync(folder, { recursive: true });
  };
  const folder = await cachedFolder('crates', inputs, (draft) => inTurn(() => fill(draft)));
  return { name: crateName + SUFFIX, folder, needs };
}
