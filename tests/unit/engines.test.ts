// Compiled code, and the choice between it and the interpreter.
import { describe, expect, test } from 'vitest';
import { startOnEngine } from '../../src/build/engines/choose.ts';
import { gatherOutput } from '../../src/toolchain/gather-output.ts';
import { program, useToolchain } from '../support/toolchain.ts';

const toolchain = await useToolchain();
const main = (body: string) => program(`fn main() {\n${body}\n}\n`);
const exited = (status: number) => ({ kind: 'exited', status });
const run = (crate, options = {}) =>
  gatherOutput((all) => startOnEngine(toolchain, crate, all), options);
const compiled = (crate, options = {}) => run(crate, { engine: 'compiled', ...options });

/** Hours of work for the interpreter. */
const HEAVY = 'let mut sum = 0u64; for n in 0..30_000_000u64 { sum += n % 7; } println!("{sum}");';
const HEAVY_SUM = '89999995\n';
const GUARD =
  'struct Guard; impl Drop for Guard { fn drop(&mut self) { println!("dropped"); } } let _guard = Guard;';

describe('both engines give the same', () => {
  test.each([
    [
      'files and their errors',
      `use std::{fs, io::{Read, Seek, SeekFrom, Write}};
      fs::create_dir_all("a/b").unwrap();
      fs::write("a/one", "hello").unwrap();
      write!(fs::OpenOptions::new().append(true).open("a/one").unwrap(), " there").unwrap();
      let mut file = fs::File::open("a/../a/one").unwrap();
      file.seek(SeekFrom::End(-5)).unwrap();
      let mut text = String::new();
      file.read_to_string(&mut text).unwrap();
      fs::rename("a/one", "a/two").unwrap();
      let mut names: Vec<_> = fs::read_dir("a").unwrap().map(|e| e.unwrap()).map(|e| (e.file_name(), e.file_type().unwrap().is_dir())).collect();
      names.sort();
      println!("{text} {names:?} {} {}", fs::metadata("a/two").unwrap().len(), std::path::Path::new("a/one").exists());
      println!("{:?}\\n{}", fs::read("nowhere"), fs::create_dir("a").unwrap_err());
      fs::remove_dir("a/b").unwrap();`,
      'message: "No such file or directory"',
    ],
    [
      'statics, thread-locals and the environment',
      `use std::sync::{atomic::*, Mutex, OnceLock, mpsc};
      struct Last; impl Drop for Last { fn drop(&mut self) { println!("last"); } }
      thread_local!(static LAST: Last = Last);
      static COUNT: AtomicU16 = AtomicU16::new(65535);
      static NAMES: Mutex<Vec<&str>> = Mutex::new(vec![]);
      static ONCE: OnceLock<String> = OnceLock::new();
      LAST.with(|_| NAMES.lock().unwrap().push("a"));
      let order = Ordering::SeqCst;
      println!("{:?}", (COUNT.fetch_add(2, order), COUNT.compare_exchange(5, 6, order, order), COUNT.fetch_max(9, order), COUNT.swap(3, order)));
      unsafe { std::env::set_var("A", "b=c") };
      let (_sender, receiver) = mpsc::channel::<u8>();
      println!("{NAMES:?} {} {:?} {:?}", ONCE.get_or_init(|| "x".repeat(3)), std::env::var("A"), receiver.recv_timeout(std::time::Duration::from_millis(5)));`,
      'Ok("b=c") Err(Timeout)\nlast\n',
    ],
    [
      'blocks of every size and alignment',
      `use std::alloc::*;
      let mut blocks = vec![];
      for (n, size) in [1, 16, 17, 256, 257, 5000, 16384, 16385, 70_000, 3_000_000].into_iter().enumerate() { for align in [1, 64, 8192] { unsafe {
        let layout = Layout::from_size_align(size, align).unwrap();
        let block = if n % 2 == 0 { alloc_zeroed(layout) } else { System.alloc_zeroed(layout) };
        assert_eq!((block as usize % align, *block.add(size - 1)), (0, 0));
        block.write_bytes(n as u8 + 1, size);
        blocks.push((n, block, layout));
      } } }
      for (n, block, layout) in blocks { unsafe {
        let size = if n % 3 == 0 { layout.size() * 3 } else { layout.size() / 2 + 1 };
        let moved = if n % 2 == 0 { realloc(block, layout, size) } else { System.realloc(block, layout, size) };
        print!("{}{} ", *moved, *moved.add(size.min(layout.size()) - 1));
        let layout = Layout::from_size_align(size, layout.align()).unwrap();
        if n % 2 == 0 { dealloc(moved, layout) } else { System.dealloc(moved, layout) }
      } }`,
      '99 1010 ',
    ],
    [
      'a panic, after half a line',
      'print!("half"); let n: u8 = "255".parse().unwrap();\nprintln!("{}", n + 1);',
      'src/main.rs:3:16:\nattempt to add with overflow',
    ],
    ['a debug assertion', 'debug_assert!(std::env::args().count() > 1, "too few");', 'too few'],
    [
      'an error from main',
      'fn inner() -> Result<u8, std::num::ParseIntError> { "x".parse() } println!("{:?}", inner()); std::process::exit(3)',
      'InvalidDigit',
    ],
  ])('%s', async (_, body, words) => {
    const fast = await compiled(main(body));
    const slow = await run(main(body), { engine: 'interpreted' });
    expect({ ...fast, engine: slow.engine, panicked: undefined }).toEqual(slow);
    expect(fast.stdout + fast.stderr).toContain(words);
  });

  test('a crate with libraries, which have lines too', async () => {
    const build = async (name, source, externs = {}) =>
      (
        await toolchain.buildLibrary({
          name,
          root: `${name}.rs`,
          files: { [`${name}.rs`]: source },
          externs,
        })
      ).library!;
    const inner = await build(
      'inner',
      'pub static STEP: u32 = 7;\n#[inline(never)] pub fn stuck() { loop {} }',
    );
    const outer = await build(
      'outer',
      'pub use inner::stuck; #[inline(never)] pub fn next(n: u32) -> u32 { n + inner::STEP }',
      { inner },
    );
    const crate = {
      ...main('println!("{}", outer::next(1)); outer::stuck();'),
      externs: { outer },
    };

    expect(await compiled(crate, { seconds: 5 })).toMatchObject({
      stdout: '8\n',
      ending: { place: { file: 'inner.rs', line: 2 } },
    });
  });
});

describe('compiled code ends at a limit, with its line', () => {
  test.each([
    ['time', 'let mut n = 0u8;\nloop { n ^= 1; let _ = n; }', 'the time limit of 5 seconds'],
    [
      'time',
      '\nfn f(n: u64) -> u64 { if n < 2 { 1 } else { f(n - 1) ^ f(n - 2) } }\nf(99);',
      'the time limit',
    ],
    ['stack', '\nfn f(n: u64) -> u64 { f(n + 1) + 1 }\nf(0);', 'calls went more than 25,000 deep'],
    [
      'stack',
      'fn f() {\nlet big = [1u8; 1 << 24]; std::hint::black_box(&big); }\nf();',
      'calls filled the stack',
    ],
    ['memory', 'let mut v = Vec::new();\nloop { v.push(1u64); }', 'ran out of memory'],
    [
      'memory',
      '\nloop { std::hint::black_box(Vec::<u8>::with_capacity(1 << 40)); }',
      'ran out of memory',
    ],
    ['output', '\nloop { println!("and on and on and on"); }', 'the output limit of 8 MiB'],
    [
      'deadlock',
      'let (_t, r) = std::sync::mpsc::channel::<u8>();\nloop { println!("{:?}", r.recv()); }',
      'Deadlock',
    ],
  ])('%s: %s', async (cause, body, words) => {
    const { ending, stderr } = await compiled(main(body), cause === 'time' ? { seconds: 5 } : {});
    expect(ending).toMatchObject({ kind: 'limit', cause, message: expect.stringContaining(words) });
    expect(ending.place.line).toBeOneOf(words.includes('filled') ? [2, 3] : [3]);
    expect(stderr).toBe('');
  });

  test.each([
    'loop {}',
    'std::thread::sleep(std::time::Duration::MAX);',
    'std::io::stdin().lines().next();',
  ])('or when it is stopped in `%s`', async (body) => {
    const stopper = new AbortController();
    const options = {
      signal: stopper.signal,
      onStdout: () => stopper.abort(),
      stdin: { open: true },
    };
    expect((await compiled(main(`println!("go"); ${body}`), options)).ending).toEqual({
      kind: 'stopped',
    });
  });
});

test.each([
  ['std::thread::spawn(|| ()).join().unwrap();', 'it uses threads'],
  ['std::net::TcpListener::bind("127.0.0.1:0").unwrap();', "it uses the system's function"],
  ['unsafe extern "C" { fn puts(text: *const u8); } unsafe { puts(&0) }', '`puts`'],
])('what compiled code lacks is found when linking: %s', async (body, words) => {
  const result = await compiled(main(`println!("ran"); ${body}`));
  expect(result).toMatchObject({
    stdout: '',
    ending: { cause: 'not-compiled', message: expect.stringContaining(words) },
  });
});

describe('with no engine named', () => {
  test('a small program stays in the interpreter, however long it sleeps', async () => {
    const crate = main(
      'for n in 0..3 { println!("{n}"); std::thread::sleep(std::time::Duration::from_millis(500)); }',
    );
    expect(await run(crate)).toMatchObject({ engine: 'interpreted', stdout: '0\n1\n2\n' });
  });

  test('a heavy program finishes, with its warning and each line once', async () => {
    const warnings = [];
    const crate = main(`let unused = 1; println!("a"); eprintln!("b"); ${HEAVY}`);
    const result = await run(crate, { onCompiled: (given) => warnings.push(...given) });
    expect(result).toMatchObject({
      engine: 'compiled',
      ending: exited(0),
      stdout: `a\n${HEAVY_SUM}`,
      stderr: 'b\n',
    });
    expect([warnings.length, result.diagnostics.length]).toEqual([1, 1]);
  });

  test('output that differs from run to run is held back until the engine is known', async () => {
    const result = await run(main(`println!("{:?}", std::time::SystemTime::now()); ${HEAVY}`));
    expect(result).toMatchObject({
      engine: 'compiled',
      stdout: expect.stringMatching(/^SystemTime.*\n89999995\n$/),
    });
  });

  /** Answers each prompt, as somebody at the keyboard would. */
  async function converse(body: string, options = {}) {
    let stdout = '';
    const running = startOnEngine(
      toolchain,
      main(
        `let ask = || { println!("name?"); std::io::stdin().lines().next().unwrap().unwrap() }; ${body}`,
      ),
      {
        ...options,
        stdin: { open: true },
        onStdout(bytes) {
          stdout += Buffer.from(bytes);
          if (stdout.endsWith('name?\n'))
            setTimeout(() => running.write(`${stdout.length}\n`), 100);
        },
      },
    );
    return { ...(await running.done), stdout };
  }

  test('typed input is not asked for twice', async () => {
    expect(
      await converse(`let first = ask(); ${HEAVY} println!("{first} {}", ask());`),
    ).toMatchObject({
      engine: 'compiled',
      stdout: `name?\n${HEAVY_SUM}name?\n6 21\n`,
    });
  });

  test.each([
    [
      'println!("{:?}", std::time::SystemTime::now()); ask();',
      'a second run printed something else',
      true,
    ],
    ['std::panic::catch_unwind(|| ()).unwrap();', 'it catches panics', true],
    ['std::thread::spawn(|| ()).join().unwrap();', 'it uses threads', undefined],
  ])('a program that stays interpreted is told why: %s', async (body, why, offersCompiled) => {
    const result = await converse(`${body} ${HEAVY}`, { seconds: 6 });
    expect(result).toMatchObject({
      engine: 'interpreted',
      ending: { cause: 'time', message: expect.stringContaining(why) },
    });
    expect(result.offersCompiled).toBe(offersCompiled);
    expect(result.stdout.split('SystemTime').length).toBeLessThan(3);
  });

  test('a panic in compiled code goes back to the interpreter for its destructors', async () => {
    const spin = 'let start = std::time::Instant::now(); while start.elapsed().as_secs() < 4 {}';
    const result = await run(main(`${GUARD} println!("start"); ${spin} panic!("late");`));
    expect(result).toMatchObject({
      engine: 'interpreted',
      ending: exited(101),
      stdout: 'start\ndropped\n',
    });
    expect(result.stderr.match(/late/g)).toHaveLength(1);
  });

  test('where the interpreter cannot get that far, the panic stands, with a caveat', async () => {
    const result = await run(main(`${GUARD} ${HEAVY} panic!("late");`), { seconds: 6 });
    expect(result).toMatchObject({
      ending: exited(101),
      stdout: HEAVY_SUM,
      caveat: expect.stringContaining('destructors'),
    });
  });

  test('recursion too deep for the interpreter finishes', async () => {
    const crate = main(
      'fn down(n: u32) -> u32 { if n == 0 { 0 } else { 1 + down(n - 1) } } println!("{}", down(100_000));',
    );
    expect(await run(crate)).toMatchObject({ engine: 'compiled', stdout: '100000\n' });
  });
});
