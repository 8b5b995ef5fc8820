import { expect, onTestFinished, test } from 'vitest';
import { LimitProblem } from '../../../src/common/problem.ts';
import { CallContext } from '../../../src/nucleus/host/call-context.ts';
import { Host } from '../../../src/nucleus/host/host.ts';
import { State } from '../../../src/nucleus/host/state.ts';
import { sourceCode } from '../../../src/nucleus/source/source.ts';
import { wasmCode } from '../../../src/nucleus/wasm/code.ts';
import { library } from '../../support/source/accepted.ts';
import { CRATE, PARSER, callByAbi, crate, recordingHost } from '../../support/source/engine.ts';
import { useToolchain } from '../../support/toolchain.ts';
import { WASM_WORKER } from '../../support/wasm.ts';

const toolchain = await useToolchain();
const NOTHING = new Uint8Array();

const compiled = (files) => sourceCode(toolchain, files, PARSER);

async function deploy(code) {
  const { instance } = await code.instantiate();
  onTestFinished(() => instance.close());
  const { host, events } = recordingHost();
  const call = (name: string, ...args) => callByAbi(instance, host, name, ...args);
  return { instance, host, events, call };
}

test('a nucleus runs with its models in a crate beside it', async () => {
  const moved = Object.entries(library).map(([path, text]) => [
    path.replace(/^catalogue/, '../catalogue'),
    text.replace('path = "catalogue"', 'path = "../catalogue"'),
  ]);
  const { instance, call, host } = await deploy(compiled(Object.fromEntries(moved)));
  const book = { id: 0, title: 'Émile', tags: ['old'] };
  expect(await call('shelve', { by: '0x0102', body: book })).toEqual({ Ok: 1 });
  expect(await call('find', 1)).toEqual({ Ok: { ...book, id: 1 } });
  expect(await call('fine', { Lost: 1 })).toMatchObject({
    message: 'ask at the desk',
    place: { file: '../catalogue/src/lib.rs' },
  });
  expect(await instance.call('__nucleus_get_find', Uint8Array.of(1), host)).toEqual({
    kind: 'bad-arguments',
  });
  expect(instance.parameterNames?.__nucleus_get_find).toEqual(['id']);
});

test("a workspace's settings hold, and a library's endpoints are exported", async () => {
  const member = (name: string, rest: string) =>
    `[package]\nname = "${name}"\nedition.workspace = true\n[dependencies]\nvrs-core-sdk.workspace = true\n${rest}`;
  const { instance, host } = await deploy(
    compiled({
      'Cargo.toml': `[workspace]
members = ["app", "extra"]
package.edition = "2024"
dependencies = { vrs-core-sdk = "0.2", extra = { path = "extra" } }
[profile.release]
overflow-checks = true`,
      'app/Cargo.toml': member('app', 'extra.workspace = true\n[lib]\ncrate-type = ["cdylib"]'),
      'app/src/lib.rs': 'pub use extra;',
      'extra/Cargo.toml': member('extra', ''),
      'extra/src/lib.rs': '#[vrs_core_sdk::get] fn less(a: u8) -> u8 { a - 1 }',
    }),
  );
  expect(instance.abi).toBeUndefined();
  expect(await instance.call('__nucleus_get_less', Uint8Array.of(0), host)).toEqual({
    kind: 'panicked',
    message: 'attempt to subtract with overflow',
    place: { file: 'extra/src/lib.rs', line: 1, column: 45 },
  });
});

const UNRULY = `#[vrs_core_sdk::nucleus] mod api {
use std::{cell::Cell, io::Write};
use vrs_core_sdk::{get, storage};
thread_local!(static COUNT: Cell<u32> = Cell::new(0));
struct Guard;
impl Drop for Guard { fn drop(&mut self) { storage::put("dropped", "").unwrap() } }
#[get] fn fail(n: u8) { let _guard = Guard; COUNT.set(COUNT.get() + 1); panic!("é {n}") }
#[get] fn count() -> u32 { COUNT.get() }
#[get] fn wrap(a: u8) -> u8 { a + 200 }
#[get] fn noisy() -> u8 { println!("a{}", 1); vrs_core_sdk::println!("b"); std::io::stdout().write_all(b"\\xff\\xfe").unwrap(); print!("c"); 5 }
#[get] fn complain() { eprintln!("d{}", 2) }
#[get] fn echo(bytes: Vec<u8>) -> Vec<u8> { bytes }
#[get] fn spin() { loop {} }
#[get] fn chatter() { let line = "x".repeat(9999); loop { vrs_core_sdk::println!("{line}") } }
fn down(n: u64) -> u64 { down(n + 1) + 1 }
#[get] fn recurse() -> u64 { down(0) }
#[get] fn hoard() { let mut all = vec![]; loop { all.push(vec![0u8; 1 << 26]) } }
#[get] fn write() { save() }
fn save() { storage::put("a", "b").unwrap() }
#[get] fn ramble() { let words = "x".repeat(9999); loop { print!("{words}") } }
#[get] fn grab() { std::hint::black_box(vec![0u8; std::hint::black_box(1 << 33)]); }
#[get] fn clock() { std::time::SystemTime::now(); }
#[get] fn thread() { std::thread::spawn(|| ()); }
#[get] fn file() -> bool { std::fs::read("Cargo.toml").is_ok() }
#[get] fn quit() { std::process::exit(0) }
#[get] fn hooked() { std::panic::set_hook(Box::new(|_| ())); panic!("lost") }
#[get] fn root(n: u32) -> u32 { (n as f64).powf(0.5).round() as u32 }
#[get] fn wait() { std::thread::park(); }
}`;

const unruly = compiled(crate(UNRULY));

test('a panic runs no destructor and keeps statics, and std prints apart from the SDK', async () => {
  const { instance, host, call, events } = await deploy(unruly);
  for (const n of [1, 2, 3]) {
    const place = { file: 'src/lib.rs', line: 7, column: 73 };
    expect(await call('fail', n)).toEqual({ kind: 'panicked', message: `é ${n}`, place });
  }
  expect(await call('count')).toBe(3);
  expect(await call('wrap', 100)).toBe(44);
  expect(await call('noisy')).toBe(5);
  await call('complain');
  expect(events.map((event) => event.slice(1))).toEqual([
    ['std', 'a1\n'],
    ['stdout', 'b\n'],
    ['std', '\ufffd\ufffdc'],
    ['std', 'd2\n'],
  ]);
  const large = Buffer.concat([Buffer.of(2, 0, 0x10, 0), Buffer.alloc(1 << 18, '0123456')]);
  expect(large.equals((await instance.call('__nucleus_get_echo', large, host)).bytes)).toBe(true);

  const full = () => {
    throw new LimitProblem('Storage is full.', '');
  };
  const death = {
    kind: 'died',
    cause: 'limit',
    message: 'Storage is full. It was at src/lib.rs, line 19.',
    place: { file: 'src/lib.rs', line: 19, column: 1 },
  };
  expect(
    await instance.call('__nucleus_get_write', NOTHING, { ...host, storagePut: full }),
  ).toEqual(death);
  expect(await call('count')).toEqual(death);
});

test('what a node lacks is a panic or an error here too', async () => {
  const { call } = await deploy(unruly);
  const panic = (message: RegExp, line: number) => ({
    kind: 'panicked',
    message: expect.stringMatching(message),
    place: { file: 'src/lib.rs', line },
  });
  expect(await call('clock')).toMatchObject(panic(/use `timer::now\(\)`/, 22));
  expect(await call('thread')).toMatchObject(panic(/cannot start a thread/, 23));
  expect(await call('file')).toBe(false);
  expect(await call('quit')).toMatchObject(panic(/process::exit/, 25));
  expect(await call('root', 144)).toBe(12);
  const fresh = await deploy(unruly);
  expect(await fresh.call('hooked')).toMatchObject(panic(/own panic hook/, 26));
});

test('the built file is the same each time, and keeps its messages, lines and names', async () => {
  const { wasm, fileName } = await unruly.build();
  expect(fileName).toBe(`${CRATE}.wasm`);
  expect(Buffer.from(wasm).equals((await compiled(crate(UNRULY)).build()).wasm)).toBe(true);
  const { instance, call, host } = await deploy(wasmCode(wasm, WASM_WORKER));
  expect(instance.parameterNames?.__nucleus_get_fail).toEqual(['n']);
  expect(await call('fail', 4)).toMatchObject({ message: 'é 4', place: { line: 7 } });
  expect(await instance.call('__nucleus_get_recurse', NOTHING, host)).toMatchObject({
    message: expect.stringMatching(/^Stack overflow.* line 15\.$/),
  });
});

test('statics last through many panics', async () => {
  const { instance, host } = await deploy(
    compiled(
      crate(`static SEEN: std::sync::Mutex<u8> = std::sync::Mutex::new(0);
#[vrs_core_sdk::post] fn bump() { let n = { let mut n = SEEN.lock().unwrap(); *n += 1; *n }; panic!("{n}") }`),
    ),
  );
  for (let n = 1; n <= 40; n += 1) {
    expect(await instance.call('__nucleus_post_bump', NOTHING, host)).toMatchObject({
      message: `${n}`,
    });
  }
});

test.for([
  [
    'spin',
    { limit: 'time', place: { line: 13 }, message: expect.stringContaining('2 seconds') },
    2,
  ],
  ['chatter', { message: expect.stringMatching(/output limit.* line 14\.$/) }],
  ['ramble', { message: expect.stringMatching(/output limit.* line 20\.$/) }],
  ['wait', { limit: 'deadlock', place: { line: 28 } }],
  ['recurse', { limit: 'stack', place: { line: 15 } }],
  ['hoard', { limit: 'memory', place: { line: 17 } }],
  ['grab', { limit: 'memory', message: expect.stringMatching(/256 MiB.* line 21\.$/) }],
])('%s ends at a limit', async ([name, expected, seconds]) => {
  const { instance } = await deploy(unruly);
  const host = new CallContext(new State(0), true);
  const outcome = await instance.call(`__nucleus_get_${name}`, NOTHING, host, { seconds });
  expect(outcome).toMatchObject({ kind: 'died', cause: 'limit', ...expected });
});

test('args are encoded for an endpoint outside #[nucleus], where the source gives the types', async () => {
  const host = new Host({ seconds: 150 });
  onTestFinished(() => host.close());
  await host.deploy(
    compiled(
      crate(`use vrs_core_sdk::{codec::{self, Decode, Encode}, get};
type Id = u16;
#[derive(Encode, Decode)] enum Role { Guest, Member { since: u8 } }
#[derive(Encode, Decode)] struct User { id: Id, name: String, role: Role }
struct ByHand;
impl Decode for ByHand { fn decode<I: codec::Input>(_: &mut I) -> Result<Self, codec::Error> { Ok(ByHand) } }
#[get] fn echo(user: User, times: Option<u8>) -> (User, Option<u8>) { (user, times) }
#[get] fn odd(_value: ByHand) {}`),
    ),
  );
  const user = { id: 258, name: 'A', role: { Member: { since: 7 } } };
  expect([...(await host.call('get', 'echo', [user, 9])).bytes]).toEqual([2, 1, 4, 65, 1, 7, 1, 9]);
  expect((await host.call('get', 'echo', [{ ...user, id: -1 }, 9])).error.message).toMatch(
    /user\.id/,
  );
  expect((await host.call('get', 'odd', [1])).error.message).toMatch(/ByHand .* give the payload/);
});

test('Stop ends a deploy and a call', async () => {
  const code = sourceCode(toolchain, crate(UNRULY), PARSER);
  const early = new AbortController();
  const deploying = code.instantiate({ signal: early.signal });
  early.abort(new Error('Stop'));
  await expect(deploying).rejects.toThrow('Stop');

  const { instance, host } = await deploy(unruly);
  const outcome = await instance.call('__nucleus_get_spin', NOTHING, host, {
    signal: AbortSignal.timeout(50),
  });
  expect(outcome).toMatchObject({ kind: 'died', cause: 'stopped' });
});
