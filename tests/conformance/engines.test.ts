// The same scenarios on the page's .wasm, and on the one that Cargo builds from the published SDK.
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { installedParserFiles } from '../../src/expand/parser-files.ts';
import { projectZip } from '../../src/cargo/zip.ts';
import { nucleusManifest } from '../../src/cargo/default-manifest.ts';
import { sourceCode } from '../../src/nucleus/source/source.ts';
import { wasmCode } from '../../src/nucleus/wasm/code.ts';
import { buildCrates, nucleusCrate, runCargo } from '../support/cargo.ts';
import { RULES_SOURCE, playSteps } from '../support/rules/play.ts';
import { RULES } from '../support/rules/scenarios.ts';
import { useToolchain } from '../support/toolchain.ts';
import { WASM_WORKER } from '../support/wasm.ts';

const crate = nucleusCrate(RULES_SOURCE);
const engines = [
  sourceCode(await useToolchain(), crate, installedParserFiles()),
  wasmCode((await buildCrates({ crate })).crate, WASM_WORKER),
];

async function onBoth(steps: unknown[]) {
  const [source, wasm] = await Promise.all(engines.map((code) => playSteps(code, steps)));
  // Only the page's module knows the message of a panic.
  const lines = ({ reports }) =>
    reports.map(({ line }) => (line.error?.code === -32076 ? { ...line, error: -32076 } : line));
  // The node's event for the first upload holds the digest of each module's own bytes.
  const withoutDigest = (played) =>
    JSON.stringify(lines(played), null, 1).replace(/(0x|94)0001000000[0-9a-f]{64}/g, '$1<upload>');
  expect(withoutDigest(source)).toEqual(withoutDigest(wasm));
  return [source, wasm];
}

test.each(Object.entries(RULES))('%s', async (_, steps) => {
  for (const { failures } of await onBoth(steps)) expect(failures).toEqual([]);
});

const WITH_SIBLING = {
  'Cargo.toml': `${nucleusManifest('exported')}models = { path = "../models" }\n`,
  'src/lib.rs': '#[vrs_core_sdk::get]\npub fn fee() -> u8 {\n    models::FEE\n}\n',
  '../models/Cargo.toml': '[package]\nname = "models"\nversion = "0.1.0"\nedition = "2021"\n',
  '../models/src/lib.rs': 'pub const FEE: u8 = 3;\n',
};

test.each([
  ['a lone file', { 'src/lib.rs': RULES_SOURCE }, 'exported'],
  ['a crate and its sibling', WITH_SIBLING, 'exported/nucleus'],
])('Cargo builds the zip of %s unchanged', async (_, files, folder) => {
  const entries = Object.entries(unzipSync(projectZip(files, 'Exported')));
  const unzipped = Object.fromEntries(entries.map(([path, bytes]) => [path, strFromU8(bytes)]));
  const [, command] = /cargo (build .*)/.exec(unzipped[`${folder}/README.md`]);
  const { ok, stderr } = await runCargo(unzipped, command.split(' '), folder);
  expect(ok, stderr).toBe(true);
});
