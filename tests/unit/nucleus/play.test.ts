import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { nucleusManifest } from '../../../src/cargo/default-manifest.ts';
import { assemble, op } from '../../support/wasm.ts';

const FILES = {
  'n.wasm': assemble({
    functions: {
      __nucleus_post_ok: [op.returnUnit],
      __nucleus_post_spin: [op.forever(), op.returnUnit],
    },
  }),
  'text.wasm': 'not a module',
  'broken.rs': '#[vrs_core_sdk::get]\npub fn fee() -> u8 { "three" }\n',
  'shop/Cargo.toml': `${nucleusManifest('shop')}models = { path = "../models" }\n`,
  'shop/src/lib.rs':
    '#[vrs_core_sdk::get]\npub fn fee() -> u8 { vrs_core_sdk::println!("asked"); models::FEE }\n',
  'models/Cargo.toml': '[package]\nname = "models"\nedition = "2021"\n',
  'models/src/lib.rs': 'pub const FEE: u8 = 3;\n',
  'checks/v2.rs': 'mod fees;\n',
  'checks/fees.rs': '#[vrs_core_sdk::get]\npub fn fee() -> u8 { 4 }\n',
};

const folder = mkdtempSync(join(tmpdir(), 'play-'));
afterAll(() => rmSync(folder, { recursive: true }));
for (const [path, contents] of Object.entries(FILES)) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), contents);
}

const cli = (...args: string[]) =>
  spawnSync(process.execPath, [resolve('src/cli/main.ts'), ...args], {
    cwd: folder,
    encoding: 'utf8',
  });

function play(nucleus: string, steps: unknown[], seconds = 150) {
  writeFileSync(join(folder, 'checks/s.json'), JSON.stringify({ steps }));
  return cli('play', nucleus, 'checks/s.json', `--time-limit=${seconds}`);
}

test("a crate's folder is played, and upgraded to a file beside the scenario", () => {
  const steps = [{ get: 'fee' }, { upgrade: 'v2.rs' }, { get: 'fee' }, { advance: 4 }];
  expect(play('shop', steps)).toMatchObject({
    status: 0,
    stdout: '{"hex":"0x03"}\n{"ok":true}\n{"hex":"0x04"}\n{"now":1700000004,"fired":[]}\n',
    stderr: 'asked\n',
  });
});

test('build writes a .wasm that plays as its source does, and refuses a name that is not one', () => {
  expect(cli('build', 'shop', '--time-limit=150')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Wrote shop\.wasm /),
  });
  expect(play('shop.wasm', [{ get: 'fee' }])).toMatchObject({
    status: 0,
    stdout: '{"hex":"0x03"}\n',
    stderr: 'asked\n',
  });
  expect(cli('build', 'broken.rs', '--out', 'broken.rs')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('ends in .wasm'),
  });
  expect(cli('build', 'broken.rs', '--out', 'broken.wasm', '--time-limit=150')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('broken.rs:2:22'),
  });
  expect(existsSync(join(folder, 'broken.wasm'))).toBe(false);
});

test('a compile error names the file as it was given, and exits with 1', () => {
  expect(play('broken.rs', [{ get: 'fee' }])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('broken.rs:2:22'),
  });
});

test("a step's error is a result, and a failed expectation exits with 1", () => {
  expect(play('n.wasm', [{ get: 'no' }, { post: 'ok' }])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\{"error":\{"code":-32070,.*\n\{"hex":"0x"\}\n$/),
  });
  expect(
    play('n.wasm', [{ post: 'ok', expect: { hex: '0x01' }, why: 'Return one.' }]),
  ).toMatchObject({
    status: 1,
    stderr: 'checks/s.json: steps[0]: ok()\n  expected: 0x01\n  but got:  0x\n  Return one.\n',
  });
});

test('a limit exits with 124', () => {
  expect(play('n.wasm', [{ post: 'spin' }], 2)).toMatchObject({
    status: 124,
    stderr: expect.stringMatching(/time limit of 2 seconds/),
  });
});

test.each([
  ['missing.wasm', [], 'Cannot read missing.wasm'],
  ['text.wasm', [], 'text.wasm is not a WebAssembly module'],
  ['n.wasm', [{ advance: 'soon' }], 'checks/s.json: steps[0].advance'],
  ['n.wasm', [{ post: 'ok' }, { upgrade: 'gone.wasm' }], 'gone.wasm: there is no such file'],
])('unreadable input exits with 2: %s %j', (nucleus, steps, message) => {
  expect(play(nucleus, steps)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
