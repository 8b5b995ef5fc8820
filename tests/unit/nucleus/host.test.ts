// What a panel needs of the host, and its limits. rules.test.ts has the node's rules.
import { u32 } from 'scale-ts';
import { describe, expect, test } from 'vitest';
import { NO_BYTES, fromHex, fromUtf8, toHex, utf8 } from '../../../src/nucleus/bytes.ts';
import { BuildError } from '../../../src/nucleus/engine.ts';
import { Host } from '../../../src/nucleus/host/host.ts';
import { readSnapshot } from '../../../src/nucleus/host/snapshot.ts';
import { Storage } from '../../../src/nucleus/host/storage.ts';
import { NUCLEUS_LIMITS } from '../../../src/nucleus/nucleus-limits.ts';
import { playScenario } from '../../../src/nucleus/scenario/player.ts';
import { readScenario } from '../../../src/nucleus/scenario/scenario-format.ts';
import { damagedJson, survives } from '../../support/damage.ts';
import { fakeNucleus } from '../../support/fake-nucleus.ts';

const START = 1_700_000_000;
const REQUEST = fromHex(`0x0124${toHex(utf8('https://a')).slice(2)}0000`);
const forever = (act) => (host) => {
  for (let turn = 0; ; turn += 1) act(host, turn);
};

const entries = {
  init: (host) => void host.storagePut(utf8(`init ${host.now()}`), NO_BYTES),
  post_put: (host, payload) => void host.storagePut(payload.subarray(0, 1), payload.subarray(1)),
  post_del: (host, payload) => void host.storageDel(payload),
  post_every: (host, payload) => void host.setTimer(payload[0], 'every', payload),
  timer_every: (host, payload) => void host.setTimer(payload[0], 'every', payload),
  post_fetch: (host) => host.httpRequest(REQUEST),
  http_callback: (host, payload) => void host.storagePut(utf8('answer'), payload),
  post_hang: (host, _, { signal }) => {
    host.storagePut(utf8('before'), NO_BYTES);
    host.setTimer(1, 'every', NO_BYTES);
    const stopped = { kind: 'died', cause: 'stopped', message: 'Stopped.' };
    return new Promise((resolve) => signal.addEventListener('abort', () => resolve(stopped)));
  },
};

async function deployed(more = {}) {
  const code = fakeNucleus({ ...entries, ...more });
  const host = new Host({ seconds: 150 });
  await host.deploy(code);
  const post = (name, text = '') => host.call('post', name, utf8(text));
  return { host, code, post };
}

const logOf = (host) => host.events.flatMap(({ log }) => log.map(({ text }) => text));

const texts = (changes) =>
  changes.map(({ key, before, after }) =>
    [key, before, after].map((part) => part && fromUtf8(part)),
  );

describe('the host', () => {
  test('has a code for nothing deployed, and for arguments too large', async () => {
    expect((await new Host().call('get', 'f', [])).error.code).toBe(-32079);
    const { host } = await deployed();
    const payload = new Uint8Array(NUCLEUS_LIMITS.argumentBytes + 1);
    expect((await host.call('post', 'put', payload)).error.code).toBe(-32072);
  });

  test('keeps storage as it was after each event, and what each changed', async () => {
    const { host, post } = await deployed();
    const seen = [];
    host.subscribe((event) => event && seen.push(event));
    const events = await Promise.all([
      post('put', 'a1'),
      post('put', 'b2'),
      post('put', 'a3'),
      post('del', 'b'),
      post('put', 'a3'),
    ]);
    expect(seen).toEqual(events);
    expect(events.map(({ before, after }) => texts(after.changesSince(before)))).toEqual([
      [['a', undefined, '1']],
      [['b', undefined, '2']],
      [['a', '1', '3']],
      [['b', '2', undefined]],
      [],
    ]);
    expect(events[1].after.get(utf8('a'))).toEqual(utf8('1'));
    expect(texts(events[1].after.changesSince(events[0].before)).map(([key]) => key)).toEqual([
      'a',
      'b',
    ]);
  });

  test.each([
    ['0x01086e6f', 'Err("no")'],
    ['0x0105086e6f', 'Err(TimerError("no"))'],
    ['0x0100', '0x0100, which is an Err if its type is a Result'],
    ['0x00086e6f', undefined],
    ['0x', undefined],
  ])('logs an Err that nobody receives: %s', async (hex, shown) => {
    const result = () => fromHex(hex);
    const { host, post } = await deployed({
      init: result,
      timer_every: result,
      http_callback: result,
    });
    await post('every', '\x01');
    await post('fetch');
    const ends = [await host.advance(1), await host.respond({ fail: '' })];
    expect(ends.map(({ error }) => error)).toEqual([undefined, undefined]);
    const titles = shown ? ['#[init]', 'The timer every', '#[callback]'] : [];
    expect(logOf(host)).toEqual(
      titles.map((title) => `${title} returned ${shown}. A node would not report this.`),
    );
  });

  test('takes one call at a time', async () => {
    const order = [];
    const post_slow = async () => {
      order.push('in');
      await new Promise((resolve) => setTimeout(resolve));
      order.push('out');
    };
    const { post } = await deployed({ post_slow });
    await Promise.all([post('slow'), post('slow')]);
    expect(order).toEqual(['in', 'out', 'in', 'out']);
  });

  test('after Stop, goes on with storage and timers whole and no second #[init]', async () => {
    const { host, code, post } = await deployed();
    await post('every', '\x05');
    await host.advance(1);
    const [hanging, waiting] = [post('hang'), post('put', 'x')];
    await expect.poll(() => host.storage.get(utf8('before'))).toBeDefined();
    host.stop();
    expect((await hanging).error.cause).toBe('stopped');
    await expect(waiting).rejects.toThrow(/abort/);
    expect(await host.advanceToNextTimer()).toEqual({ now: START + 5, fired: ['every'] });
    expect(host.storage.entries().map(([key]) => fromUtf8(key))).toEqual([
      'before',
      `init ${START}`,
    ]);
    expect(logOf(host).at(-1)).toMatch(/loaded again/);
    await host.close();
    expect([code.started, code.running, host.busy]).toEqual([2, 0, false]);
  });

  test('loses nothing to code that cannot start, and everything to a deploy', async () => {
    const { host, code, post } = await deployed();
    await post('put', 'a1');
    await post('every', '\x05');
    await host.advance(7);
    const broken = { engine: 'source', instantiate: () => Promise.reject(new BuildError([])) };
    await expect(host.upgrade(broken)).rejects.toThrow(BuildError);
    await expect(host.deploy(broken)).rejects.toThrow(BuildError);
    expect([host.code, host.storage.size, host.timers.length]).toEqual([code, 2, 1]);
    await host.deploy(code);
    expect([host.now, host.storage.size, host.timers, host.events.length]).toEqual([
      START,
      1,
      [],
      1,
    ]);
  });

  test('pages through 100,000 keys by prefix', () => {
    const storage = new Storage();
    for (let n = 0; n < 100_000; n += 1) storage.put(u32.enc(n).reverse(), NO_BYTES);
    const before = storage.view();
    storage.deleteRange(fromHex('0x0001'), fromHex('0x00010002'));
    expect(storage.count(fromHex('0x0001'))).toBe(100_000 - 65_536 - 2);
    expect(storage.entries(fromHex('0x0001'), 1, 2).map(([key]) => toHex(key))).toEqual([
      '0x00010003',
      '0x00010004',
    ]);
    expect([before.size, storage.changesSince(before).length]).toEqual([100_000, 2]);
  });
});

describe('limits', () => {
  test.each([
    ['pending timers', forever((host) => host.setTimer(1, 'every', NO_BYTES))],
    ['open HTTP requests', forever((host) => host.httpRequest(REQUEST))],
    ['storage limit', forever((host, n) => host.storagePut(u32.enc(n), new Uint8Array(2 ** 22)))],
    ['output limit', forever((host) => host.print('stdout', ''))],
    ['output limit', (host) => host.print('stdout', 'x'.repeat(2 ** 21))],
  ])('a runaway call ends at the %s', async (name, post_runaway) => {
    const { host, post } = await deployed({ post_runaway });
    const { error } = await post('runaway');
    expect(error).toMatchObject({
      code: -32076,
      cause: 'limit',
      message: expect.stringContaining(name),
    });
    expect(host.timers).toEqual([]);
    expect((await post('del', 'a')).error).toBeUndefined();
  });

  test('a long jump stops, can go on, and leaves a bounded timeline', async () => {
    const { host, post } = await deployed();
    await post('every', '\x01');
    const { now, error } = await host.advance(30_000_000);
    expect([now, error.message]).toEqual([
      START + 10_000,
      expect.stringContaining('10,000 timer firings'),
    ]);
    expect([host.events.length, host.droppedEvents]).toEqual([2000, 8003]);
    expect((await host.advance(1)).fired).toEqual(['every']);
    expect((await host.advance(9000, { seconds: 1e-6 })).error.limit).toBe('time');
    expect((await host.advance(-1)).error.message).toMatch(/forward/);
  });

  test('the log keeps its latest lines', async () => {
    const { host, post } = await deployed({
      post_talk: (host) => host.print('stdout', 'x\n'.repeat(1000)),
    });
    for (let turn = 0; turn < 12; turn += 1) await post('talk');
    expect(logOf(host)).toHaveLength(NUCLEUS_LIMITS.timelineLogLines);
  });
});

describe('saving', () => {
  async function busyHost() {
    const { host, code, post } = await deployed();
    await post('put', 'a1');
    await post('every', '\x03');
    for (let tick = 0; tick < 7; tick += 1) await host.advance(1);
    for (let turn = 0; turn < 3; turn += 1) await post('fetch');
    await host.respond({ status: 200, body: Uint8Array.of(255) }, { id: 1 });
    return { host, code, post };
  }

  async function replayed(host: Host) {
    const { text, others } = host.recorded();
    const events = [];
    const options = { load: (path) => others.get(path), onEvent: (event) => events.push(event) };
    for await (const { error } of playScenario(readScenario(text, 's.json'), host.code, options)) {
      expect(error).toBeUndefined();
    }
    const summary = ({ kind, time, after }) => [kind, time, after.entries()];
    expect(events.map(summary)).toEqual(host.events.map(summary));
    return others;
  }

  test('a snapshot restores everything, without #[init]', async () => {
    const { host, code } = await busyHost();
    const snapshot = await host.snapshot();
    const next = new Host();
    await next.restore(code, readSnapshot(JSON.parse(JSON.stringify(snapshot))));
    expect(await next.snapshot()).toEqual(snapshot);
    expect(next.requests.map(({ id }) => id)).toEqual([0, 2]);
    expect(await next.advance(2)).toEqual({ now: START + 9, fired: ['every'] });
    await next.respond({ fail: 'no route' });
    expect((await replayed(next)).size).toBe(0);
  });

  test('what was done replays, through upgrades', async () => {
    const { host, code, post } = await busyHost();
    await host.upgrade(fakeNucleus({ ...entries, post_new: entries.post_put }));
    await post('new', 'b2');
    expect([...(await replayed(host))]).toEqual([['v1', code]]);
  });

  test('a damaged snapshot is refused or can be used', async () => {
    const { host, code } = await busyHost();
    const snapshot = await host.snapshot();
    expect(() => readSnapshot({ ...snapshot, version: 2 })).toThrow(/version: expected 1/);
    const { accepted, refused } = await survives(damagedJson(snapshot), async (data) => {
      await host.restore(code, readSnapshot(data));
      await host.advance(5);
      await host.respond({ fail: '' });
    });
    expect(Math.min(accepted, refused)).toBeGreaterThan(10);
  });
});
