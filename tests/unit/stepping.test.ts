import { describe, expect, test } from 'vitest';
import { installedParserFiles } from '../../src/expand/parser-files.ts';
import { openingStep, recordingOf, traceOf } from '../../src/inspect/steps/recorded-trace.ts';
import { STEP_LIMITS } from '../../src/inspect/steps/step-limits.ts';
import { memoryInWords, opaqueNoteOf } from '../../src/inspect/steps/step-words.ts';
import type { Trace } from '../../src/inspect/steps/trace.ts';
import { traceCrate, traceProject } from '../../src/inspect/steps/tracing.ts';
import { TracerStream } from '../../src/inspect/steps/trace-wire.ts';
import { published } from '../../src/toolchain/crates/crate-list.ts';
import { cratesLeftOut, program, useToolchain } from '../support/toolchain.ts';

const toolchain = await useToolchain();
const PARSER = installedParserFiles();
const crateOf = (source: string) => ({ ...program(source), edition: '2024' as const });
const stepping = (source: string, options = {}) =>
  traceCrate(toolchain, PARSER, crateOf(source), options);

function traceIn(result): Trace {
  expect(result.declined).toBeUndefined();
  return result.trace;
}

/** `at('x')` is the memory, in words, each time that the line which ends `// x` is next to run. */
async function traced(source: string, options = {}) {
  const trace = traceIn(await stepping(source, options));
  const stepsAt = (mark: string) => {
    const line = source.split('\n').findIndex((text) => text.endsWith(`// ${mark}`)) + 1;
    return trace.steps.filter(({ at }) => at?.line === line);
  };
  const all = (mark: string) =>
    stepsAt(mark).map((step) => memoryInWords(trace, step).flatMap(({ sentences }) => sentences));
  return { trace, stepsAt, all, at: (mark: string) => all(mark)[0]! };
}

const having = (...sentences: string[]) => expect.arrayContaining(sentences);

describe('values', () => {
  test('of every kind are read without Debug', async () => {
    const source = `
      use std::{cell::RefCell, collections::*, rc::{Rc, Weak}};
      struct Point<T = u8> where T: Copy { x: T, r#in: T }
      enum Shape { Dot, Circle { radius: f32 }, Pair(u8, u8) }
      struct Node { next: RefCell<Option<Rc<Node>>>, up: Weak<Node> }
      fn main() {
          {
              let numbers = (u128::MAX, -3i8, 0.1f32, 2.0, 'é', true);
              let grid = [1u8, 2, 3];
              let point = Point { x: 1u8, r#in: 2 };
              let shapes = [Shape::Dot, Shape::Circle { radius: 0.5 }, Shape::Pair(1, 2)];
              let (tail, x, name) = (&grid[1..], &point.x, "Ada");
              let time = std::time::Duration::ZERO;
          } // plain
          {
              let mut text = String::with_capacity(8);
              text.push_str("né!");
              let (end, boxed) = (&text[3..], Box::new(7));
              let (list, none) = (vec![10, 20], Vec::<u8>::new());
          } // heap
          {
              let first = Rc::new(RefCell::new(1));
              let (second, weak) = (first.clone(), Rc::downgrade(&first));
              let guard = second.borrow_mut();
              let ring = Rc::new(Node { next: RefCell::new(None), up: Weak::new() });
              *ring.next.borrow_mut() = Some(ring.clone());
          } // shared
          {
              let ages = HashMap::from([("Cy", 3), ("Ann", 1), ("Bo", 2), ("Di", 4)]);
              let names = BTreeMap::from([(1, String::from("a"))]);
              let queue = VecDeque::from([1, 2]);
              let mut words = Vec::new();
              words.push("last");
          } // maps
      }`;
    const { at, trace, stepsAt } = await traced(source);
    expect(opaqueNoteOf(trace, stepsAt('plain')[0]!)).toMatch('Only the type of `time` is shown');
    expect(at('plain')).toEqual([
      `numbers ((u128, i8, f32, f64, char, bool)): .0 is ${2n ** 128n - 1n}; .1 is -3; .2 is 0.1; .3 is 2.0; .4 is 'é'; .5 is true.`,
      'grid ([u8; 3]): [1, 2, 3].',
      'point (Point): x is 1; in is 2.',
      'shapes ([Shape; 3]): [0] is Dot; [1] is Circle { radius: 0.5 }; [2] is Pair(1, 2).',
      'tail (&[u8]): ptr points to elements 1 to 2 of grid, and is not used again; len is 2.',
      'x (&u8): points to x of point, and is not used again.',
      'name (&str): ptr points to value 1, and is not used again; len is 3.',
      'time (Duration): Duration.',
      'Nothing to draw.',
      'value 1 (str): [A, d, a].',
    ]);
    expect(at('heap')).toEqual([
      'text (String): ptr owns heap block 1; len is 4; cap is 8.',
      'end (&str): ptr points to element 3 of heap block 1, and is not used again; len is 1.',
      'boxed (Box<i32>): owns heap block 2.',
      'list (Vec<i32>): ptr owns heap block 3; len is 2; cap is 2.',
      'none (Vec<u8>): ptr is none yet; len is 0; cap is 0.',
      'heap block 1: [n, é, ·, !] and unused capacity.',
      'heap block 2 (i32): 7.',
      'heap block 3: [10, 20].',
    ]);
    expect(at('shared')).toEqual([
      'first (Rc<RefCell<i32>>): owns heap block 1.',
      'second (Rc<RefCell<i32>>): owns heap block 1.',
      'weak (Weak<RefCell<i32>>): points to heap block 1.',
      'guard (RefMut<i32>): points to value of heap block 1.',
      'ring (Rc<Node>): owns heap block 2.',
      'heap block 1 (RefCell<i32>): strong is 2; weak is 1; borrow is mutable; value is 1.',
      'heap block 2 (Node): strong is 2; weak is 0; next is RefCell; borrow is none; value is Some and owns heap block 2; up is Weak, to nothing.',
    ]);
    expect(at('maps')).toEqual(
      having(
        'ages (HashMap<&str, i32>): entries owns heap block 1; len is 4.',
        'heap block 1: "Ann" is 1; "Bo" is 2; "Cy" is 3; "Di" is 4.',
        'heap block 2: 1 is len 1, cap 1 and owns heap block 3.',
        'heap block 4: [1, 2].',
        'heap block 5: [0] is "last"; room for 3 more.',
      ),
    );
    // The ring owns itself, and so outlasts its variable. The other `Rc` is freed.
    expect(memoryInWords(trace, trace.steps.at(-1)!)[0]!.sentences).toEqual([
      expect.stringMatching(/^heap block 1 \(Node, leaked\): strong is 1; .* owns heap block 1;/),
    ]);
    // Addresses and the order of a hash table differ on each run, and a recording must not.
    const recording = recordingOf(await stepping(source));
    expect(traceOf(recording)).toEqual(trace);
    expect(trace.steps[openingStep(trace)]!.at!.line).toBe(9);
    expect(trace.steps[openingStep(trace, 10)]!.at!.line).toBe(11);
    expect(() => openingStep(trace, 3)).toThrow('No statement');
  });

  test('that are moved or freed are never read, and moves follow the way that was taken', async () => {
    const { at, all } = await traced(`
      struct Pair { left: String, right: String }
      fn eat<T>(food: T) -> bool {
          true // eating
      }
      fn look(text: &str) -> usize {
          text.len() // looking
      }
      fn main() {
          for hungry in [true, false] {
              let pie = String::from("p");
              if hungry { drop(pie); }
              let tart = String::from("t");
              let _ = !hungry && Some(tart).is_some();
          } // sometimes
          {
              let mut pair = Pair { left: "l".into(), right: "r".into() };
              drop(pair.left);
              pair.left = "new".into(); // part
              let later;
              later = (look(&pair.right), eat(pair)); // unset
          } // whole
          {
              let mut list = vec![String::from("a")];
              let first = &list[0];
              list.clear();
              list = vec!["x".into(), "x".into(), "y".into()]; // dangling
              list.dedup_by(|a, b| a == b);
              let maybe = list.pop();
              if let Some(last) = maybe { drop(last); }
          } // taken
          {
              let soup = String::from("s");
              let _ = (look(""), Some(soup), look(""));
          }
          let (mut count, name) = (0, String::from("n"));
          let mut tick = move || { count += name.len(); count };
          tick();
          let mut total = 0;
          let mut add = |more: i32| total += more;
          add(4);
          let pair = Pair { left: "l".into(), right: "r".into() };
          let both = || { drop(pair.left); pair.right.len() };
          let other = Pair { left: "l".into(), right: "r".into() };
          (|| { other.left.len(); drop(other.right) })();
      } // closures`);
    expect(all('sometimes')).toEqual([
      having('pie (String): moved.', 'heap block 1: [t].'),
      having('tart (String): moved.', 'heap block 1: [p].'),
    ]);
    expect(at('part')).toEqual([
      'pair (Pair, partly moved): left is moved; right is len 1, cap 1 and owns heap block 1.',
      'heap block 1: [r].',
    ]);
    expect(at('unset')).toEqual(having('later: no value yet.', 'heap block 1: [n, e, w].'));
    expect(at('looking')).toContain(
      'text (&str): ptr points to element 0 of heap block 2; len is 1.',
    );
    expect(all('looking').slice(1)).toEqual([
      having('heap block 1: [s].'),
      having('soup (String): moved.'),
    ]);
    expect(at('eating')).toEqual(
      having('pair (Pair): moved.', expect.stringMatching(/^food \(Pair\): left/)),
    );
    expect(at('whole')).toEqual([
      'pair (Pair): moved.',
      'later ((usize, bool)): (1, true).',
      'Nothing to draw.',
    ]);
    expect(at('dangling')).toContain('first (&String): no longer valid.');
    expect(at('taken')).toContain('maybe (Option<String>, partly moved): Some(moved).');
    expect(at('closures')).toEqual(
      having(
        'name (String): moved.',
        'tick (closure): count is 1; name is len 1, cap 1 and owns heap block 1.',
        'total (i32): 4.',
        'add (closure): total points to total.',
        'both (closure): pair.left is len 1, cap 1 and owns heap block 3; pair.right is captured.',
        'other (Pair): perhaps moved.',
      ),
    );
  });
});

describe('a run', () => {
  test('keeps its order of drops, its temporaries and its columns, and ends at a panic', async () => {
    const source = `
      struct Loud(&'static str, Option<Box<Loud>>);
      impl Drop for Loud {
          fn drop(&mut self) {
              print!("{} ", self.0); // dropping
          }
      }
      fn loud(name: &'static str) -> Loud { Loud(name, None) }
      fn keep(_: Loud, named: Loud) -> usize { let local = loud("local"); loud("tail").0.len() }
      fn main() {
          let outer = Loud("outer", Some(Box::new(loud("inner"))));
          drop(outer);
          let _ = loud("ignored");
          let kept = &loud("extended");
          let mut slot = loud("old");
          slot = loud("new");
          match loud("scrutinee").0.len() { 0 => {} n => eprintln!("{}", loud("arm").0.len() + n) }
          if loud("left").0.is_empty() || loud("right").0.is_empty() { return; }
          keep(loud("unnamed"), loud("named")); // printed
          assert!(std::panic::catch_unwind(|| { let held = loud("caught"); None::<u8>.unwrap() }).is_err());
          let list = [1]; let at = list.len(); list[at]; // panics
      }`;
    const [{ trace, at, stepsAt }, plain] = await Promise.all([
      traced(source),
      toolchain.run(crateOf(source)),
    ]);
    expect(plain.stdout).toMatch(/^outer inner ignored old .* caught new extended $/);
    expect(trace).toMatchObject({ stdout: plain.stdout, stderr: plain.stderr });
    const [out, err] = stepsAt('printed')[0]!.printed;
    expect(trace.stdout.slice(0, out)).toBe('outer inner ignored old arm scrutinee left right ');
    expect(trace.stderr.slice(0, err)).toBe('12\n');
    expect(at('dropping')).toContain('outer (Loud): moved.');
    const names = stepsAt('dropping').flatMap(({ frames }) =>
      frames.flatMap(({ variables }) => variables.map((index) => trace.blocks[index]!)),
    );
    expect(names.filter(({ state }) => state === 'being dropped').map(({ name }) => name)).toEqual(
      having('local', 'named'),
    );
    expect(trace.steps.at(-1)).toMatchObject({
      kind: 'panic',
      message: 'The program panicked: index out of bounds: the len is 1 but the index is 1',
      at: { line: 21 },
      frames: [{ name: 'main' }],
    });
  });

  test('is cut at the limits, and says so', async () => {
    const { trace, stepsAt, at } = await traced(
      `fn down(n: u32) {
          if n > 0 { return down(n - 1); }
          let (list, text) = (vec![7; 500], "x".repeat(500));
      } // deep
      fn main() {
          down(20);
          let mut n = 0u8;
          loop { n ^= 1; }
      }`,
      { secondsAfterCut: 0.1 },
    );
    const [deepest] = stepsAt('deep');
    expect(deepest).toMatchObject({ shortened: true, frames: { length: STEP_LIMITS.frames } });
    expect(deepest!.frames[2]!.omitted).toBe(22 - STEP_LIMITS.frames);
    expect(at('deep')).toEqual(
      having(
        `heap block 1: [${'7, '.repeat(STEP_LIMITS.elements)}…].`,
        `heap block 2: [${'x, '.repeat(STEP_LIMITS.textBytes)}…].`,
      ),
    );
    expect(trace.steps).toHaveLength(STEP_LIMITS.steps + 1);
    expect(trace.steps.at(-1)!.message).toMatch(/after 1,000 steps. The program was still running/);
    expect(() => recordingOf({ trace })).toThrow('a lesson can embed');
  });

  test('may have several files, a library, input and arguments', async () => {
    const files = {
      'Cargo.toml': '[package]\nname = "greeter"\nversion = "0.1.0"\nedition = "2021"\n',
      'src/lib.rs': "pub fn mark() -> char { '!' }",
      'src/words.rs': 'pub fn greet(name: &str) {\n    println!("{name}{}", greeter::mark());\n}',
      'src/main.rs': `mod words;
        fn main() {
            let line = std::io::stdin().lines().next().unwrap().unwrap();
            words::greet(&(std::env::args().nth(1).unwrap() + &line));
            std::process::exit(3);
        }`,
    };
    const { steps, stdout } = traceIn(
      await traceProject(toolchain, PARSER, { files }, { stdin: 'Ada\n', args: ['Hi '] }),
    );
    expect(stdout).toBe('Hi Ada!\n');
    expect(steps.map(({ at, message }) => message ?? `${at!.file}:${at!.line}`)).toEqual([
      'src/main.rs:3',
      'src/main.rs:4',
      'src/words.rs:2',
      'src/words.rs:3',
      'src/main.rs:5',
      'The program has finished, with status 3.',
    ]);
  });

  test('may use the published crates and their derives', async ({ skip }) => {
    if (await cratesLeftOut()) skip(await cratesLeftOut());
    const source = `#[derive(serde::Serialize)]\nstruct Song { plays: u8 }
      fn main() { let song = Song { plays: 2 }; println!("{}", serde_json::to_string(&song).unwrap()); }`;
    const externs = { serde: published('serde'), serde_json: published('serde_json') };
    const trace = traceIn(await traceCrate(toolchain, PARSER, { ...crateOf(source), externs }));
    expect(trace.stdout).toBe('{"plays":2}\n');
    expect(memoryInWords(trace, trace.steps[1]!)[0]!.sentences).toEqual([
      'song (Song): plays is 2.',
    ]);
  });

  test('steps over async code, and ends at undefined behaviour', async () => {
    const { trace } = await traced(`#![deny(unused)]
      fn main() {
          let (_idle, _call) = (async { let _one = 1; }, async |n: u8| n);
          std::io::stdin().lines().count(); let freed = String::from("a").as_bytes().first().unwrap() as *const u8;
          println!("{}", unsafe { *freed });
      }`);
    expect(trace.note).toMatch(/inside `async`.* given no input/);
    expect(trace.steps.map(({ at }) => at!.line)).toEqual([3, 4, 4, 5, 5]);
    expect(trace.steps.at(-1)!.message).toMatch(/^Undefined Behavior: .* has been freed.*\.$/);
  });

  test("panics on the line of a loop's condition, or after the last step that is shown", async () => {
    const { trace } =
      await traced(`fn spawn() -> usize { std::thread::sleep(Default::default()); 0 }
      fn main() {
          let (lives, mut at) = (vec![1, 2], spawn());
          while lives[at] > 0 {
              at += 1;
          }
      }`);
    expect(trace.steps.at(-1)).toMatchObject({ kind: 'panic', at: { line: 4 } });
    const late = await traced('fn main() { for n in (0..1100).rev() {\n let _share = 9 / n; } }', {
      secondsAfterCut: 150,
    });
    expect(late.trace.steps.at(-1)!.message).toMatch(
      /panicked on line 2: attempt to divide by zero/,
    );
  });

  test('that cannot be stepped through says why', async () => {
    const reason = async (source: string, options = {}) =>
      (await stepping(source, options))['declined'];
    expect(await reason('fn main() { std::thread::spawn(|| ()); }')).toMatch('starts threads');
    expect(await reason('#[tokio::main] async fn main() {}')).toMatch('is `async`');
    expect(await reason('#[test] fn adds() {}', { test: true })).toMatch('Tests cannot');
    const refused = await stepping('fn main() { let a = vec![1]; drop(a); drop(a); }');
    expect(refused).toMatchObject({
      declined: expect.stringContaining('does not compile'),
      diagnostics: [{ code: 'E0382', rendered: expect.not.stringContaining('lab_steps') }],
    });
    expect(() => recordingOf(refused)).toThrow('does not compile');
  });
});

test('the messages of the tracer are found however the output is split', () => {
  const cut = [0xff, 0, ...Buffer.from('steps'), 0xfe, ...Array(8).fill(0), 4, ...Array(7).fill(0)];
  const bytes = Uint8Array.from([65, 0xff, 0, 66, ...cut, 67]);
  for (let size = 1; size <= bytes.length; size += 1) {
    const seen: unknown[] = [];
    const stream = new TracerStream(
      (own) => seen.push(...own),
      ({ kind }) => seen.push(kind),
    );
    for (let at = 0; at < bytes.length; at += size) stream.push(bytes.subarray(at, at + size));
    expect(seen).toEqual([65, 0xff, 0, 66, 'cut', 67]);
  }
});
