// `nucleus-lab node` over loopback, beside a bare Node server that echoes JSON.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { str } from 'scale-ts';
import { BUILT_CLI, startNode } from '../support/served.ts';
import { compare } from './report.ts';

const CLIENTS = 8;
const ROUNDS = 5;
const KEYS = 1000;

const ECHO = `require('node:http').createServer((request, response) => {
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk)).on('end', () => {
    response.setHeader('Content-Type', 'application/json');
    response.end(JSON.stringify(JSON.parse(Buffer.concat(chunks))));
  });
}).listen(0, '127.0.0.1', function () { console.log(this.address().port); });`;

const hexOf = (text: string) => Buffer.from(str.enc(text)).toString('hex');
const megabytesOf = (pid) => Number(execFileSync('ps', ['-o', 'rss=', '-p', `${pid}`])) / 1000;

/** Calls a second, from clients that each wait for an answer before they ask again. */
async function rate(url: string, bodies: string[], calls: number, expected: string) {
  const agent = new Agent({ keepAlive: true });
  const { hostname, port } = new URL(url);
  const call = (body: string) =>
    new Promise<string>((resolve, reject) =>
      request({ hostname, port, method: 'POST', agent }, (response) => {
        let text = '';
        response.on('data', (chunk) => (text += chunk)).on('end', () => resolve(text));
      })
        .on('error', reject)
        .end(body),
    );
  let next = 0;
  const client = async () => {
    while (next < calls)
      assert.ok((await call(bodies[next++ % bodies.length]!)).includes(expected));
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: CLIENTS }, client));
  agent.destroy();
  return calls / ((performance.now() - start) / 1000);
}

export async function node() {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  const wasm = join(folder, 'served.wasm');
  execFileSync(process.execPath, [BUILT_CLI, 'build', 'tests/fixtures/node/lib.rs', '--out', wasm]);
  const echo = spawn(process.execPath, ['-e', ECHO]);
  const bare = `http://127.0.0.1:${Number((await once(echo.stdout, 'data'))[0])}/`;
  const [plain, saving] = [startNode([wasm]), startNode([wasm, '--data', join(folder, 'data')])];
  try {
    await Promise.all([plain.ready, saving.ready]);
    const bodies = (method: string, endpoint: string, rest = '') =>
      Array.from({ length: KEYS }, (_, id) => {
        const params = [plain.id, endpoint, hexOf(`key ${id}`) + rest];
        return JSON.stringify({ jsonrpc: '2.0', id, method, params });
      });
    const value = hexOf('a value of forty bytes, or thereabouts..');
    const [posts, gets] = [bodies('nucleus_post', 'put', value), bodies('nucleus_get', 'read')];
    const beside = async (measure: string, here: () => Promise<number>, goal?: number) => {
      const [ours, theirs]: number[][] = [[], []];
      for (let round = 0; round < ROUNDS; round += 1) {
        ours!.push(await here());
        theirs!.push(await rate(bare, gets, 20_000, 'nucleus_get'));
      }
      // The table's goals are upper bounds, so the goal is put on the time that a call takes.
      const micros = (rates: number[]) => rates.map((each) => 1e6 / each);
      compare(`${measure}, a second`, ours!, 'bare echo', theirs!, undefined, 'calls');
      if (goal)
        compare(
          `${measure}, time for each`,
          micros(ours!),
          'bare echo',
          micros(theirs!),
          goal,
          'µs',
        );
    };

    await rate(bare, gets, 10_000, 'nucleus_get');
    await beside('node: posts', () => rate(plain.url, posts, 5000, '"result":""'));
    await beside('node: posts with --data', () => rate(saving.url, posts, 1000, '"result":""'));
    // The heap first grows to its working size.
    await rate(plain.url, gets, 30_000, value);
    const before = megabytesOf(plain.pid);
    await beside('node: gets that read storage', () => rate(plain.url, gets, 20_000, value), 3.33);
    compare(
      'node: memory after those 100,000 gets',
      [megabytesOf(plain.pid)],
      'before',
      [before],
      1.1,
      'MB',
    );
  } finally {
    echo.kill();
    await Promise.all([plain.stop(), saving.stop()]);
    rmSync(folder, { recursive: true });
  }
}
