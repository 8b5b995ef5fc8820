// The machine's own Rust, behind the same interface as the page's. It runs what the page cannot,
// and shows that the course also holds on a current compiler. Node only.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { cacheRoot, cachedFolder, hashOf } from '../common/cache.ts';
import { readText } from '../common/disk.ts';
import { Problem } from '../common/problem.ts';
import type { Compiler } from '../build/launch.ts';
import { isNoise, toDiagnostic, type RawDiagnostic } from '../toolchain/diagnostics.ts';
import type { Crate, Files, RunResult } from '../toolchain/types.ts';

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

function writeFiles(folder: string, files: Files): void {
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
/** The rustc flags that link the crates which `cargo` examples may use. */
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

export interface NativeOptions {
  test?: boolean;
  stdin?: unknown;
  /** Compile only, with this driver. */
  only?: 'rustc' | 'clippy-driver';
}

export async function runNative(crate: Crate, options: NativeOptions = {}): Promise<RunResult> {
  const args = [
    crate.root,
    `--edition=${crate.edition ?? '2021'}`,
    '--error-format=json',
    `-L${await checksCrateFolder()}`,
    ...(options.test ? ['--test'] : []),
    ...(options.only ? ['--emit=metadata'] : ['-o', PROGRAM]),
    ...(crate.flags ?? []),
  ];
  const cwd = mkdtempSync(join(tmpdir(), 'nucleus-lab-'));
  try {
    writeFiles(cwd, crate.files);
    const built = execute(options.only ?? 'rustc', args, { cwd });
    const diagnostics = jsonLines<RawDiagnostic>(built.stderr)
      .filter((raw) => !isNoise(raw))
      .map((raw) => toDiagnostic(raw, crate.files));
    const silent = { diagnostics, stdout: '', stderr: '' };
    if (built.status !== 0) return { ...silent, ending: { kind: 'compile-error' } };
    if (options.only) return { ...silent, ending: { kind: 'exited', status: 0 } };
    const { status, stdout, stderr } = execute(
      join(cwd, PROGRAM),
      options.test ? ['--test-threads=1'] : [],
      {
        cwd,
        env: { PATH: process.env.PATH },
        input: typeof options.stdin === 'string' ? options.stdin : '',
        timeout: RUN_TIMEOUT_MS,
      },
    );
    return { diagnostics, stdout, stderr, ending: { kind: 'exited', status } };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

export const nativeCompiler: Compiler = {
  run: (crate, options) => runNative(crate, options),
  check: (crate, options) => runNative(crate, { only: 'rustc', test: options?.target === 'tests' }),
};
