// What a program finds around it, and what it may do without meeting a limit.
import { describe, expect, test } from 'vitest';
import { program, useToolchain } from '../support/toolchain.ts';

const toolchain = await useToolchain({ prestart: true });
const main = (body: string, others = {}) => program(`fn main() {\n${body}\n}\n`, others);
const exited = (status: number) => ({ kind: 'exited', status });
const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

describe.each([
  ['interpreted', {}],
  ['checked', { checked: true }],
  ['compiled', { compiled: true }],
])('%s', (_, mode) => {
  const run = (crate, options = {}) => toolchain.run(crate, { ...mode, ...options });

  test("arguments follow the program's name", async () => {
    const crate = main(
      'print!("{:?} {:?}", std::env::args().collect::<Vec<_>>(), std::env::var("0").ok());',
    );
    expect((await run(crate)).stdout).toBe('["main"] None');
    const given = await run({ ...crate, name: 'grep' }, { args: ['-i', '', 'a=é b'] });
    expect(given.stdout).toBe('["grep", "-i", "", "a=é b"] None');
  });

  test('reads its files from its folder, and hands back those that it changed', async () => {
    const crate = {
      ...main(
        `use std::fs;
        print!("{} {:?} {:?} {}", fs::read_to_string("in.txt").unwrap(), fs::read("../raw").unwrap(), include_bytes!("../raw"), env!("WHO"));
        fs::create_dir("out").unwrap();
        fs::write("out/new.txt", "new").unwrap();
        fs::write("same.txt", "same").unwrap();
        fs::write("in.txt", "HELLO").unwrap();
        std::process::exit(200);`,
        { 'app/in.txt': 'hello', 'app/same.txt': 'same' },
      ),
      data: { raw: Uint8Array.of(0, 255) },
      env: { WHO: 'a=b' },
    };
    const { stdout, written, ending } = await run(crate, { folder: 'app' });
    expect({ stdout, ending }).toEqual({
      stdout: 'hello [0, 255] [0, 255] a=b',
      ending: exited(200),
    });
    expect(
      Object.entries(written!)
        .map(([path, bytes]) => `${path} ${text(bytes)}`)
        .sort(),
    ).toEqual(['app/in.txt HELLO', 'app/out/new.txt new']);
  });

  test('a panic advises no backtrace, and ends with 101 when one is asked for', async () => {
    const plain = await run(main('panic!("oh no");'));
    expect(plain.stderr).toBe("thread 'main' panicked at src/main.rs:2:1:\noh no\n");
    const asked = await run(main('std::env::set_var("RUST_BACKTRACE", "1"); panic!("oh no");'));
    expect(asked.ending).toEqual(exited(101));
    expect(asked.stderr).toMatch(/oh no\n$/);
  });
});

test('a panic inside a panic aborts', async () => {
  const crate = main(
    'struct D; impl Drop for D { fn drop(&mut self) { panic!() } } let _d = D; panic!();',
  );
  expect((await toolchain.run(crate)).ending).toMatchObject({ cause: 'abort' });
});

test('the test harness takes a filter, and advises no backtrace', async () => {
  const crate = program('#[test] fn good() {} #[test] fn bad() { panic!(); }');
  const { stdout } = await toolchain.run(crate, { test: true, args: ['bad'] });
  expect(stdout).toContain('0 passed; 1 failed; 0 ignored; 0 measured; 1 filtered out');
  expect(stdout).not.toContain('RUST_BACKTRACE');
});

describe.each([
  ['interpreted', {}],
  ['compiled', { compiled: true }],
])('limits, %s', (_, mode) => {
  const run = (crate, options = {}) => toolchain.run(crate, { ...mode, ...options });

  test('long output that ends is no runaway', async () => {
    const crate = main('print!("{}", "x\\n".repeat(9000));');
    expect(await run(crate)).toMatchObject({ ending: exited(0), stdout: 'x\n'.repeat(9000) });
    expect((await run(crate, { outputBytes: 1024 })).ending).toMatchObject({
      cause: 'output',
      message: expect.stringContaining('the output limit of 1 KiB'),
    });
  });

  test('sleeping is not running', async () => {
    const crate = main(
      'for n in (1..=5).rev() { print!("{n}"); std::thread::sleep(std::time::Duration::from_secs(1)); }',
    );
    expect(await run(crate, { seconds: 4 })).toMatchObject({ ending: exited(0), stdout: '54321' });
  });

  test("a slow reader of the output does not use up the program's time", async () => {
    const block = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
    const crate = main(
      'for n in 0..3 { println!("{n}"); std::thread::sleep(std::time::Duration::from_millis(10)); }',
    );
    expect((await run(crate, { seconds: 4, onStdout: block })).ending).toEqual(exited(0));
  });

  test('reading on after the end of the input is named', async () => {
    const crate = main(
      'loop { let mut line = String::new(); std::io::stdin().read_line(&mut line).unwrap(); if line.trim().parse::<u32>().is_ok() { break; } }',
    );
    expect((await run(crate, { seconds: 4 })).ending).toMatchObject({
      kind: 'limit',
      message: expect.stringContaining('It kept reading after its input ended'),
    });
  });

  test('writing too many files is refused', async () => {
    const crate = main('for n in 0..1001 { std::fs::write(n.to_string(), "").unwrap(); }');
    expect((await run(crate)).ending).toMatchObject({
      message: expect.stringContaining('1,000 files'),
    });
  });
});
