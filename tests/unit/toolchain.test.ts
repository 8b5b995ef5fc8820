import { describe, expect, test } from 'vitest';
import { program as oldProgram, useToolchain } from '../support/toolchain.ts';

const toolchain = await useToolchain({ prestart: true });
/** The spare process serves only this edition. */
const program = (source: string, others = {}) => ({
  ...oldProgram(source, others),
  edition: '2024',
});
const main = (body: string) => program(`fn main() {\n${body}\n}\n`);
const exited = (status: number) => ({ kind: 'exited', status });

async function expectNextRunWorks() {
  expect((await toolchain.run(main('println!("{}", 6 * 7);'))).stdout).toBe('42\n');
}

describe('running', () => {
  test('keeps stdout, stderr and the exit status apart', async () => {
    const result = await toolchain.run(
      main('println!("héllo"); eprint!("memory allocation of time"); std::process::exit(3);'),
    );
    expect(result).toEqual({
      ending: exited(3),
      diagnostics: [],
      stdout: 'héllo\n',
      stderr: 'memory allocation of time',
    });
  });

  test('finds file modules, and reads stdin', async () => {
    const crate = program('mod bank;\nfn main() { bank::open(); }', {
      'src/bank.rs':
        'pub fn open() { for l in std::io::stdin().lines() { println!("<{}>", l.unwrap()); } }',
    });
    expect((await toolchain.run(crate, { stdin: 'a\nb\n' })).stdout).toBe('<a>\n<b>\n');
  });

  test('streams output before the program has its input', async () => {
    const running = toolchain.start(
      main(
        'println!("name?"); let mut s = String::new(); std::io::stdin().read_line(&mut s).unwrap(); std::process::exit(s.len() as i32);',
      ),
      { stdin: { open: true }, onStdout: () => running.write('Ada\n') },
    );
    expect((await running.done).ending).toEqual(exited(4));
  });

  test('runs threads, sleeps and writes files', async () => {
    const result = await toolchain.run(
      main(`let start = std::time::Instant::now();
        std::thread::spawn(|| std::thread::sleep(std::time::Duration::from_millis(50))).join().unwrap();
        std::fs::write("note.txt", "kept").unwrap();
        println!("{} {}", start.elapsed().as_millis() >= 50, std::fs::read_to_string("note.txt").unwrap());`),
    );
    expect(result.stdout).toBe('true kept\n');
    const next = await toolchain.run(main('println!("{}", std::fs::read("note.txt").is_ok());'));
    expect(next.stdout).toBe('false\n');
  });

  test('unwinds a panic, with overflow checks on', async () => {
    const result = await toolchain.run(
      main(`struct Guard; impl Drop for Guard { fn drop(&mut self) { println!("dropped"); } }
        let _guard = Guard; let n: u8 = "255".parse().unwrap(); println!("{}", n + 1);`),
    );
    expect(result).toMatchObject({ ending: exited(101), stdout: 'dropped\n' });
    expect(result.stderr).toMatch(/src\/main.rs:3:\d+:\nattempt to add with overflow/);
  });

  test('runs #[test] functions', async () => {
    const crate = program('#[test] fn good() {} #[test] fn bad() { assert_eq!(1, 2); }');
    const all = await toolchain.run(crate, { test: true });
    expect(all.stdout).toContain('1 passed; 1 failed');
    expect(all.ending).toEqual(exited(101));
  });

  test('reports undefined behaviour in checked mode', async () => {
    const crate = main('let b: bool = unsafe { std::mem::transmute(3u8) };\nlet _c = b;');
    expect((await toolchain.run(crate, { checked: true })).ending).toMatchObject({
      cause: 'undefined-behaviour',
      place: { file: 'src/main.rs', line: 2 },
    });
  });

  test('links a library that it built', async () => {
    const { library } = await toolchain.buildLibrary({
      name: 'fees',
      root: 'fees/lib.rs',
      files: { 'fees/lib.rs': 'pub fn flat() -> u32 { 7 }' },
    });
    const crate = { ...main('print!("{}", costs::flat());'), externs: { costs: library! } };
    expect((await toolchain.run(crate)).stdout).toBe('7');
  });
});

describe('diagnostics', () => {
  test('count columns and offsets as an editor does', async () => {
    const source = 'fn main() {\n    let _ = "é🦀"; let _n: u8 = "x";\n}';
    const { ending, diagnostics } = await toolchain.check(program(source));
    expect(ending.kind).toBe('compile-error');
    const span = diagnostics[0]!.spans.find(({ primary }) => primary)!;
    expect(diagnostics.map(({ code }) => code)).toEqual(['E0308']);
    expect(span).toMatchObject({ file: 'src/main.rs', line: 2, column: 32 });
    expect(source.slice(span.start, span.end)).toBe('"x"');
  });

  test('of a denied lint keep the program from running', async () => {
    const crate = program('#![deny(unused)]\nfn main() { let x = 1; print!("ran"); }');
    expect(await toolchain.run(crate)).toMatchObject({
      ending: { kind: 'compile-error' },
      stdout: '',
    });
  });

  test('refuse unstable features', async () => {
    const result = await toolchain.run(program('#![feature(never_type)]\nfn main() {}'));
    expect(result.diagnostics[0]?.code).toBe('E0554');
  });

  test.each([
    ['a missing import', 'fn main() { let _m: HashMap<u8, u8> = HashMap::new(); }'],
    ['a missing trait', 'fn main() { std::io::stdout().flush().unwrap(); }'],
    ['no main', 'fn other() {}'],
    ['a stray statement', 'let x = 1;\nfn main() {}'],
    ['an open brace', 'fn main() {'],
    ['a warning', 'fn unused() {}\nfn main() { let x = 1; }'],
    ['an inner attribute', '#![deny(unused)]\nfn main() { let x = 1; }'],
    ['a shadowed glob', 'use std::fmt::*; struct Error; use self::Error as E; fn main() { E; }'],
  ])('are the same from a pre-started compiler: %s', async (_, source) => {
    await toolchain.load();
    const warm = await toolchain.run(program(source));
    expect(warm).toEqual(await toolchain.run(program(source), { stdin: '\n' }));
    expect(warm.diagnostics).not.toEqual([]);
  });
});

describe('runaway programs', () => {
  test.each([
    ['time', 'let mut n = 0u8;\nloop { n ^= 1; let _ = n; }', { seconds: 8 }, 3],
    ['stack', 'fn f(n: u64) -> u64 { f(n + 1) + 1 }\nf(0);', {}, 2],
    ['memory', 'let mut v = Vec::new(); loop { v.push(vec![1u8; 1 << 24]); }', {}, undefined],
    ['memory', 'let mut v = vec![]; loop { v.push(vec![0u8; 1 << 20]); }', {}, undefined],
    ['memory', 'let _v: Vec<u8> = Vec::with_capacity(1 << 40);', {}, undefined],
    ['output', 'let s = "x\\n".repeat(50_000); loop { print!("{s}"); }', {}, undefined],
    ['deadlock', 'let (_t, r) = std::sync::mpsc::channel::<u8>();\nr.recv().unwrap();', {}, 3],
  ])('end at the %s limit', async (cause, body, options, line) => {
    const { ending, stderr } = await toolchain.run(main(body), options);
    expect(ending).toMatchObject({ kind: 'limit', cause, ...(line && { place: { line } }) });
    expect(stderr).toBe('');
    await expectNextRunWorks();
  });

  test.each([
    ['let mut v = Vec::new(); loop { v.push(1); }', true],
    ['let mut s = String::new(); for _ in 0.. { s.push_str("ab"); }', true],
    ['let mut m = std::collections::HashMap::new(); for n in 0.. { m.insert(n, n); }', true],
    ['for n in 0.. { let _ = format!("{n} and {n}"); }', false],
  ])('running out of time in `%s` speaks of memory: %s', async (body, speaks) => {
    const { ending } = await toolchain.run(main(body), { seconds: 8 });
    expect(ending.cause).toBe('time');
    expect(ending.message.includes('the memory limit of 512 MiB')).toBe(speaks);
  });

  test.each([
    ['loop { print!("no newline"); }', true],
    ['print!("{}", "x\\n".repeat(300)); loop {}', false],
  ])('running out of time in `%s` speaks of output: %s', async (body, speaks) => {
    const { ending } = await toolchain.run(main(body), { seconds: 6 });
    expect(ending.cause).toBe('time');
    expect(ending.message.includes('It was still printing')).toBe(speaks);
  });

  test('a compile that never ends is ended', async () => {
    const source = '#![allow(long_running_const_eval)]\nconst N: u8 = loop {};\nfn main() { N; }';
    const { ending } = await toolchain.run(program(source), { seconds: 2 });
    expect(ending).toMatchObject({ cause: 'time', message: expect.stringContaining('Compiling') });
    await expectNextRunWorks();
  });

  test('a sleep that the interpreter cannot count is named', async () => {
    const { ending } = await toolchain.run(main('std::thread::sleep(std::time::Duration::MAX);'));
    expect(ending).toMatchObject({ kind: 'fault', message: expect.stringContaining('sleep') });
  });

  test('a macro that grows without end is blamed for the memory it takes', async () => {
    const { ending } = await toolchain.run(
      main('macro_rules! m { ($($t:tt)*) => { m!($($t)* $($t)*) } } m!(a);'),
    );
    expect(ending).toMatchObject({ cause: 'memory', message: expect.stringContaining('a macro') });
  });

  test.each([
    ['a busy loop', 'println!("go"); loop {}'],
    ['a sleep', 'println!("go"); std::thread::sleep(std::time::Duration::from_secs(999));'],
  ])('a signal stops %s', async (_, body) => {
    const stopper = new AbortController();
    const options = { signal: stopper.signal, onStdout: () => stopper.abort() };
    expect((await toolchain.run(main(body), options)).ending).toEqual({ kind: 'stopped' });
    await expectNextRunWorks();
  });

  test.each([
    ['stdin()', 'std::io::stdin().lines().next();'],
    ['/dev/stdin', 'std::fs::read("/dev/stdin").unwrap();'],
  ])('waiting for input from %s is not a runaway', async (_, body) => {
    const running = toolchain.start(main(`eprint!("name? "); ${body}`), {
      stdin: { open: true },
      seconds: 6,
      onStderr: (text) => (stderr += text),
      onCompiled: () => setTimeout(() => (running.write('late\n'), running.closeInput()), 7000),
    });
    let stderr = '';
    expect((await running.done).ending).toEqual(exited(0));
    expect(stderr).toBe('name? ');
  });

  test.each([
    [
      'sleeps after its input',
      'stdin().lines().next(); sleep(Duration::from_secs(999));',
      'slept for 12 seconds',
    ],
    ['reads input that never ends', 'for _ in stdin().lines() {}', 'The program passed'],
  ])('a program that %s is a runaway', async (_, body, words) => {
    const imports = 'use std::{io::stdin, thread::sleep, time::Duration};';
    const running = toolchain.start(main(`${imports} ${body}`), {
      stdin: { open: true },
      seconds: 3,
      onReading: (now) => now && running.write('y\n'.repeat(100)),
    });
    expect((await running.done).ending).toMatchObject({
      cause: 'time',
      message: expect.stringContaining(words),
    });
  });

  test.each([
    ['too large', `//${'x'.repeat(1 << 20)}\n`, 'source size limit of 1 MiB'],
    ['nested too deeply', `${'('.repeat(5000)}1${')'.repeat(5000)};`, 'nesting limit'],
    ['chained too deeply', `let _ = ${'!'.repeat(50_000)}true;`, 'nesting limit'],
  ])('source that is %s is refused', async (_, body, words) => {
    const { ending } = await toolchain.run(main(body));
    expect(ending).toMatchObject({ cause: 'source', message: expect.stringContaining(words) });
    await expectNextRunWorks();
  });
});
