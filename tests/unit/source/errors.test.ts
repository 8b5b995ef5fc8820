import { expect, test } from 'vitest';
import { BuildError } from '../../../src/nucleus/engine.ts';
import { checkSource, sourceCode } from '../../../src/nucleus/source/source.ts';
import { ACCEPTED, library } from '../../support/source/accepted.ts';
import { PARSER, crate, manifest } from '../../support/source/engine.ts';
import { REFUSED } from '../../support/source/refused.ts';
import { useToolchain } from '../../support/toolchain.ts';

const toolchain = await useToolchain();
const check = (files) => checkSource(toolchain, files, PARSER);
const deploy = (files) => sourceCode(toolchain, files, PARSER).instantiate();

test.for(REFUSED)('$name gives one error, at what was typed', async ({ files, says, at }) => {
  const errors = (await check(files)).filter(({ level }) => level === 'error');
  const shown = errors.map(({ rendered }) => rendered).join('');
  expect(errors, shown).toHaveLength(1);
  expect(shown).toMatch(says);
  expect(errors[0].spans.find(({ primary }) => primary)).toMatchObject({
    file: 'src/lib.rs',
    ...at,
  });
  expect(shown).not.toMatch(/__|const _|cfg\(all|!\{|originates/);
});

test('expansion adds no warning, and keeps those of the source', async () => {
  expect(await check(ACCEPTED.renamed)).toEqual([]);
  const warnings = await check(
    crate(`use vrs_core_sdk::{get, post, set_timer};
#[post]
fn start(a: u8,
    spare: u8) { set_timer!(std::time::Duration::ZERO, tick(a, 2)).unwrap() }`),
  );
  expect(
    warnings.map(({ level, message, spans: [span] }) => [level, message, span.line, span.column]),
  ).toEqual([
    ['warning', 'unused import: `get`', 1, 20],
    ['warning', expect.stringContaining('set_timer!(delay, handler(a, b))'), 4, 18],
    ['warning', 'unused variable: `spare`', 4, 5],
  ]);
  expect(warnings[2].rendered).toContain('4 |     spare: u8) { set_timer!');
});

test('a deploy fails with an error in the dependency that has it', async () => {
  const file = 'catalogue/src/lib.rs';
  const error = await deploy({
    ...library,
    [file]: library[file].replace('pub id: u64', 'pub id: usize'),
  }).catch((e) => e);
  expect(error).toBeInstanceOf(BuildError);
  expect(error.message).toContain(`${file}:11:13`);
});

test('a crate that is not available is named once it is used', async () => {
  const others = { 'Cargo.toml': manifest('vrs-core-sdk = "0.2"\nchrono = "1"\n') };
  expect(await check(crate('', others))).toEqual([]);
  const using = crate('\npub fn f() { chrono::json!(1); }', others);
  await expect(deploy(using)).rejects.toThrow(/line 2, uses the crate `chrono`.*\.wasm/);
  expect(await check(using)).toMatchObject([{ level: 'error', spans: [{ line: 2, column: 14 }] }]);
});

test.for([
  ['[package', /Cargo\.toml is not valid TOML/],
  [manifest('').replace('cdylib', 'rlib'), /crate-type = \["cdylib"\]/],
  [manifest('').replace('2024', '2020'), /package\.edition/],
  [manifest('vrs-core-sdk = "0.0.2"'), /only 0\.2 is available/],
  [manifest('models = { path = "../models" }'), /no \.\.\/models\/Cargo\.toml/],
  [manifest('me = { path = "." }'), /depends on itself/],
  [manifest('serde.workspace = true'), /workspace that is not among the files/],
])('a manifest that cannot be used is explained: %#', async ([text, says]) => {
  const files = crate('', { 'Cargo.toml': text });
  await expect(deploy(files)).rejects.toThrow(says);
  expect(await check(files)).toMatchObject([{ message: expect.stringMatching(says) }]);
});
