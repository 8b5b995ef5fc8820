// Real Cargo and the published SDK, for the conformance tests. Every build shares one target folder
// and one lock file, so the SDK's hundred dependencies compile once on a machine.
import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { parse, stringify } from 'smol-toml';
import { cacheRoot, cachedFolder, hashOf } from '../../src/common/cache.ts';
import { nucleusManifest } from '../../src/cargo/default-manifest.ts';
import type { Files } from '../../src/toolchain/types.ts';

const HOME = join(cacheRoot, 'cargo');
const LOCK = join(HOME, 'Cargo.lock');
const TARGET = join(HOME, 'target');
const FOR_WASM = ['--release', '--target', 'wasm32-unknown-unknown'];

/** `errors` is what Cargo printed. `wasm` comes only from a build. */
export type CargoResult = { ok: boolean; errors: string; wasm?: Uint8Array };

/** A nucleus crate with this `src/lib.rs` and the usual manifest. */
export const nucleusCrate = (source: string, others: Files = {}): Files => ({
  'Cargo.toml': nucleusManifest(),
  'src/lib.rs': source,
  ...others,
});

// A member of every workspace: it keeps the set of features, and so the compiled SDK, the same.
const ANCHOR = nucleusCrate('');

/** Runs Cargo on `files` exactly as they are, in a folder that is then removed. */
export async function runCargo(files: Files, args: string[], cwd = '.') {
  fs.mkdirSync(HOME, { recursive: true });
  const folder = fs.mkdtempSync(join(HOME, 'work-'));
  const lock = join(folder, cwd, 'Cargo.lock');
  try {
    for (const [path, text] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
      fs.writeFileSync(join(folder, path), text);
    }
    if (fs.existsSync(LOCK)) fs.copyFileSync(LOCK, lock);
    const env = { ...process.env, CARGO_TARGET_DIR: TARGET, CARGO_TERM_COLOR: 'never' };
    const options = { cwd: join(folder, cwd), env, maxBuffer: 256 * 1024 ** 2 };
    const result = await new Promise<{ ok: boolean; stdout: string; stderr: string }>(
      (resolve, reject) =>
        execFile('cargo', args, options, (error, stdout, stderr) =>
          error?.code === 'ENOENT'
            ? reject(new Error('These tests need Cargo. Install Rust with rustup.'))
            : resolve({ ok: !error, stdout, stderr }),
        ),
    );
    const locksSdk = fs.existsSync(lock) && fs.readFileSync(lock, 'utf8').includes('vrs-core-sdk');
    if (result.ok && locksSdk && !fs.existsSync(LOCK)) fs.renameSync(lock, LOCK);
    return result;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** The JSON lines of `--message-format=json`. */
export const cargoMessages = (stdout: string) =>
  stdout.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));

/** Packages of one workspace need different names, which a starter and its solution lack. */
function renamed(manifest: string, id: string): string {
  const toml = parse(manifest);
  delete toml.workspace;
  delete toml.profile;
  if (!toml.package) return '';
  const name = toml.package.name;
  const isNucleus = toml.lib?.['crate-type']?.includes('cdylib');
  toml.package.name = `${name}-${id}`;
  toml.lib = { ...toml.lib, name: isNucleus ? id : (toml.lib?.name ?? name.replaceAll('-', '_')) };
  const dependencies = Object.entries(toml.dependencies ?? {});
  for (const [key, dependency] of dependencies.filter(([, { path }]) => path)) {
    dependency.package = `${dependency.package ?? key}-${id}`;
  }
  return stringify(toml);
}

async function inOneWorkspace(command: string, crates: Map<string, Files>) {
  const files: Record<string, string> = {};
  const members: string[] = [];
  for (const [id, crate] of [...crates, ['anchor', ANCHOR] as const]) {
    for (const [path, text] of Object.entries(crate)) {
      const isManifest = /(^|\/)Cargo\.toml$/.test(path);
      const written = isManifest ? renamed(text, id) : text;
      if (isManifest && !written) continue;
      if (isManifest) members.push(dirname(`${id}/${path}`));
      files[`${id}/${path}`] = written;
    }
  }
  files['Cargo.toml'] = stringify({ workspace: { members, resolver: '2' } });
  const args = [command, ...FOR_WASM, '--workspace', '--keep-going', '--message-format=json'];
  const { stdout, stderr } = await runCargo(files, args);
  const messages = cargoMessages(stdout);
  return [...crates.keys()].map((id): [string, CargoResult] => {
    const own = messages.filter(({ manifest_path }) => manifest_path?.includes(`/${id}/`));
    const errors = own
      .filter(({ message }) => message?.level === 'error')
      .map(({ message }) => message.rendered.replaceAll(`${id}/`, ''))
      .join('');
    if (errors) return [id, { ok: false, errors }];
    const artifacts = own.filter(({ reason }) => reason === 'compiler-artifact');
    // Not the crate's fault, so not a result to keep: no network, no target, a broken dependency.
    if (artifacts.length < members.filter((member) => member.startsWith(id)).length) {
      throw new Error(`Cargo failed before it reached the crate:\n${stderr.slice(-3000)}`);
    }
    const wasm = artifacts.flatMap(({ filenames }) => filenames).find((f) => f.endsWith('.wasm'));
    return [id, { ok: true, errors: '', wasm: wasm && fs.readFileSync(wasm) }];
  });
}

async function cached(command: string, crates: Record<string, Files>) {
  const version = (await runCargo({}, ['--version'])).stdout;
  const inputs = (files: Files) => [command, version, Object.entries(files).sort()];
  const idOf = (files: Files) => `c${hashOf(inputs(files))}`;
  const missing = Object.values(crates)
    .filter((files) => !fs.existsSync(join(cacheRoot, 'cargo-results', hashOf(inputs(files)))))
    .map((files): [string, Files] => [idOf(files), files]);
  const fresh = new Map(missing.length ? await inOneWorkspace(command, new Map(missing)) : []);
  const results: Record<string, CargoResult> = {};
  for (const [name, files] of Object.entries(crates)) {
    const folder = await cachedFolder('cargo-results', inputs(files), async (draft) => {
      const { errors, wasm } = fresh.get(idOf(files))!;
      fs.writeFileSync(join(draft, 'errors.txt'), errors);
      if (wasm) fs.writeFileSync(join(draft, 'nucleus.wasm'), wasm);
    });
    const errors = fs.readFileSync(join(folder, 'errors.txt'), 'utf8');
    const path = join(folder, 'nucleus.wasm');
    const wasm = fs.existsSync(path) ? new Uint8Array(fs.readFileSync(path)) : undefined;
    results[name] = { ok: !errors, errors, wasm };
  }
  return results;
}

/** `cargo check` for wasm32 on each crate (`Cargo.toml`, sources, any path dependencies). */
export const checkCrates = (crates: Record<string, Files>) => cached('check', crates);

/** The `.wasm` of each crate, from a release build. Throws when one does not compile. */
export async function buildCrates(crates: Record<string, Files>) {
  const results = Object.entries(await cached('build', crates));
  return Object.fromEntries(
    results.map(([name, { wasm, errors }]): [string, Uint8Array] => {
      if (!wasm) throw new Error(`Cargo made no .wasm of ${name}.\n${errors}`);
      return [name, wasm];
    }),
  );
}
