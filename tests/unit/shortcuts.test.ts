// Checked mode links no shortcuts, so it shows what the standard library itself does.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { program, useToolchain } from '../support/toolchain.ts';

const toolchain = await useToolchain();

/** `raw` goes round std's buffer, so its marks show when that buffer was written out. */
const source = (body: string) =>
  program(`#![allow(unused)]
use std::{fmt, io::{stdout, Write}, panic, thread};
fn raw() {
    extern "C" { fn write(file: i32, from: *const u8, len: usize) -> isize; }
    unsafe { write(1, "|".as_ptr(), 1) };
}
struct Shown(fn(&mut fmt::Formatter) -> fmt::Result);
impl fmt::Display for Shown {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { self.0(f) }
}
fn main() {
${body}
}`);

async function sameAsStd(body: string) {
  const { ending, stdout, stderr } = await toolchain.run(source(body));
  const real = await toolchain.run(source(body), { checked: true });
  expect(real.diagnostics).toEqual([]);
  expect({ ending, stdout, stderr }).toEqual({
    ending: real.ending,
    stdout: real.stdout,
    stderr: real.stderr,
  });
  return real;
}

test('print! takes the shortcut, except in checked mode', async () => {
  const frames = source(`
    extern "Rust" {
        fn miri_backtrace_size(flags: u64) -> usize;
        fn miri_get_backtrace(flags: u64, into: *mut *mut ());
        fn miri_resolve_frame(frame: *mut (), flags: u64) -> Frame;
        fn miri_resolve_frame_names(frame: *mut (), flags: u64, name: *mut u8, file: *mut u8);
    }
    #[repr(C)] struct Frame(usize, usize, u32, u32, *mut ());
    print!("{}", Shown(|f| unsafe {
        let mut frames = vec![std::ptr::null_mut(); miri_backtrace_size(0)];
        miri_get_backtrace(1, frames.as_mut_ptr());
        for frame in frames {
            let Frame(name, file, ..) = miri_resolve_frame(frame, 1);
            let (mut name, mut file) = (vec![0; name], vec![0; file]);
            miri_resolve_frame_names(frame, 0, name.as_mut_ptr(), file.as_mut_ptr());
            writeln!(f, "{}", String::from_utf8_lossy(&name))?;
        }
        Ok(())
    }));`);
  expect((await toolchain.run(frames)).stdout).toContain('lab_shortcuts');
  const checked = await toolchain.run(frames, { checked: true });
  expect(checked.stdout).toContain('std::io::_print');
  expect(checked.stdout).not.toContain('lab_shortcuts');
});

test.each([
  ['a line is written when it ends', 'print!("a"); raw(); println!("{}", 1 + 1); raw();', '|a2\n|'],
  [
    'an unfinished line is written at exit',
    'print!("a"); print!("b"); std::process::exit(0);',
    'ab',
  ],
  [
    'an empty string has no memory behind it',
    'let none = String::new(); print!("{none}"); println!("a{none}b{none:?}");',
    'ab""\n',
  ],
  [
    'a value prints while it is being printed',
    'for _ in 0..2 { println!("<{}>", Shown(|f| { print!("in"); stdout().flush(); raw(); f.pad("x") })); }',
    '<in|x>\n<in|x>\n',
  ],
  [
    'a value panics while it is being printed',
    `println!("a");
    panic::catch_unwind(|| println!("b{}", Shown(|_| panic!("no"))));
    thread::spawn(|| println!("c")).join();`,
    'a\nbc\n',
  ],
  [
    'a value fails to format',
    'let fails = Shown(|_| Err(fmt::Error)); eprint!("{:?}", write!(stdout(), "a{fails}")); print!("b{fails}");',
    'ab',
  ],
  [
    'the lock is already held',
    'println!("a"); let mut out = stdout().lock(); write!(out, "b"); println!("c"); drop(out); thread::spawn(|| println!("d")).join();',
    'a\nbc\nd\n',
  ],
  [
    'a destructor prints after main',
    `struct Late; impl Drop for Late { fn drop(&mut self) { print!("late"); raw(); } }
    thread_local!(static LATE: Late = Late); LATE.with(|_| println!("a"));`,
    'a\nlate|',
  ],
])('as in std: %s', async (_, body, stdout) => {
  expect((await sameAsStd(body)).stdout).toBe(stdout);
});

test('lines from threads that contend for stdout stay whole', async () => {
  const { stdout } = await toolchain.run(
    source(`thread::scope(|scope| for id in 0..4 {
        scope.spawn(move || for n in 0..25 {
            println!("{id}{}{n}", Shown(|f| { thread::yield_now(); f.pad("-") }));
        });
    });`),
  );
  const lines = stdout.trimEnd().split('\n');
  const inTurn = Array.from({ length: 100 }, (_, at) => `${Math.floor(at / 25)}-${at % 25}`);
  expect(lines).not.toEqual(inTurn);
  expect(lines.toSorted((a, b) => a[0].localeCompare(b[0]))).toEqual(inTurn);
});

test('printing while another thread keeps the lock is a deadlock', async () => {
  const { ending } = await toolchain.run(
    source(`let (locked, wait) = std::sync::mpsc::channel();
    println!("a");
    thread::spawn(move || { let _kept = stdout().lock(); locked.send(()); loop { thread::park(); } });
    wait.recv();
    println!("b");`),
  );
  expect(ending).toMatchObject({ cause: 'deadlock' });
});

test('any mix of writes reaches stdout in the same order, at the same moments', async () => {
  // std's buffer holds 1,024 bytes.
  const text = fc
    .tuple(
      fc.constantFrom('', '', 'a\\n'),
      fc.constantFrom(0, 1, 7, 500, 511, 512, 1022, 1023, 1024, 1025),
      fc.constantFrom('', '', 'é', '\\n', '\\nz'),
    )
    .map(([head, length, tail]) => `"${head}${'x'.repeat(length)}${tail}"`);
  const step = fc.oneof(
    { weight: 3, arbitrary: text.map((each) => `print!(${each});`) },
    fc.tuple(text, text).map(([a, b]) => `{ let (a, b) = (${a}, ${b}); println!("{a}.{b}"); }`),
    text.map((each) => `stdout().write_all(${each}.as_bytes());`),
    text.map((each) => `stdout().write(${each}.as_bytes());`),
    fc.constant('stdout().flush();'),
  );
  const steps = fc.sample(step, { seed: 8, numRuns: 300 });
  const { stdout } = await sameAsStd(steps.map((each) => `${each} raw();`).join('\n'));
  expect(stdout.split('|')).toHaveLength(steps.length + 1);
});
