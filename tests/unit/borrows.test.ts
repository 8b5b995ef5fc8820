import { expect, test } from 'vitest';
import { compilerOf } from '../../src/build/launch.ts';
import { checkProject } from '../../src/build/program.ts';
import { parseFlags } from '../../src/course/example.ts';
import { reportOf } from '../../src/inspect/borrows/analyse.ts';
import { MOST_COLUMNS, drawingOf } from '../../src/inspect/borrows/drawing.ts';
import { collisionSentences, passagesOf } from '../../src/inspect/borrows/text-form.ts';
import { checkSourceWithMir } from '../../src/nucleus/source/source-mir.ts';
import { cratesLeftOut, useWorkshop } from '../support/toolchain.ts';

const { toolchain, parserFiles } = await useWorkshop();
const MAIN = 'src/main.rs';

const wordsOf = (report) =>
  passagesOf(report)
    .flatMap(({ title, paragraphs }) => [title, ...paragraphs])
    .join('\n');

async function inspect(source: string, others = {}) {
  const files = { [MAIN]: source, ...others };
  const project = { files, edition: '2024' } as const;
  const report = reportOf(await checkProject(compilerOf(toolchain), project, { mir: true }), files);
  const { rows, ...drawing } = drawingOf(report, MAIN, source);
  const lines = source.split('\n');
  return {
    ...drawing,
    report,
    words: wordsOf(report),
    notes: (line) => rows.get(line)?.notes.map(({ text }) => text) ?? [],
    marked: (line) => rows.get(line)?.marks.map(({ from, to }) => lines[line - 1].slice(from, to)),
    cells: (line) =>
      rows.get(line)?.cells.map(({ look, sign }) => (sign ? `${look} ${sign}` : look)),
  };
}

test('a borrow lasts until its last use, along each branch and around each loop', async () => {
  const { words, notes, cells, report } = await inspect(`fn main() {
    let mut scores = vec![1, 2, 3];
    let first = &scores[0];
    if scores.len() > 5 {
        scores.push(1);
    } else {
        println!("{first}");
    }
    let top = &scores[1];
    while scores.len() > 9 {
        println!("{top}");
        std::thread::yield_now();
    }
    for score in &mut scores {
        *score += 1;
    }
    let (low, high) = (&scores[0], &scores[1]);

    assert_ne!(low, high);
    for _score in scores {}
}`);
  expect(report.collisions).toEqual([]);
  expect(words).toContain(
    '`scores` is borrowed by `first` on lines 3 to 4 and 7, until the last use of `first` on line 7.',
  );
  expect(cells(5)).toEqual(['owns', 'gap']);
  expect(words).toContain(
    'by `top` on lines 9 to 13, because each iteration uses `top` on line 11',
  );
  expect(words).toContain('borrowed mutably by the loop on lines 14 to 16, until the loop ends');
  // This macro borrows its arguments in its own code, on no line of the program.
  expect(words).toContain('by `high` on lines 17 to 19, until the last use of `high` on line 19');
  expect(notes(20)).toEqual(['`scores` is moved into the loop']);
  // What a method or a macro borrows for a moment is listed, and not drawn.
  expect([notes(4), notes(5)]).toEqual([[], []]);
  expect(words).toContain('It is borrowed for a moment on lines 4 and 10, and mutably on line 5.');
});

test('moves, partial moves, copies and drops', async () => {
  const { words, notes, cells, marked } =
    await inspect(`struct Player { name: String, bag: Vec<u8> }
fn main() {
    let player = Player {
        name: String::from("é😀"),
        bag: vec![],
    };
    let größe = "😀".len(); let mut name = player.name;
    let copy = größe;
    if copy > 2 {
        drop(name);
    }
    name = String::new();
    let later;
    later = name;
    let sometimes = Box::new(player.bag.len());
    if later.is_empty() { drop(sometimes) }
}`);
  expect(words).toContain('`player: Player` owns its value on lines 3 to 17.');
  expect([notes(7), marked(7)]).toEqual([['`player.name` is moved to `name`'], ['player.name']]);
  expect(cells(8)).toEqual(['partly', 'owns']);
  expect(notes(8)).toEqual(['`größe` is copied to `copy`']);
  expect(notes(10)).toEqual(['`name` is moved into `drop`']);
  expect(notes(12)).toEqual(['the old value of `name` is dropped']);
  expect(words).toContain('`later: String` owns its value on lines 14 to 17.');
  expect(notes(17)).toEqual([
    '`sometimes` is dropped, unless it was moved, then `later`, then what is left of `player`',
  ]);
});

test('structs, closures, guards and `impl Trait` hold borrows, and a reborrow nests', async () => {
  const { words, notes } = await inspect(`struct Word<'a> { text: &'a str }
fn letters(text: &str) -> impl Iterator<Item = char> { text.chars() }
fn main() {
    let mut line = String::from("a b");
    let outer = &mut line;
    let inner = &mut *outer;
    inner.push('c');
    outer.push('d');
    let word = Word { text: &line[..1] };
    let text = word.text;
    println!("{text}");
    let each = letters(&line);
    let mut count = each.count();
    let mut bump = || count += 1;
    bump();
    let cell = std::cell::RefCell::new(count);
    {
        let _guard = cell.borrow_mut();
        println!("held");
    }
    let keep = move || line.len();
    keep();
}
async fn fetch(url: String) -> usize {
    let host = &url[1..];
    std::future::ready(()).await;
    host.len()
}
fn skip<'a>(word: &mut Word<'a>, mut rest: &mut [u8]) -> Box<String> {
    let old = &word.text[1..];
    let owned = old.to_string();
    rest = &mut rest[1..];
    rest.fill(0);
    Box::new(owned)
}
fn fields(pair: (String, String, String), name: String, mut seen: Vec<u8>) {
    let once = || (drop(pair.0), drop(pair.1), drop(pair.2), drop(name), seen.push(1));
    once();
}`);
  for (const expected of [
    '`line` is borrowed mutably by `outer` and `inner` on lines 5 to 8',
    '`*outer` is borrowed mutably by `inner` on lines 6 to 7',
    '`line` is borrowed by `word` and `text` on lines 9 to 11',
    '`line` is borrowed by `each` on lines 12 to 13',
    '`count` is borrowed mutably by `bump` on lines 14 to 15',
    '`cell` is borrowed by `_guard` on lines 18 to 20, until `_guard` is dropped on line 20',
    'In `fetch`\n`url: String` owns its value on lines 24 to 28. `url` is borrowed by `host` on lines 25 to 27',
  ]) {
    expect(words).toContain(expected);
  }
  expect(notes(21)).toEqual(['`line` is moved into the closure']);
  // It is the text that is borrowed, not the field; and a reference may be pointed into itself.
  expect([notes(30), notes(32)]).toEqual([['`old` borrows `*word.text`'], []]);
  expect(notes(34)).toEqual(['`owned` is moved into `Box::new`']);
  // The dump prints only the first three of these captures.
  expect(notes(37)).toEqual([
    '`once` borrows `seen` mutably',
    ...['pair.0', 'pair.1', 'pair.2', 'name'].map(
      (name) => `\`${name}\` is moved into the closure`,
    ),
  ]);
});

test('each kind of collision shows both of its sides', async () => {
  const { report, cells } = await inspect(`fn shared() {
    let mut v = vec![1];
    let first = &v[0];
    v.push(2);
    println!("{first}");
}
fn moved(name: String) {
    for _ in 0..2 {
        drop(name);
    }
}
fn dangling() -> &'static str {
    let text = String::new();
    &text
}
fn immutable(list: &Vec<u8>) {
    list.clear();
}
fn main() {}`);
  const sides = report.collisions.map((each) => [each.code, ...collisionSentences(each, report)]);
  expect(sides).toEqual([
    [
      'E0502',
      'Line 3: `first` borrows `v`.',
      'Line 4: `v` is borrowed mutably while it is already borrowed.',
      'Line 5: `first` is used here, which keeps the borrow alive.',
    ],
    [
      'E0382',
      'Line 9: `name` is moved into `drop`.',
      'Line 9: the next iteration uses `name` after that move.',
    ],
    [
      'E0515',
      'Line 14: the result borrows `text`.',
      'Line 15: `text` is dropped while it is borrowed.',
    ],
    [
      'E0596',
      'Line 16: `list` is only a reference, `&Vec<u8>`.',
      'Line 17: cannot borrow `*list` as mutable, as it is behind a `&` reference.',
    ],
  ]);
  expect(cells(4)).toEqual(['owns', 'shared clash', 'mutable']);
});

test('a library, a module, and positions after the compiler has repaired a line', async () => {
  const { words, marked } = await inspect(
    `mod shelf;
fn main() {
    let n = { let cell = std::cell::RefCell::new(String::new()); cell.borrow().len() }; let a = vec![n]; let b = a;
    shelf::first(&b);
    books::keep(String::new());
}`,
    {
      'Cargo.toml': '[package]\nname = "books"\nversion = "0.1.0"\nedition = "2024"\n',
      'src/shelf.rs': 'pub fn first(all: &[usize]) -> &usize {\r\n    &all[0]\r\n}\r\n',
      'src/lib.rs': 'pub fn keep(title: String) -> String {\n    title\n}\n',
    },
  );
  expect(marked(3)).toEqual(['a']);
  expect(words).toContain('In `keep`, in src/lib.rs');
  expect(words).toContain('On line 2, `title` is moved out to the caller.');
  expect(words).toContain('In `first`, in src/shelf.rs');
  expect(words).toContain('An element of `all` is borrowed by the result on lines 2 to 3');
});

test('code that a derive writes is left out, and moves no position', async ({ skip }) => {
  const leftOut = await cratesLeftOut();
  if (leftOut) skip(leftOut);
  const { report, marked } = await inspect(`#[derive(Debug, Clone, serde::Serialize)]
struct Song { title: String } fn main() { let a = Song { title: String::new() }; let _b = a; }`);
  expect(report.functions.map(({ title }) => title)).toEqual(['`main`']);
  expect(marked(2)).toEqual(['a']);
});

test('a nucleus has borrows too', async () => {
  const files = {
    'src/lib.rs': `use vrs_core_sdk::get;
#[get]
pub fn greet(name: String) -> String {
    let kept = name;
    name + &kept
}`,
  };
  const report = reportOf(await checkSourceWithMir(toolchain, files, parserFiles), files);
  expect(report.functions.map(({ title }) => title)).toEqual(['`greet`']);
  expect(collisionSentences(report.collisions[0], report)).toEqual([
    'Line 4: `name` is moved to `kept`.',
    'Line 5: `name` is used after the move.',
  ]);
});

test('code that does not reach the borrow checker says why', async () => {
  const mistyped = await inspect('fn main() {\n    let n: u32 = "one";\n}');
  expect(mistyped.report).toEqual({
    functions: [],
    collisions: [],
    obstacle: expect.stringMatching(/first fix the error on line 2: mismatched types\.$/),
  });
  expect((await inspect('fn main( {')).report.obstacle).toContain('unclosed delimiter');
  const linted = await inspect('fn main() { let notes = [1, 2]; notes[5]; }');
  expect(linted.report.obstacle).toBeUndefined();
});

test('a crowded function draws what collides, and still has every note', async () => {
  const lets = Array.from({ length: 12 }, (_, n) => `    let s${n} = String::new();`).join('\n');
  const { columns, crowdedOut, cells, notes } = await inspect(
    `fn main() {\n${lets}\n    let r = &s11;\n    drop(s11);\n    r.len();\n}`,
  );
  expect([columns, crowdedOut]).toEqual([MOST_COLUMNS, 5]);
  expect(cells(15)).toContain('shared clash');
  expect(notes(17).join()).toMatch(/^`s10` is dropped, then `s9`.* then `s0`$/);
});

test('a view cannot be asked of code that the page does not compile', () => {
  expect(() => parseFlags('borrows fragment', 'here')).toThrow('do not go together');
  expect(() => parseFlags('borrows steps=2', 'here')).toThrow('borrows and steps do not go');
});
