// tests/conformance compares far more with a current rustc. This much needs no Rust installed.
import { expect, test } from 'vitest';
import { readText } from '../../src/common/disk.ts';
import { readDocument, type LabDocument } from '../../src/course/content.ts';
import { grade } from '../../src/labs/grade.ts';
import { renderAll } from '../../src/toolchain/diagnostics.ts';
import { respelled } from '../../src/toolchain/today/syntax.ts';
import { Tokens } from '../../src/toolchain/today/tokens.ts';
import { inEdition } from '../support/today/cases.ts';
import { useWorkshop } from '../support/toolchain.ts';

const workshop = await useWorkshop();
const { toolchain } = workshop;

test.each([
  ['is_multiple_of', 'fn main() { println!("{}", 10u32.is_multiple_of(5)); }', 'true'],
  ['repeat_n', `fn main() { println!("{}", std::iter::repeat_n('a', 3).count()); }`, '3'],
  ['a let chain', 'fn main() { if let Some(v) = Some(4) && v > 3 { println!("{v}"); } }', '4'],
  [
    'an associated constant with no lifetime',
    `trait Named { const NAMES: &'static [&'static str]; }
     struct Bell;
     impl Named for Bell { const NAMES: &[&str] = &["bell"]; }
     impl Bell { const SOUND: &str = "ding"; }
     fn main() { println!("{} {}", Bell::NAMES[0], Bell::SOUND); }`,
    'bell ding',
  ],
  [
    'syntax that the parser lacks',
    `unsafe extern "C" { safe fn getpid() -> i32; }
     #[unsafe(no_mangle)]
     pub extern "C" fn answer() -> i32 { 42 }
     fn later() -> impl Future<Output = i32> + use<> { async { answer() } }
     fn main() { let _ = later(); println!("{} {}", answer(), getpid() > 0); }`,
    '42 true',
  ],
])('runs %s', async (_, source, printed) => {
  const result = await toolchain.run(inEdition('2024', source));
  expect(result).toMatchObject({ stdout: `${printed}\n`, diagnostics: [] });
});

test("a lab passes an answer in today's idiom", async () => {
  const { lab } = readDocument('labs/bytes-hex') as LabDocument;
  const answer = {
    ...lab.starter,
    'src/main.rs': readText('labs/bytes-hex/other/todays-rust/src/main.rs'),
  };
  expect(await grade(workshop, lab, answer)).toMatchObject({ passed: true });
});

test("a library has today's items, and shares their types with its user", async () => {
  const source =
    'pub static N: std::sync::LazyLock<u32> = std::sync::LazyLock::new(|| 50u32.isqrt());';
  const { library } = await toolchain.buildLibrary({ ...inEdition('2024', source), name: 'lazy' });
  const user = 'fn main() { println!("{}", std::sync::LazyLock::force(&lazy::N)); }';
  const result = await toolchain.run({ ...inEdition('2021', user), externs: { lazy: library! } });
  expect(result.stdout).toBe('7\n');
});

test('an error on a respelled line quotes what was written, at its true place', async () => {
  const line = "#[unsafe(no_mangle)] fn é(a: &u8) -> impl Copy + use<'_> { a.nope() }";
  const { diagnostics } = await toolchain.check(inEdition('2024', `${line}\nfn main() {}`));
  const error = diagnostics.find(({ code }) => code === 'E0599');
  expect(error?.rendered).toContain(`1 | ${line}\n  | ${' '.repeat(line.indexOf('nope'))}^^^^`);
  expect(error?.spans[0]).toMatchObject({ start: line.indexOf('nope') });
});

test('a program that is compiled twice keeps its input, and the places of its warnings', async () => {
  const line = 'fn f(s: &str) -> usize { let c = RefCell::new(s); c.borrow().len() } fn idle() {}';
  const source = `use std::cell::RefCell;\n${line}
    fn main() { println!("{}", f(&std::io::read_to_string(std::io::stdin()).unwrap())); }`;
  await toolchain.load();
  let printed = '';
  const program = toolchain.start(inEdition('2024', source), {
    stdin: { open: true },
    onStdout: (bytes) => (printed += Buffer.from(bytes).toString()),
  });
  // By the next turn of the event loop, the first of the two processes has been started.
  await new Promise((resolve) => setTimeout(resolve));
  program.write('four');
  program.closeInput();
  const { diagnostics } = await program.done;
  expect(printed).toBe('4\n');
  const [column, start] = [line.indexOf('idle') + 1, source.indexOf('idle')];
  expect(diagnostics).toMatchObject([{ code: 'dead_code', spans: [{ line: 2, column, start }] }]);
  expect(diagnostics[0]?.rendered).toContain(`2 | ${line}\n`);
});

test('no message names a gate or advises one, and one that remains has a note', async () => {
  const source = `fn main() {
    let _: ! = [1].iter().intersperse(&1).count();
    if let Some(n) = Some(1) && n > 0 {}
    std::collections::BTreeMap::new().entry(1).insert_entry(2);
  }`;
  const said = renderAll((await toolchain.check(inEdition('2021', source))).diagnostics);
  expect(said).toContain('use of an unstable library feature');
  expect(said).toContain('let chains are only allowed in Rust 2024 or later');
  expect(said).toContain("valid since Rust 1.92, but the page's compiler is older: call `insert`");
  expect(said).not.toMatch(/#!\[feature|never_type|iter_intersperse|let_chains/);
});

test('respelling keeps every byte and line in its place, and leaves text alone', () => {
  const source = readText('tests/support/today/language.rs');
  const sizes = (text: string) => text.split('\n').map((line) => Buffer.byteLength(line));
  const result = respelled(new Tokens(source));
  expect(result).not.toBe(source);
  expect(sizes(result)).toEqual(sizes(source));
  const text = `/* /* */ unsafe extern {} */ r#"" unsafe extern {}"# '"' "\\" #[unsafe(no_mangle)]"`;
  expect(respelled(new Tokens(text))).toBe(text);
});
