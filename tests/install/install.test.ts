// Installs the package outside the checkout and uses it with the machine's own Node, not the newer
// one that the build brings. The git URL installs what is committed.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';

const PATH = process.env
  .PATH!.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
const outsideNpm = Object.entries(process.env).filter(
  ([name]) =>
    !/^(npm_|INIT_CWD$|NODE$|NODE_ENV$|VITEST|BASE_URL$|MODE$|DEV$|PROD$|SSR$|TEST$)/.test(name),
);
const env = { ...Object.fromEntries(outsideNpm), PATH };
const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout;

const NUCLEUS = '#[vrs_core_sdk::get]\nfn answer() -> u8 { 42 }';

test.each([
  [
    "npm pack's tarball",
    async (folder: string) =>
      join(
        folder,
        (await run('.', 'npm', 'pack', '--silent', `--pack-destination=${folder}`)).trim(),
      ),
  ],
  [
    'a git URL',
    async () =>
      `git+${pathToFileURL('.').href.replace(/\/$/, '')}#${(await run('.', 'git', 'rev-parse', 'HEAD')).trim()}`,
  ],
])('every command works from %s', async (_, source) => {
  const folder = mkdtempSync(join(tmpdir(), 'install-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = {
    'package.json': '{}',
    'main.rs': 'fn main() { print!("{}", 6 * 7); }',
    'json.rs':
      '#[derive(serde::Serialize)] struct A(u8); fn main() { print!("{}", serde_json::json!([A(7)])); }',
    'lib.rs': NUCLEUS,
    'steps.json': '{"steps":[{"get":"answer"}]}',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  await run(folder, 'npm', 'install', '--prefer-offline', await source(folder));

  const bin = join(folder, 'node_modules/.bin/nucleus-lab');
  const cli = (...args: string[]) => run(folder, bin, ...args, '--time-limit=120');
  expect(await cli('run', 'main.rs')).toBe('42');
  expect(await cli('run', 'json.rs')).toBe('[7]');
  expect(await cli('play', 'lib.rs', 'steps.json')).toBe('{"hex":"0x2a"}\n');
  expect(
    await cli(
      'check',
      'hello-nucleus',
      '--answer',
      'node_modules/nucleus-lab/labs/hello-nucleus/solution',
    ),
  ).toContain('hello-nucleus: passed');

  const server = spawn(bin, ['serve', '--port', '0'], { cwd: folder, env });
  onTestFinished(() => void server.kill());
  const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')))!;
  const response = await fetch(`${address}rust/ownership/`);
  expect(response.headers.get('cross-origin-embedder-policy')).toBe('require-corp');
  expect(await response.text()).toContain('Assignment moves');
});
