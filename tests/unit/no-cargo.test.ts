import { spawnSync } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cacheRoot } from '../../src/common/cache.ts';
import { packToolchain } from '../../src/toolchain/pack/pack.ts';
import { folderOf } from '../support/folder.ts';

await packToolchain();

test('with no Cargo on the path, a nucleus lab passes, serde derives, and a crate is explained', () => {
  // The cache of a machine that has never had Cargo.
  const cache = folderOf({});
  for (const kind of readdirSync(cacheRoot).filter((name) => !/crate|^toolchain$/.test(name))) {
    symlinkSync(join(cacheRoot, kind), join(cache, kind), 'junction');
  }
  const cli = (args: string[], more = {}) =>
    spawnSync(process.execPath, ['src/cli/main.ts', ...args, '--time-limit=150'], {
      env: { PATH: '', NUCLEUS_LAB_CACHE: cache, ...more },
      encoding: 'utf8',
    });
  const lab = cli(['check', 'hello-nucleus', '--answer', 'labs/hello-nucleus/solution/src/lib.rs']);
  expect(lab).toMatchObject({ status: 0 });

  const folder = folderOf({
    'lib.rs': `#[derive(serde::Serialize, serde::Deserialize)] pub struct Kept(pub u8);
      #[vrs_core_sdk::nucleus] pub mod nucleus { #[vrs_core_sdk::get] pub fn kept() -> u8 { crate::Kept(42).0 } }`,
    'steps.json': '{ "steps": [{ "get": "kept" }] }',
  });
  expect(cli(['play', join(folder, 'lib.rs'), join(folder, 'steps.json')]).stdout).toContain(
    '0x2a',
  );

  const program = ['run', 'tests/fixtures/crates/lone-rand.rs'];
  expect(cli(program).stderr).toMatch(
    /needs the crate `rand`.*cargo is not installed.*npm run build/,
  );
  expect(cli(program, { NUCLEUS_LAB_NEEDS_CRATES: '1' }).stderr).toContain('cannot be built');
});
