// `nucleus-lab node`, as it is built. Every server here is the test's own, on 127.0.0.1.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { get } from 'node:http';
import { createServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HttpProvider, WsProvider } from '@polkadot/rpc-provider';
import { Option, Tuple, str, u16, u64, u8 } from 'scale-ts';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { folderOf } from '../support/folder.ts';
import { BUILT_CLI, startNode } from '../support/served.ts';

const SOURCE = 'tests/fixtures/node/lib.rs';
const SAMPLE = 'tests/fixtures/node/data-v1';
/** Substrate's well-known account, with the prefixes 42 and 137. */
const OTHER_IDS = [
  '5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY',
  'kGkLEU3e3XXkJp2WK4eNpVmSab5xUNL9QtmLPh8QfCL2EgotW',
];
const PATIENT = { timeout: 150_000 };

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const texts = (...parts) => parts.map((part) => hex(str.enc(part))).join('');
const stored = async (node, key) => Option(str).dec(await node.get('read', texts(key)));
const logOf = async (node) => (await fetch(`${node.url}${node.id}/logs`)).text();
const request = (method, params, id = 1) => ({ jsonrpc: '2.0', id, method, params });

const built = fs.mkdtempSync(join(tmpdir(), 'nucleus-lab-test-'));
const WASM = join(built, 'served.wasm');
beforeAll(
  () =>
    void execFileSync(process.execPath, [
      BUILT_CLI,
      'build',
      SOURCE,
      '--out',
      WASM,
      '--time-limit=150',
    ]),
);
afterAll(() => fs.rmSync(built, { recursive: true }));

async function served(args, options?) {
  const node = startNode(args, options);
  onTestFinished(() => void node.stop('SIGKILL'));
  await node.ready;
  return node;
}

async function refused(args) {
  const node = startNode(args);
  onTestFinished(() => void node.stop('SIGKILL'));
  await expect(node.ready).rejects.toThrow();
  return `${await node.ended} ${node.output}`;
}

async function socketTo(node, path = '', options = {}) {
  const socket = new WebSocket(node.url.replace('http', 'ws') + path, options);
  await once(socket, 'open');
  onTestFinished(() => socket.terminate());
  return async (message) => {
    socket.send(typeof message === 'string' ? message : JSON.stringify(message));
    return JSON.parse((await once(socket, 'message'))[0]);
  };
}

test('@polkadot/rpc-provider uses the forum over both transports', async () => {
  const node = await served(['labs/forum-sync/solution']);
  const socket = await new WsProvider(node.url.replace('http', 'ws')).isReady;
  const subspace = (slug) => Tuple(str, str, str, str, u8, u16).enc(['Tea', slug, '', '', 0, 0]);
  for (const [at, provider] of [new HttpProvider(node.url), socket].entries()) {
    const [sent, id] = [hex(subspace(`tea-${at}`)), hex(u64.enc(BigInt(at + 1)))];
    expect(await provider.send('nucleus_post', [node.id, 'create_subspace', `0x${sent}`])).toBe(
      `00${id}`,
    );
    expect(await provider.send('nucleus_get', [node.id, 'get_subspace', id])).toMatch(
      new RegExp(`^0001${id}.{32}${sent}$`),
    );
    const { functions } = await provider.send('nucleus_abi', [node.id]);
    expect(functions).toContainEqual(expect.objectContaining({ name: 'changes', method: 'get' }));
    await expect(provider.send('nucleus_get', [node.id, 'nothing', ''])).rejects.toThrow(
      '-32070: Endpoint not found',
    );
  }
  await socket.disconnect();
  await socketTo(node);
  expect(await node.stop()).toBe(0);
});

test('the calls in the shipping lesson print what it says', async () => {
  const lesson = fs.readFileSync('content/nucleus/shipping.mdx', 'utf8');
  const fence = (start) =>
    lesson
      .split(/^```/m)
      .find((part) => part.startsWith(start))
      .replace(/.*\n/, '');
  const folder = folderOf({ 'src/lib.rs': fence('rust nucleus'), 'Cargo.toml': fence('toml') });
  const node = await served([folder, '--data', join(folder, 'node-data')]);
  const here = (text) => text.replaceAll('127.0.0.1:9944', new URL(node.url).host);
  const printed = (...command) =>
    execFileSync(command[0], command.slice(1), {
      encoding: 'utf8',
      stdio: 'pipe',
      env: { ...process.env, no_proxy: '*' },
    });
  expect(node.output).toBe(here(fence('text\nThe node')));
  expect(`${printed('sh', '-c', here(fence('sh\ncurl')))}\n`).toBe(fence('json\n{"jsonrpc"'));
  expect(printed(process.execPath, '--input-type=module', '-e', here(fence('js\n')))).toBe(
    '250 pence\n',
  );
});

describe('the protocol', () => {
  test('has the methods, routes and errors of a node, on both transports', async () => {
    const node = await served([WASM]);
    expect(node.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const overHttp = (path) => async (message) => (await node.send(message, path)).json();
    const call = (endpoint, args = '', id = node.id) =>
      request('nucleus_get', [id, endpoint, args]);
    const error = (code, message = expect.any(String)) => ({ error: { code, message } });
    const cases = [
      [
        { ...call('version', '0x'), id: 'a' },
        { jsonrpc: '2.0', id: 'a', result: '01' },
      ],
      ...OTHER_IDS.map((id) => [call('version', '', id), { result: '01' }]),
      [call('version', '', `${node.id.slice(0, -2)}11`), error(-32602)],
      [call('put'), error(-32070, 'Endpoint not found')],
      [call('read', 'ff'), error(-32077, 'Argument decoding error')],
      [call('fail'), error(-32076, expect.stringMatching(/^Function call error: /))],
      [call('read', '0'), error(-32602)],
      [request('nucleus_get', [node.id]), error(-32602)],
      [request('chain_getHeader', []), error(-32601, 'Method not found')],
      ['{"jsonrpc":', { id: null, ...error(-32700) }],
      [
        { id: 4, method: 'nucleus_abi' },
        { id: 4, ...error(-32600) },
      ],
      [[], error(-32600)],
      [Array(10_001).fill(0), error(-32010)],
      [call('read', '00'.repeat(7.5 * 2 ** 20)), error(-32007)],
      [call('version', '00'.repeat(7 * 2 ** 20)), { result: '01' }],
      [
        [
          request('nucleus_post', [node.id, 'put', texts('a', 'b')], 7),
          { ...call('version'), id: undefined },
          null,
          call('read', texts('a')),
        ],
        [{ id: 7, result: '' }, error(-32600), { id: 1, result: '010462' }],
      ],
    ];
    for (const send of [overHttp(''), await socketTo(node)]) {
      for (const [message, answer] of cases) expect(await send(message)).toMatchObject(answer);
    }
    for (const send of [overHttp(OTHER_IDS[1]), await socketTo(node, node.id)]) {
      const calls = [
        request('post_put', [texts('c', 'd')]),
        request('get_read', [texts('c')]),
        request('abi'),
        call('version'),
      ];
      const abi = { result: await node.rpc('nucleus_abi', [node.id]) };
      expect(await send(calls)).toMatchObject([
        { result: '' },
        { result: '010464' },
        abi,
        error(-32601),
      ]);
    }
    expect(await node.rpc('abi', [], 'nobody')).toEqual({
      code: -32042,
      message: 'Nucleus not found',
    });
    expect(await logOf(node)).toBe('init ran\n');
  });

  test('answers only pages of this machine', async () => {
    const node = await served([WASM, '--host=127.0.0.1']);
    const put = (value) => request('nucleus_post', [node.id, 'put', texts('by', value)]);
    for (const origin of ['http://localhost:5173', 'https://127.0.0.1']) {
      const asked = { origin, 'access-control-request-headers': 'content-type' };
      const { headers } = await fetch(node.url, { method: 'OPTIONS', headers: asked });
      expect(headers.get('access-control-allow-headers')).toBe('content-type');
      const response = await node.send(put('ours'), '', { origin });
      expect(response.headers.get('access-control-allow-origin')).toBe(origin);
      expect(await (await socketTo(node, '', { origin }))(put('ours'))).toMatchObject({
        result: '',
      });
    }
    for (const origin of ['https://site.example', 'http://localhost.site.example', 'null']) {
      const { status, headers } = await node.send(put('theirs'), '', { origin });
      expect([status, headers.has('access-control-allow-origin')]).toEqual([403, false]);
      await expect(socketTo(node, '', { origin })).rejects.toThrow('403');
    }
    expect(await stored(node, 'by')).toBe('ours');
    const renamed = get(`${node.url}${node.id}/logs`, { headers: { host: 'site.example' } });
    expect((await once(renamed, 'response'))[0].resume().statusCode).toBe(403);
  });

  test('a runaway call ends at its limit, and timers fire on the real clock', async () => {
    const node = await served([WASM, '--time-limit=3']);
    await node.post('put', texts('a', 'b'));
    expect(await node.post('spin')).toEqual({
      code: -32076,
      message: expect.stringContaining('time limit'),
    });
    expect(await stored(node, 'a')).toBe('b');
    const before = Math.floor(Date.now() / 1000);
    await node.post('ring_in', '01');
    await expect.poll(() => logOf(node), PATIENT).toContain('rang');
    const rang = Number(/rang at (\d+)/.exec(await logOf(node))[1]);
    expect([rang > before, rang <= Date.now() / 1000]).toEqual([true, true]);
  });

  test('a wrong call is refused with its cause', async () => {
    const { port } = new URL((await served([WASM])).url);
    expect(await refused([WASM, `--port=${port}`])).toMatch(/^2 .*already in use/);
    expect(await refused([WASM, '--allow-http=https://a/'])).toMatch(/^2 .*--allow-http cannot be/);
    expect(await refused([])).toMatch(/^2 .*takes one nucleus/);
  });
});

test('sends requests only to the hosts that are allowed', async () => {
  const folder = folderOf({});
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const forLoopback = '-subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  const make = `req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 ${forLoopback}`;
  execFileSync('openssl', [...make.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const reached = [];
  const listening = async () => {
    const server = createServer(
      { key: fs.readFileSync(key), cert: fs.readFileSync(cert) },
      (asked, response) => {
        reached.push(asked.headers.host + asked.url);
        const headers = { 'X-Seen': asked.headers['x-key'], Location: `https://${barred}/` };
        asked.pipe(response.writeHead(asked.url === '/moved' ? 307 : 200, headers));
      },
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return `127.0.0.1:${server.address().port}`;
  };
  const [allowed, barred] = [await listening(), await listening()];
  const node = await served([WASM, '--allow-http', allowed], {
    env: { NODE_EXTRA_CA_CERTS: cert },
  });
  const addresses = [`${allowed}/tea`, `${allowed}/moved`, `${barred}/`, `${allowed}@${barred}/`];
  for (const address of addresses) await node.post('fetch', texts(`https://${address}`));
  const answers = async () => (await logOf(node)).match(/^answer.*/gm)?.sort();
  await expect
    .poll(answers, PATIENT)
    .toEqual([
      'answer 0: 200 Some("open") price?',
      'answer 1: 307 Some("open") price?',
      ...[2, 3].map((id) =>
        expect.stringMatching(`^answer ${id}: Http error: .*--allow-http ${barred}$`),
      ),
    ]);
  expect(reached.sort()).toEqual([`${allowed}/moved`, `${allowed}/tea`]);
});

test('rebuilds on a change, and keeps the old code when the new does not build', async () => {
  const source = fs.readFileSync(SOURCE, 'utf8').replace('        1\n', 'number::VERSION\n');
  const folder = folderOf({
    'src/lib.rs': `${source}\nmod number;`,
    'src/number/mod.rs': 'pub const VERSION: u8 = 1;',
  });
  const node = await served([folder, '--data', join(folder, 'data')]);
  const save = (text) => {
    fs.writeFileSync(join(folder, 'draft'), `pub const VERSION: u8 = ${text}`);
    fs.renameSync(join(folder, 'draft'), join(folder, 'src/number/mod.rs'));
  };
  await node.post('put', texts('a', 'b'));
  save('"two";');
  await expect.poll(() => node.output, PATIENT).toMatch(/E0308[^]*old code is still running/);
  expect(await node.get('version')).toBe('01');
  save('1;');
  await expect.poll(() => node.output, PATIENT).toContain('already deployed');
  save('2;');
  await expect.poll(() => node.get('version'), PATIENT).toBe('02');
  expect([await stored(node, 'a'), await logOf(node)]).toEqual(['b', 'init ran\ninit ran\n']);
});

describe('--data', () => {
  const contentsOf = (folder) =>
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'latin1')]);
  const event = (node, id) => node.get('read', `20${id.toString(16).padStart(16, '0')}`);

  test('every answered post survives kill -9 in the middle of a stream', async () => {
    const data = join(folderOf({}), 'data');
    const answered = [];
    // Large enough for the journal to be written anew on the way.
    const valueOf = (key) => key.padEnd(20_000, '.');
    for (const [round, most] of [30, 250, 70].entries()) {
      const node = await served([WASM, '--data', data]);
      const goal = answered.length + most;
      const stream = async (client) => {
        for (let turn = 0; ; turn += 1) {
          const key = `${round}.${client}.${turn}`;
          expect(await node.post('put', texts(key, valueOf(key)))).toBe('');
          if (answered.push(key) === goal) void node.stop('SIGKILL');
        }
      };
      const ends = await Promise.allSettled([0, 1, 2, 3].map(stream));
      expect(ends.map(({ reason }) => reason.name)).toEqual(Array(4).fill('TypeError'));
      await node.ended;
    }
    const node = await served([WASM, '--data', data]);
    expect(answered.length).toBeGreaterThanOrEqual(350);
    for (const key of answered) expect(await stored(node, key)).toBe(valueOf(key));
  });

  test('starting again is a restart, and a folder in use is refused', async () => {
    const data = folderOf({});
    const first = await served([WASM, '--data', data]);
    await first.post('ring_in', '03');
    await first.stop('SIGKILL');
    const second = await served([WASM, '--data', data]);
    await second.post('ring_in', '03');
    await expect.poll(() => logOf(second), PATIENT).toContain('rang');
    expect(await logOf(second)).toMatch(/^init ran\nrang at \d+\n$/);
    // The upload, two posts and one timer: a restart is no upload.
    const tags = await Promise.all([1, 2, 3, 4, 5].map((id) => event(second, id)));
    expect(tags.map((value) => value.slice(4, 6))).toEqual(['00', '01', '01', '03', '']);

    const inUse = contentsOf(data);
    expect(await refused([WASM, '--data', data])).toMatch(/^2 .*is in use by another/);
    expect(contentsOf(data)).toEqual(inUse);
  });

  test('reads the stored sample of version 1, also with half a line after it', async () => {
    const journal = fs.readFileSync(`${SAMPLE}/journal`, 'utf8');
    for (const tail of ['', '0123456789abcdef {"storage":[["0x']) {
      const node = await served([WASM, '--data', folderOf({ journal: journal + tail })]);
      expect([await stored(node, 'tea'), await stored(node, 'tin')]).toEqual(['310', undefined]);
      expect(await event(node, 2)).toContain(texts('tea', '305'));
    }
  });

  test.each([
    [
      'a changed byte',
      (text) => ({ journal: text.replace('0x333130', '0x333131') }),
      /damaged in line 5/,
    ],
    [
      'a changed last line',
      (text) => ({ journal: text.replace(/0}\n$/, '1}\n') }),
      /damaged in line 6/,
    ],
    ['a lost last line', (text) => ({ journal: text.replace(/.*\n$/, '') }), /cut short/],
    ['an empty journal', () => ({ journal: '' }), /damaged in line 1/],
    ['a later version', (text) => ({ journal: text.replace(' 1 ', ' 2 ') }), /version 2/],
    ['other files', () => ({ 'notes.txt': 'mine' }), /holds other files, such as notes.txt/],
  ])('refuses %s, and leaves the folder as it is', async (_, damaged, cause) => {
    const data = folderOf(damaged(fs.readFileSync(`${SAMPLE}/journal`, 'utf8')));
    const before = contentsOf(data);
    expect(await refused([WASM, '--data', data])).toMatch(new RegExp(`^2 .*${cause.source}`));
    expect(contentsOf(data)).toEqual(before);
  });
});
