// The machine's own Rust, behind the same interface as the page's. It runs what the page cannot,
// and shows that the course also holds on a current compiler. Node only.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { cacheRoot, cachedFolder, hashOf } from '../common/cache.ts';
import { readText } from '../common/disk.ts';
import { Problem } from '../common/problem.ts';
import type { Compiler } from '../build/launch.ts';
import { publishedName } from '../toolchain/crates/crate-list.ts';
import { isNoise, toDiagnostic, type RawDiagnostic } from '../toolchain/diagnostics.ts';
import type { Crate, DataFiles, Files, Library, RunResult } from '../toolchain/types.ts';

const RUN_TIMEOUT_MS = 60_000;
const PROGRAM = process.platform === 'win32' ? 'main.exe' : 'main';
const EXAMPLE_CRATES = 'content/crates.toml';
const CHECKS_CRATE = 'src/guest/lab_checks/src/lib.rs';

function execute(
  command: string,
  args: string[],
  options: SpawnSyncOptions = {},
): { status: number; stdout: string; stderr: string } {
  const result = spawnSync(command, args, { maxBuffer: 1 << 26, ...options, encoding: 'utf8' });
  if ((result.error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') {
    throw new Problem(`This needs ${command}, which is not on PATH.`, 'Install Rust with rustup.');
  }
  return { status: result.status ?? -1, stdout: result.stdout, stderr: result.stderr };
}

function writeFiles(folder: string, files: DataFiles | Files): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

function jsonLines<Line>(text: string): Line[] {
  return text
    .split('\n')
    .flatMap((line) => (line.startsWith('{') ? [JSON.parse(line) as Line] : []));
}

let version: string | undefined;
export const nativeVersion = (): string => (version ??= execute('rustc', ['-V']).stdout);

let crateFlags: string[] | undefined;
/** The rustc flags that link the crates which examples and labs may use. */
export function exampleCrateFlags(): string[] {
  if (crateFlags) return crateFlags;
  const manifest = readText(EXAMPLE_CRATES);
  const cwd = join(cacheRoot, 'example-crates', hashOf(manifest));
  writeFiles(cwd, { 'Cargo.toml': manifest, 'src/lib.rs': '' });
  const built = execute('cargo', ['build', '--message-format=json', '--target-dir=target'], {
    cwd,
  });
  if (built.status !== 0) throw new Problem(`${EXAMPLE_CRATES} does not build:`, built.stderr);
  const artifacts = jsonLines<{ target?: { name: string }; filenames?: string[] }>(built.stdout);
  const externs = artifacts.flatMap(({ target, filenames = [] }) => {
    const listed = target && new RegExp(`^${target.name} =`, 'm').test(manifest);
    return listed && filenames[0]?.endsWith('.rlib')
      ? [`--extern=${target.name}=${filenames[0]}`]
      : [];
  });
  return (crateFlags = [`-Ldependency=${cwd}/target/debug/deps`, ...externs]);
}

function checksCrateFolder(): Promise<string> {
  return cachedFolder(
    'native-checks',
    [nativeVersion(), readText(CHECKS_CRATE)],
    async (folder) => {
      const args = ['--edition=2021', '--crate-type=rlib', '--crate-name=lab_checks'];
      const env = { ...process.env, RUSTC_BOOTSTRAP: '1' };
      const built = execute('rustc', [...args, resolve(CHECKS_CRATE)], { cwd: folder, env });
      if (built.status !== 0) throw new Problem(`${CHECKS_CRATE} does not build:`, built.stderr);
    },
  );
}

type Driver = 'rustc' | 'clippy-driver';

const fileOf = ({ name }: Pick<Library, 'name'>): string => `lib${name}.rlib`;

const externsIn = ({ externs = {} }: Crate): (Library | string)[] => Object.values(externs);

const librariesIn = (crate: Crate): Library[] =>
  externsIn(crate).filter((extern) => typeof extern !== 'string');

function needsPublished(crate: Crate): boolean {
  return externsIn(crate).some((extern) =>
    typeof extern === 'string'
      ? publishedName(extern) !== undefined
      : extern.source && needsPublished(extern.source),
  );
}

function writeLibraries(folder: string, libraries: readonly Library[]): void {
  for (const library of libraries) {
    writeFileSync(join(folder, fileOf(library)), library.metadata);
    writeLibraries(folder, library.dependencies);
  }
}

function externFlags(crate: Crate): string[] {
  const own = Object.entries(crate.externs ?? {}).flatMap(([alias, extern]) =>
    typeof extern === 'string' ? [] : [`--extern=${alias}=${fileOf(extern)}`],
  );
  return ['-Ldependency=.', ...own, ...(needsPublished(crate) ? exampleCrateFlags() : [])];
}

/** Compiles in a new folder, which is there only until `use` returns. */
async function compile<Result>(
  crate: Crate,
  driver: Driver,
  flags: string[],
  use: (outcome: RunResult, folder: string) => Result,
): Promise<Result> {
  const args = [
    crate.root,
    `--edition=${crate.edition ?? '2021'}`,
    '--error-format=json',
    `-L${await checksCrateFolder()}`,
    ...flags,
    ...externFlags(crate),
    ...(crate.flags ?? []),
  ];
  const cwd = mkdtempSync(join(tmpdir(), 'nucleus-lab-'));
  try {
    writeFiles(cwd, crate.files);
    writeFiles(cwd, crate.data ?? {});
    writeLibraries(cwd, librariesIn(crate));
    const built = execute(driver, args, { cwd, env: { ...process.env, ...crate.env } });
    const diagnostics = jsonLines<RawDiagnostic>(built.stderr)
      .filter((raw) => !isNoise(raw))
      .map((raw) => toDiagnostic(raw, crate.files));
    const ending: RunResult['ending'] =
      built.status === 0 ? { kind: 'exited', status: 0 } : { kind: 'compile-error' };
    return use({ diagnostics, stdout: '', stderr: '', ending }, cwd);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

export interface NativeOptions {
  test?: boolean;
  stdin?: unknown;
  /** How long the program may run. */
  seconds?: number;
  /** Compile only, with this driver. */
  only?: Driver;
}

export function runNative(crate: Crate, options: NativeOptions = {}): Promise<RunResult> {
  const flags = [
    ...(options.test ? ['--test'] : []),
    ...(options.only ? ['--emit=metadata'] : ['-o', PROGRAM]),
  ];
  return compile(crate, options.only ?? 'rustc', flags, (built, cwd): RunResult => {
    if (options.only || built.ending.kind !== 'exited') return built;
    const { status, stdout, stderr } = execute(
      join(cwd, PROGRAM),
      options.test ? ['--test-threads=1'] : [],
      {
        cwd,
        env: { PATH: process.env.PATH },
        input: typeof options.stdin === 'string' ? options.stdin : '',
        timeout: options.seconds ? options.seconds * 1000 : RUN_TIMEOUT_MS,
      },
    );
    return { ...built, stdout, stderr, ending: { kind: 'exited', status } };
  });
}

function compilerWith(driver: Driver): Compiler {
  return {
    run: (crate, options) => runNative(crate, options),
    check: (crate, options) =>
      runNative(crate, { only: driver, test: options?.target === 'tests' }),
    buildLibrary: (crate) => {
      const { name } = crate;
      const flags = ['--crate-type=rlib', `--crate-name=${name}`];
      return compile(crate, driver, flags, (built, folder) => {
        if (built.ending.kind !== 'exited') return built;
        const metadata = readFileSync(join(folder, fileOf(crate)));
        const library = { name, metadata, dependencies: librariesIn(crate), source: crate };
        return { ...built, library };
      });
    },
  };
}

export const nativeCompiler = compilerWith('rustc');

/** Its checks and libraries also have Clippy's objections. */
export const nativeClippy = compilerWith('clippy-driver');
