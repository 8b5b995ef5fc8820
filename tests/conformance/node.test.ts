// `nucleus-lab node` against the Rust libraries that real clients use.
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { cacheRoot } from '../../src/common/cache.ts';
import { readFolder } from '../../src/common/disk.ts';
import { wasmCode } from '../../src/nucleus/wasm/code.ts';
import { buildCrates, nucleusCrate } from '../support/cargo.ts';
import { folderOf } from '../support/folder.ts';
import { RULES_SOURCE } from '../support/rules/play.ts';
import { startNode } from '../support/served.ts';
import { WASM_WORKER } from '../support/wasm.ts';

const run = promisify(execFile);
const FORUM = 'labs/forum-sync/solution';
const TARGET = join(cacheRoot, 'rpc-client');

await run('cargo', ['build', '--locked', '--target-dir', TARGET], {
  cwd: 'tests/support/rpc-client',
});
const client = async (...args: string[]) =>
  (await run(join(TARGET, 'debug/rpc-client'), args)).stdout;

async function served(nucleus: string) {
  const node = startNode([nucleus], { cli: 'src/cli/main.ts' });
  onTestFinished(() => void node.stop());
  await node.ready;
  return node;
}

test('a client on jsonrpsee uses the forum', async () => {
  const { url, id } = await served(FORUM);
  expect(await client('forum', url.replace('http', 'ws'), id)).toBe(
    'added 1\nhas the title: true\n-32070 Endpoint not found\n',
  );
});

test.each([
  ['the forum', readFolder(FORUM)],
  ['every kind of type', nucleusCrate(RULES_SOURCE)],
])('nucleus_abi of %s is what scale-info and serde_json give', async (_, crate) => {
  const file = join(folderOf({}), 'nucleus.wasm');
  writeFileSync(file, (await buildCrates({ crate })).crate);
  const { instance } = await wasmCode(readFileSync(file), WASM_WORKER).instantiate();
  instance.close();
  const node = await served(file);
  expect(`${JSON.stringify(await node.rpc('nucleus_abi', [node.id]))}\n`).toBe(
    await client('abi', Buffer.from(instance.abi).toString('hex')),
  );
});
