// The node's rules that need a look inside the host. rules.test.ts plays the rest on real code.
import { createPublicKey, verify } from 'node:crypto';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { sha256 } from '@noble/hashes/sha2.js';
import fc from 'fast-check';
import { Bytes } from 'scale-ts';
import { expect, test } from 'vitest';
import { NO_BYTES, concat, fromHex, toHex, utf8 } from '../../../src/nucleus/bytes.ts';
import { CallContext } from '../../../src/nucleus/host/call-context.ts';
import { eventKey } from '../../../src/nucleus/host/event-log.ts';
import { Host } from '../../../src/nucleus/host/host.ts';
import { requestFault } from '../../../src/nucleus/host/request-rules.ts';
import { fromSnapshot, readSnapshot, toSnapshot } from '../../../src/nucleus/host/snapshot.ts';
import { State } from '../../../src/nucleus/host/state.ts';
import { NUCLEUS_LIMITS } from '../../../src/nucleus/nucleus-limits.ts';
import { playScenario } from '../../../src/nucleus/scenario/player.ts';
import { readScenario } from '../../../src/nucleus/scenario/scenario-format.ts';
import { fakeNucleus } from '../../support/fake-nucleus.ts';

const REQUEST = fromHex(`0x0124${toHex(utf8('https://a')).slice(2)}0000`);

function version(digest: number) {
  const code = fakeNucleus({
    init: (host) => void host.print('stdout', 'init\n'),
    post_ask: (host) => void (host.httpRequest(REQUEST), host.setTimer(1, 't', Uint8Array.of(9))),
    post_rest: () => undefined,
    timer_t: () => undefined,
    http_callback: () => undefined,
  });
  const instantiate = async () => {
    const started = await code.instantiate();
    Object.assign(started.instance, { digest: new Uint8Array(32).fill(digest) });
    return started;
  };
  return { ...code, instantiate };
}

const eventsOf = (host) => host.nodeKeys.seek(NO_BYTES, 'forward', 99).map(([, v]) => toHex(v));

test('the nucleus sees its own keys and the events as one sorted map', () => {
  const key = fc.oneof(
    fc.integer({ min: 0, max: 12 }).map(eventKey),
    fc.integer({ min: 0, max: 12 }).map((id) => concat([eventKey(id), Uint8Array.of(0)])),
    fc.uint8Array({ max: 1, maxLength: 9 }),
    fc.constant(new Uint8Array(8).fill(255)),
  );
  const step = fc.tuple(fc.constantFrom('event', 'event', 'put', 'del', 'range'), key, key);
  const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
    let state = new State(0);
    const model = new Map<string, string>();
    steps.forEach(([action, first, second], at) => {
      const [context, value] = [new CallContext(state, 'post'), Uint8Array.of(at)];
      const [from, to] = [toHex(first), toHex(second)];
      if (action === 'event') {
        state.logEvent(value);
        model.set(toHex(eventKey(state.events.count)), toHex(value));
      } else if (action === 'put') {
        context.storagePut(first, value);
        model.set(from, toHex(value));
      } else if (action === 'del') {
        context.storageDel(first);
        model.delete(from);
      } else {
        context.storageDelRange(first, second);
        for (const each of model.keys()) if (from <= each && each < to) model.delete(each);
      }
      if (at % 7 === 0) state = fromSnapshot(readSnapshot(toSnapshot(state)));
      const all = [...model].sort(([left], [right]) => (left < right ? -1 : 1));
      const seek = (direction) => state.seek(second, direction, 3).map((pair) => pair.map(toHex));
      expect(seek('forward')).toEqual(all.filter(([each]) => each >= to).slice(0, 3));
      expect(seek('reverse')).toEqual(
        all
          .filter(([each]) => each <= to)
          .reverse()
          .slice(0, 3),
      );
      expect(state.get(second)).toEqual(model.has(to) ? fromHex(model.get(to)) : undefined);
    });
  });
  fc.assert(property, { seed: 17, numRuns: 150 });
});

test('each kind of event is stored as a node stores it, and a get or a restart is none', async () => {
  const host = new Host();
  await host.deploy(version(1));
  await host.call('post', 'ask', Uint8Array.of(7));
  await host.call('get', 'ask', []);
  await host.advance(1);
  await host.respond({ status: 200, body: utf8('a') });
  await host.restart();
  await host.upgrade(version(2));
  expect(eventsOf(host)).toEqual([
    `0x0001000000${'01'.repeat(32)}`,
    '0x010c61736b0407',
    '0x03030000000000000004740409',
    '0x05000000000000000000c800000461',
    `0x0002000000${'02'.repeat(32)}`,
  ]);
  expect(host.storage.size).toBe(0);
  expect(host.recorded().text).toContain('{"restart":true}');
});

test('more events than the limit on keys keep every key, and little else', () => {
  const state = new State(0);
  const total = NUCLEUS_LIMITS.storageKeys + 1;
  for (let id = 1; id <= total; id += 1) state.events.append(NO_BYTES);
  for (let turn = 0; turn < 3000; turn += 1) {
    state.logEvent(new Uint8Array(4096));
    if (turn % 2 === 0 && turn < 1000) state.events.delete(eventKey(state.events.count));
  }
  state.storage.put(utf8('mine'), NO_BYTES);
  expect(state.seek(NO_BYTES, 'forward', 1)).toEqual([[eventKey(1), NO_BYTES]]);
  expect([state.events.size, state.get(eventKey(total + 3000)).length]).toEqual([
    total + 2500,
    4096,
  ]);
  expect(JSON.stringify(toSnapshot(state)).length).toBeLessThan(600_000);
});

test('a state saved with no events and no time for its requests goes on', async () => {
  const request = { id: 0, method: 'GET', uri: 'https://a', headers: {}, body: '0x' };
  const saved = { version: 1, now: 5, storage: [['0x61', '0x']], timers: [], nextRequestId: 1 };
  const host = new Host();
  await host.restore(version(1), readSnapshot({ ...saved, requests: [request] }));
  await host.call('post', 'rest', []);
  expect([host.storage.size, eventsOf(host), host.nextDue]).toEqual([
    1,
    ['0x', '0x01107265737400'],
    65,
  ]);
});

test('a recording that deploys the same code again says so', async () => {
  const host = new Host();
  await host.deploy(version(1));
  await host.upgrade(version(1));
  await host.upgrade(version(2));
  expect(JSON.parse(host.recorded().text).steps).toEqual([
    { upgrade: '$same' },
    { upgrade: '$self' },
  ]);
});

test('the code that is deployed is refused as a node would, unless the scenario means it', async () => {
  const host = new Host();
  await host.deploy(version(1));
  await expect(host.upgrade(version(1), { onlyIfChanged: true })).rejects.toThrow(
    /already deployed/,
  );
  expect(host.nodeKeys.count).toBe(1);

  const steps = [{ upgrade: '$self' }, { upgrade: '$same' }, { upgrade: 'same.wasm' }];
  const scenario = readScenario(JSON.stringify({ steps }), 's');
  const lines = [];
  for await (const { line } of playScenario(scenario, version(1), { load: () => version(1) }))
    lines.push(line);
  expect(lines).toMatchObject([
    { ok: true },
    { ok: true },
    { error: { message: expect.stringContaining('already deployed') } },
  ]);
});

test('on a real clock, a late timer fires once and sees the time that it is', async () => {
  let now = 100;
  const times = [];
  const tick = (host) => void (times.push(host.now()), host.setTimer(1, 't', NO_BYTES));
  const host = new Host({ start: now, clock: () => now, forgetful: true });
  await host.deploy(fakeNucleus({ init: tick, timer_t: tick }));
  now = 5000;
  await host.advance(0);
  expect([times, host.nextDue, host.events]).toEqual([[100, 5000], 5001, []]);
});

test('signatures verify, with one key for each tweak that never changes', () => {
  const tss = (kind, tweak, message?) => {
    const reply = new CallContext(new State(0), 'post').tss(kind, utf8(tweak), message);
    return reply[0] === 0 ? Bytes().dec(reply.slice(1)) : undefined;
  };
  const message = utf8('paid');
  const x = Buffer.from(tss(1, 'a')).toString('base64url');
  const key = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
  expect(['a', 'b'].map((tweak) => verify(null, message, key, tss(1, tweak, message)))).toEqual([
    true,
    false,
  ]);

  for (const tweak of ['a', 'b', 'c', 'd']) {
    const signature = tss(6, tweak, sha256(message));
    const recoverable = concat([signature.slice(64), signature.slice(0, 64)]);
    expect(secp256k1.recoverPublicKey(recoverable, message)).toEqual(tss(6, tweak));
  }
  expect(toHex(tss(1, 'a'))).toMatchInlineSnapshot(
    `"0x550ab28cf19220df008791487644f9d21cc4e96104c6b0168f62da832b08b18e"`,
  );
  expect([0, 2, 3, 4, 5, 7].map((kind) => tss(kind, 'a')).filter(Boolean)).toEqual([]);
});

test.each([
  ['https://a.example:8443/p/{x}?q=a|b#any thing', {}, undefined],
  ['https://me:pw@[::1]:1/é', { 'X-Key': 'é\tb' }, undefined],
  ['https://a example/', {}, /" "/],
  ['https://é.example/', {}, /"é"/],
  ['https://a/<b>', {}, /"<"/],
  ['https://a/?q="b"', {}, /percent-encoded/],
  ['https://a/\n', {}, /"\\n"/],
  ['https://a:1:2/', {}, /no valid host/],
  ['https:///a', {}, /https/],
  [`https://a/${'b'.repeat(70_000)}`, {}, /too long/],
  ['https://a', { '': 'b' }, /name of a header/],
  ['https://a', { a: 'b\r' }, /value of the header/],
])('request %#', (uri, headers, fault) => {
  const found = requestFault({ method: 'GET', uri, headers, body: NO_BYTES });
  expect(found).toEqual(fault && expect.stringMatching(fault));
});
