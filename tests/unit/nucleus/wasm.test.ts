import { afterEach, expect, test } from 'vitest';
import { toHex, utf8 } from '../../../src/nucleus/bytes.ts';
import { Host } from '../../../src/nucleus/host/host.ts';
import { NUCLEUS_LIMITS } from '../../../src/nucleus/nucleus-limits.ts';
import { wasmCode } from '../../../src/nucleus/wasm/code.ts';
import { prepare } from '../../../src/nucleus/wasm/prepare-module.ts';
import { damagedBytes, survives } from '../../support/damage.ts';
import { BUFFER, WASM_WORKER, assemble, op } from '../../support/wasm.ts';

const put = [op.i32(0, 1), op.payload, op.i32(BUFFER), op.call(0), op.drop];
const getFrom = (offset: number) => [op.i32(0, 1, BUFFER, offset), op.call(1), op.drop];

const MODULE = assemble({
  imports: { 'env.storage_put': 5, 'env.storage_get': 4 },
  functions: {
    __nucleus_post_recurse: [op.payload, op.call(2)],
    __nucleus_post_overflow: [op.frame(1000), op.payload, op.call(3)],
    __nucleus_post_put: [...put, op.returnUnit],
    __nucleus_get_second_piece: [...getFrom(0), ...getFrom(65_536), op.returnBuffer],
    __nucleus_post_put_and_trap: [...put, op.trap],
    __nucleus_post_put_often: [
      ...Array.from({ length: 40 }, (_, at) => [op.i32(0, at + 2), ...put.slice(1)]).flat(),
      op.returnUnit,
    ],
    __nucleus_post_put_and_get: [...put, ...getFrom(0), op.returnBuffer],
    __nucleus_get_put: [...put, op.returnBuffer],
    __nucleus_post_astray: [op.i32(-8)],
    __nucleus_post_picky: [op.returnNone],
    __nucleus_post_panic: [op.frame(30_000), op.trap],
    __nucleus_post_wild: [op.i32(-8, 16, BUFFER, 0), op.call(1)],
    __nucleus_post_spin: [...put, op.forever(), op.returnUnit],
    __nucleus_post_hoard: [
      op.forever(op.i32(100), op.grow, op.i32(-1), op.equal, op.trapIfTrue),
      op.returnUnit,
    ],
  },
});

const host = new Host({ seconds: 150 });
const deploy = (wasm = MODULE) => host.deploy(wasmCode(wasm, WASM_WORKER, 'n.wasm'));
const post = (name: string, options?) => host.call('post', name, [], options);
afterEach(() => host.close());

test('a value larger than the buffer comes in pieces', async () => {
  await deploy();
  // The reply starts with two tags and a length of four bytes.
  await host.call('post', 'put', utf8(`${'x'.repeat(65_530)}tail`));
  expect(toHex((await host.call('get', 'second_piece', [])).bytes)).toBe(toHex(utf8('tail')));
});

test('a write that does not wait for the host is as good as one that does', async () => {
  await deploy();
  // `Ok(Some(…))` of two bytes, of which the module returns the first four.
  expect(toHex((await host.call('post', 'put_and_get', utf8('ab'))).bytes)).toBe('0x00010861');
  await host.call('post', 'put_and_trap', utf8('kept'));
  expect(host.storage.get(Uint8Array.of(0))).toEqual(utf8('kept'));
  expect(toHex((await host.call('get', 'put', utf8('no'))).bytes)).toMatch(/^0x0101/);
  await host.call('post', 'put_often', utf8('x'.repeat(100)));
  expect(host.storage.size).toBe(41);

  await deploy();
  await host.call('post', 'put', new Uint8Array(NUCLEUS_LIMITS.storageBytes - 10));
  const { error } = await host.call('post', 'put_often', new Uint8Array(1));
  expect(error).toMatchObject({
    limit: 'memory',
    message: expect.stringMatching(/^Storage is full/),
  });
  expect(host.storage.size).toBe(3);
});

test('errors have their codes, and panics do not use up the stack', async () => {
  await deploy();
  expect((await post('picky')).error.code).toBe(-32077);
  expect((await post('astray')).error.message).toMatch(/result of astray lies outside/);
  expect((await post('wild')).error.message).toMatch(/address outside its memory/);
  for (let turn = 0; turn < 5; turn += 1) {
    expect((await post('panic')).error).toEqual({
      code: -32076,
      message: expect.stringMatching(/does not say why/),
    });
  }
  await deploy(assemble({ functions: { __nucleus_post_f: [op.returnUnit] }, exportMemory: false }));
  expect((await post('f')).error.code).toBe(-32071);
});

test.each([
  ['recurse', {}, 'stack', /^Stack overflow/],
  ['overflow', {}, 'stack', /^Stack overflow/],
  ['hoard', {}, 'memory', /out of memory: the limit is 256 MiB/],
  ['spin', { seconds: 0.3 }, 'time', /time limit of 0.3 seconds/],
])('%s ends at a limit, and the next call works', async (name, options, limit, message) => {
  await deploy();
  expect((await post(name, options)).error).toMatchObject({
    limit,
    message: expect.stringMatching(message),
  });
  expect((await post('put')).error).toBeUndefined();
});

test('Stop ends a call, and keeps its writes', async () => {
  await deploy();
  const spinning = post('spin');
  await expect.poll(() => host.storage.size, { timeout: 100_000 }).toBe(1);
  host.stop();
  expect((await spinning).error.cause).toBe('stopped');
  expect((await post('picky')).error.code).toBe(-32077);
});

const entry = { __nucleus_get_f: [op.returnUnit] };

test.each(
  [
    [/n.wasm is not a WebAssembly module/, utf8('fn main() {}')],
    [/damaged WebAssembly module/, MODULE.slice(0, 40)],
    [/not a nucleus/, assemble({ functions: { main: [op.returnUnit] } })],
    [
      /import that the host lacks: wasi.fd_write, env.toString/,
      assemble({ imports: { 'wasi.fd_write': 4, 'env.toString': 0 }, functions: entry }),
    ],
    [/memory limit of 256 MiB/, assemble({ functions: entry, pages: 5000 })],
    [/size limit of 16 MiB/, new Uint8Array(2 ** 24 + 1)],
    [/could not be started/, assemble({ functions: { __nucleus_abi: [op.trap] } })],
    [/ABI of this nucleus is damaged/, assemble({ functions: { __nucleus_abi: [op.returnUnit] } })],
  ].map(([message, wasm]) => ({ message, wasm })),
)('a file is refused: $message', async ({ message, wasm }) => {
  await expect(deploy(wasm)).rejects.toThrow(message);
});

test('a damaged module is refused or prepared', async () => {
  const { accepted, refused } = await survives(
    damagedBytes(MODULE),
    (wasm) => prepare(wasm, 'n.wasm'),
    300,
  );
  expect(Math.min(accepted, refused)).toBeGreaterThan(5);
});
