// Cargo builds each program as Download gives it, with the versions that the site has.
import { expect, test } from 'vitest';
import { programManifest } from '../../src/cargo/default-manifest.ts';
import { PUBLISHED } from '../../src/cargo/site-crates.ts';
import { readFolder } from '../../src/common/disk.ts';
import { runCargo } from '../support/cargo.ts';

const fixtures = readFolder('tests/fixtures/crates');
const programs = Object.keys(fixtures).filter((path) => path.endsWith('.rs'));

test('the programs use every crate', () => {
  const listed = programManifest(fixtures, 'all').match(/^\w+/gm);
  expect([...PUBLISHED.keys()].filter((name) => !listed!.includes(name))).toEqual(['serde_derive']);
});

test.each(programs)('%s prints its .out file under Cargo', async (path) => {
  const files = { 'src/main.rs': fixtures[path] };
  const manifest = programManifest(files, path.replace('.rs', '')).replace(
    /^(\w+) = (\{ version = )?"[\d.]+"/gm,
    (line, name, lead = '') =>
      PUBLISHED.has(name) ? `${name} = ${lead}"=${PUBLISHED.get(name)!.version}"` : line,
  );
  const { stdout, stderr } = await runCargo({ ...files, 'Cargo.toml': manifest }, ['run', '-q']);
  expect({ stdout, stderr }).toEqual({ stdout: fixtures[path.replace('.rs', '.out')], stderr: '' });
});
