// The module that the page builds, in the runtime of a node, which gives it only a node's imports.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Bytes, Option, Tuple, str, u32 } from 'scale-ts';
import { expect, test } from 'vitest';
import { cachedFolder } from '../../src/common/cache.ts';
import { readCourse } from '../../src/course/content.ts';
import type { SourceCode } from '../../src/nucleus/source/source.ts';
import { RULES_SOURCE } from '../support/rules/play.ts';
import { useWorkshop } from '../support/toolchain.ts';

const WASMTIME = 'wasmtime==22.0.0';

const workshop = await useWorkshop();
const packages = await cachedFolder('wasmtime', WASMTIME, async (folder) => {
  execFileSync('python3', ['-m', 'pip', 'install', '--quiet', '--target', folder, WASMTIME]);
});

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
const some = (bytes: Uint8Array) => hex(Option(Bytes()).enc(bytes));

async function onNode(code: SourceCode, ...calls: [string, Uint8Array?][]) {
  const folder = mkdtempSync(join(tmpdir(), 'wasmtime-'));
  try {
    const file = join(folder, 'nucleus.wasm');
    writeFileSync(file, (await code.build()).wasm);
    const args = calls.map(([name, payload]) => `__nucleus_${name}=${payload ? hex(payload) : ''}`);
    const env = { ...process.env, PYTHONPATH: packages };
    const script = 'tests/support/wasmtime/node.py';
    return JSON.parse(execFileSync('python3', [script, file, ...args], { env, encoding: 'utf8' }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test('it answers calls, traps at a panic, and tells a node nothing that is meant for the page', async () => {
  const code = workshop.source({
    'src/lib.rs': `#[vrs_core_sdk::nucleus] mod api {
use vrs_core_sdk::{get, post, storage};
#[post] fn keep(key: String, value: String) { storage::put(&key, value).unwrap(); println!("std"); vrs_core_sdk::println!("kept {key}") }
#[get] fn find(key: String) -> String { String::from_utf8(storage::get(key).unwrap().unwrap()).unwrap() }
#[get] fn waves(n: u32) -> u32 { (0..n).map(|at| (at as f64).sin().powf(2.0)).sum::<f64>().round() as u32 }
}`,
  });
  const answer = await onNode(
    code,
    ['post_keep', Tuple(str, str).enc(['a', 'é'])],
    ['get_find', str.enc('b')],
    ['get_find', str.enc('a')],
    ['get_find'],
    ['get_waves', u32.enc(1_000_000)],
  );
  expect(answer).toEqual({
    results: ['0100', 'trap', some(str.enc('é')), '00', some(u32.enc(500_000))],
    used: ['storage_put', 'stdout_print', 'storage_get', 'storage_get'],
    log: ['kept a\n'],
  });
});

test.for([
  ['the forum', readCourse().labs.find(({ id }) => id === 'forum-sync').lab.solution],
  ['a nucleus that uses the whole SDK', { 'src/lib.rs': RULES_SOURCE }],
])('%s loads, and gives the ABI that it has here', async ([, files]) => {
  const code = workshop.source(files);
  const { instance } = await code.instantiate();
  instance.close();
  expect((await onNode(code, ['abi'])).results).toEqual([some(instance.abi)]);
});
