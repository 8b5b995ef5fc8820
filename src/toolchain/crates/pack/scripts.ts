// Runs a crate's build script on this machine, as if the compiler were the page's.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cachedFolder, cachedValue } from '../../../common/cache.ts';
import { readFolder } from '../../../common/disk.ts';
import { TRIPLE, runTool, type Fetched } from './resolve.ts';

export interface Scripted {
  cfgs: string[];
  env: Record<string, string>;
  /** What it left in `OUT_DIR`. */
  files: Record<string, string>;
}

/** The page's compiler is from early in 1.78, so it gives the last version that it has in full. */
const PRETENDED_RUSTC = `fn main() {
    if !std::env::args().any(|word| ["--version", "-V", "-vV"].contains(&word.as_str())) {
        std::process::exit(1);
    }
    println!("rustc 1.77.0 (aedd173a2 2024-03-17)");
}`;

const TARGET = {
  TARGET: TRIPLE,
  HOST: TRIPLE,
  PROFILE: 'release',
  OPT_LEVEL: '2',
  RUSTC_WRAPPER: '',
  RUSTC_WORKSPACE_WRAPPER: '',
  CARGO_ENCODED_RUSTFLAGS: '',
  CARGO_CFG_UNIX: '',
  CARGO_CFG_TARGET_ABI: '',
  CARGO_CFG_TARGET_ARCH: 'x86_64',
  CARGO_CFG_TARGET_ENDIAN: 'little',
  CARGO_CFG_TARGET_ENV: 'gnu',
  CARGO_CFG_TARGET_FAMILY: 'unix',
  CARGO_CFG_TARGET_OS: 'linux',
  CARGO_CFG_TARGET_POINTER_WIDTH: '64',
  CARGO_CFG_TARGET_VENDOR: 'unknown',
};

export const featureFlags = ({ features }: Fetched): string[] =>
  features.map((feature) => `--cfg=feature="${feature}"`);

export function packageEnv({ name, version }: Fetched): Record<string, string> {
  const [major = '', minor = '', patch = ''] = version.split(/[.+-]/);
  return {
    CARGO_PKG_NAME: name,
    CARGO_PKG_VERSION: version,
    CARGO_PKG_VERSION_MAJOR: major,
    CARGO_PKG_VERSION_MINOR: minor,
    CARGO_PKG_VERSION_PATCH: patch,
  };
}

async function buildNatively(
  crate: Fetched,
  needs: Fetched['needs'],
  folder: string,
  args: string[],
): Promise<void> {
  const externs = [];
  for (const [alias, other] of Object.entries(needs)) {
    const file = join(folder, `lib${other.crateName}.rlib`);
    const library = [other.root, '--crate-type=rlib', `--crate-name=${other.crateName}`];
    await buildNatively(other, other.needs, folder, [...library, '-o', file]);
    externs.push(`--extern=${alias}=${file}`);
  }
  const settings = [`--edition=${crate.edition}`, '--cap-lints=allow', `-L${folder}`];
  await runTool('rustc', [...args, ...settings, ...featureFlags(crate), ...externs], {
    env: packageEnv(crate),
  });
}

async function pretendedRustc(): Promise<string> {
  const folder = await cachedFolder('crate-scripts', [PRETENDED_RUSTC], async (draft) => {
    writeFileSync(join(draft, 'rustc.rs'), PRETENDED_RUSTC);
    await runTool('rustc', ['rustc.rs', '-o', 'rustc.exe'], { cwd: draft });
  });
  return join(folder, 'rustc.exe');
}

export async function runScript(crate: Fetched): Promise<Scripted> {
  const { name, version, features, script } = crate;
  if (!script) return { cfgs: [], env: {}, files: {} };
  const inputs = [name, version, features, TARGET, PRETENDED_RUSTC];
  return cachedValue('crate-scripts', inputs, async () => {
    const folder = mkdtempSync(join(tmpdir(), 'nucleus-lab-'));
    try {
      const [program, out] = [join(folder, 'script.exe'), join(folder, 'out')];
      mkdirSync(out);
      await buildNatively(crate, crate.scriptNeeds, folder, [script, '-o', program]);
      const switches = features.map((each) => `CARGO_FEATURE_${each.replaceAll('-', '_')}`);
      const env = {
        ...TARGET,
        ...packageEnv(crate),
        ...Object.fromEntries(switches.map((each) => [each.toUpperCase(), '1'])),
        CARGO_MANIFEST_DIR: crate.folder,
        RUSTC: await pretendedRustc(),
        OUT_DIR: out,
      };
      const printed = await runTool(program, [], { env, cwd: crate.folder });
      const settings = [...printed.matchAll(/^cargo::?rustc-env=(\w+)=(.*)/gm)];
      return {
        cfgs: [...printed.matchAll(/^cargo::?rustc-cfg=(.*)/gm)].map(([, cfg = '']) => cfg),
        env: Object.fromEntries(settings.map(([, key, value]) => [key, value])),
        files: readFolder(out),
      };
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
}
