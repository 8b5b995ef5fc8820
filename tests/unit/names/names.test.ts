import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compilerOf } from '../../../src/build/launch.ts';
import { checkProject } from '../../../src/build/program.ts';
import { readFolder } from '../../../src/common/disk.ts';
import { readSdk, SDK_CRATES } from '../../../src/inspect/names/crate-items.ts';
import { knowledgeAt } from '../../../src/inspect/names/knowledge.ts';
import { inferredTypes, meaningAt } from '../../../src/inspect/names/meanings.ts';
import { offersAt, useInsertion } from '../../../src/inspect/names/offers.ts';
import { readType } from '../../../src/inspect/names/rust-type.ts';
import { readStdIndex } from '../../../src/inspect/names/std-index.ts';
import { associatedMembers, membersAfterDot } from '../../../src/inspect/names/type-members.ts';
import { installedParserFiles } from '../../../src/expand/parser-files.ts';
import { makeWorkshop } from '../../../src/labs/workshop.ts';
import { useToolchain } from '../../support/toolchain.ts';

const toolchain = await useToolchain();
const sdkSources = Object.entries(readFolder('src/guest', /\.rs$/)).filter(([path]) =>
  SDK_CRATES.includes(path.split('/')[0]!),
);
const crates = {
  std: readStdIndex(readFileSync('src/inspect/names/std-index.tsv', 'utf8')),
  sdk: readSdk(Object.fromEntries(sdkSources)),
};
const check = async (files) => (await checkProject(compilerOf(toolchain), { files })).diagnostics;
const checkNucleus = (files) => makeWorkshop(toolchain, installedParserFiles()).checkSource(files);
const never = () => Promise.reject(new Error('This needs no compiler.'));

/** `$0` marks the cursor. */
const cursorIn = (source: string, others = {}, path = 'src/main.rs') => ({
  files: { ...others, [path]: source.replace('$0', '') },
  path,
  offset: source.indexOf('$0'),
});

/** `wanted` lists labels that are offered, and after `-` those that are not. */
async function expectOffers(cursor, wanted: string, using = check) {
  const { offers } = (await offersAt(cursor, crates, using)) ?? { offers: [] };
  const labels = new Set(offers.map(({ label }) => label));
  const seen = wanted.split(' ').map((word) => word.replace('-', ''));
  expect(seen.map((label) => (labels.has(label) ? label : `-${label}`)).join(' ')).toBe(wanted);
  return (label: string) => offers.find((offer) => offer.label === label);
}

const seeded = <Value>(all: Value[], count: number) =>
  fc.sample(fc.subarray(all, { minLength: count, maxLength: count }), { seed: 18, numRuns: 1 })[0]!;

const SHAPES = `
trait Named { fn name(&self) -> String { String::new() } }
trait Shape: Named { fn area(&self) -> f64; fn unit() -> u8 where Self: Sized { 1 } }
#[derive(Clone, PartialEq)]
struct Disc { radius: f64 }
impl Named for Disc {}
impl Disc { fn new() -> Self { Disc { radius: 1.0 } } fn grow(&mut self, by: f64) {} }
`;
const inMain = (code: string) => `${SHAPES}\nfn main() {\n    ${code}\n}\n`;

describe('after a dot', () => {
  test.each([
    ['let s = String::new(); s.$0', 'push_str trim clone to_string -new -next -deref'],
    ['let s = "a"; println!("{} {}", s.$0', 'chars parse to_owned -push'],
    [
      'let v = vec![1.5]; if v.$0',
      'push iter first sort_by into_iter -sort -map -push_within_capacity',
    ],
    ['let m = std::collections::HashMap::from([(1, 2)]); for x in m.$0', 'entry keys -push'],
    ['match Some("a").$0 {}', 'unwrap_or map take_if -flatten -is_ok'],
    ['[1].iter().map(|x| x + 1).filter(|_| true).$0', 'sum rev peekable -len -peek -iter'],
    ['let c = std::rc::Rc::new(std::cell::RefCell::new(1)); c.$0', 'borrow_mut clone -pow'],
    [
      'let c = std::cell::RefCell::new(Box::new(Disc::new())); c.borrow_mut().$0',
      'radius grow name -area -new',
    ],
    ['assert_eq!(5.$0', 'pow abs isqrt max -sqrt -max_value'],
    ['let t = (1u8, Disc::new()); let u = t.$0', '0 1 clone -2 -cmp'],
    ['["a"].iter().for_each(|word| { while word.$0', 'len to_uppercase -next'],
    [
      'let d: Box<dyn Shape> = todo(); d.$0 } fn todo<T>() -> T { loop {}',
      'area name -unit -radius -clone',
    ],
    ['if "a".$0\n        return;\n    }\n    let b = 1;', 'len -pow'],
    ['async fn f() {} f().$0', 'await -len'],
    ['match Some(2.0) { Some(x) if x.$0', 'sqrt -pow'],
    ['let a = 1u8;\n    let b = ;\n    a.\n    a.$0\n    let c = (', 'is_ascii_digit -abs'],
  ])('%s', (code, wanted) => expectOffers(cursorIn(inMain(code)), wanted));

  test('self, bounds and associated types, in a file that stops short', async () => {
    const method = `${SHAPES}impl Disc {\n    fn a(&self) {\n        self.$0\n    fn later(&self) {}\n}\nfn main() {`;
    await expectOffers(cursorIn(method), 'radius grow later eq -cmp');
    const generic = `${SHAPES}fn f<I: Iterator>(mut all: I) where I::Item: Shape + Ord { all.next().unwrap().$0`;
    await expectOffers(cursorIn(generic), 'area name cmp -clone -next');
    await expectOffers(
      cursorIn(`${SHAPES}#[test]\nfn f() { fn g<T: Shape>(t: &T) { t.$0 } }`),
      'area name -grow',
    );
  });

  test('privacy, a Deref of the learner, and a trait that needs its use', async () => {
    const deck = `use std::ops::Deref;
pub struct Deck { pub owner: u8, cards: Vec<u8> }
impl Deck { pub fn new() -> Deck { loop {} } fn secret(&self) {} }
impl Deref for Deck { type Target = Vec<u8>; fn deref(&self) -> &Vec<u8> { &self.cards } }
pub trait Deal { fn deal(&self) {} }
impl<T: Deref> Deal for T {}`;
    const cursor = cursorIn('mod deck;\nfn main() { deck::Deck::new().$0 }', {
      'src/deck.rs': deck,
    });
    const offer = await expectOffers(cursor, 'owner capacity first deal -cards -secret');
    expect(offer('deal')?.use).toBe('crate::deck::Deal');
    expect(offer('write_all')?.use).toBe('std::io::Write');
    expect(offer('push')).toMatchObject({ detail: '(&mut self, value: u8)' });
    expect(offer('push')?.use).toBeUndefined();
  });

  test('an impl parameter, in a program with a library', async () => {
    const others = {
      'Cargo.toml': '[package]\nname = "a"\nedition = "2024"\n\n[lib]\nname = "pixels"\n',
      'src/lib.rs': 'pub mod image { pub struct Header { pub width: u8, depth: u8 } }',
    };
    const start =
      'use std::io;\nfn main() {}\nfn f(h: pixels::image::Header, out: &mut impl io::Write) {';
    await expectOffers(cursorIn(`${start} h.$0`, others), 'width -depth');
    const offer = await expectOffers(
      cursorIn(`${start} out.$0`, others),
      'flush -write_char -await',
    );
    expect(offer('flush')?.use).toBeUndefined();
    await expectOffers(cursorIn(`${start} pixels::$0`, others), 'image', never);
  });

  test('the SDK, in a nucleus', async () => {
    const source = `use vrs_core_sdk::{http::*, nucleus};
#[nucleus]
pub mod app {
    use super::*;
    #[vrs_core_sdk::get]
    pub fn f(response: HttpResponse) -> u8 {
        response.head.$0
    }
}`;
    const offer = await expectOffers(
      cursorIn(source, {}, 'src/lib.rs'),
      'status headers encode -uri',
      checkNucleus,
    );
    expect(offer('encode')?.use).toBe('vrs_core_sdk::codec::Encode');
  });

  test("a published crate's type is not taken for std's of the same name", async () => {
    const said = async () => [
      { message: 'no field `__probe` on type `tokio::sync::Mutex<u8>`', spans: [] },
    ];
    expect(await offersAt(cursorIn(inMain('a.$0')), crates, said as never)).toBeUndefined();
  });

  test('a receiver that has no type gives nothing', async () => {
    expect(await offersAt(cursorIn(inMain('nobody.$0')), crates, check)).toBeUndefined();
  });
});

describe('paths', () => {
  test.each([
    ['std::$0', 'collections vec! -simd -cfg_select!'],
    ['std::collections::hash_map::$0', 'Entry HashMap -Absent'],
    ['let v = Vec::<u8>::$0', 'new with_capacity from default -first'],
    ['u8::$0', 'MAX from_str_radix -abs'],
    ['std::f64::consts::$0', 'PI'],
    ['std::io::ErrorKind::$0', 'NotFound -QuotaExceeded'],
    ['Disc::$0', 'new grow clone -radius -default'],
    ['enum Suit { Hearts(u8), Clubs { n: u8 } } Suit::$0', 'Hearts Clubs'],
    ['use std::{fmt, sync::{Arc, $0', 'Mutex mpsc -fmt'],
    ['use std::io as x; x::$0', 'stdin Write -pipe'],
    ['crate::$0', 'Disc main'],
    ['vrs_core_sdk::$0', 'storage AccountId set_timer! codec nucleus_id -node -_print'],
    ['use vrs_core_sdk::storage; storage::$0', 'get_range Direction -compiled -Entry'],
  ])('%s', (code, wanted) => expectOffers(cursorIn(inMain(code)), wanted, never));

  test('Self and a parameter', async () => {
    await expectOffers(cursorIn(`${SHAPES}impl Disc { fn f() { Self::$0`), 'new', never);
    await expectOffers(cursorIn('fn f<T: Default>() { T::$0 }'), 'default -new', never);
    await expectOffers(
      cursorIn('struct A; impl Iterator for A { fn next() -> Self::$0'),
      'Item',
      never,
    );
    await expectOffers(
      cursorIn('use tokio::sync::mpsc; fn f() { mpsc::$0 }'),
      '-sync_channel',
      never,
    );
  });

  test('a name that is not in scope brings its use, and one that is does not', async () => {
    const cases = [
      ['HashMap::$0', 'new', 'std::collections::HashMap'],
      ['fs::$0', 'read_to_string', 'std::fs'],
      ['let r: $0', 'Rc', 'std::rc::Rc'],
      ['i32::$0', 'from_str', 'std::str::FromStr'],
      ['use std::fmt::Write; std::fs::File::$0', 'flush', 'std::io::Write as _'],
      ['use vrs_core_sdk::get; let d = $0', 'Direction', 'vrs_core_sdk::storage::Direction'],
      ['use std::collections::*; HashMap::$0', 'new', undefined],
    ] as const;
    for (const [code, label, use] of cases) {
      const offer = await expectOffers(cursorIn(inMain(code)), label, never);
      expect(offer(label)?.use, code).toBe(use);
    }
  });

  test.each([
    ['fn main() { $0 }', 'use a::B;\n\nfn main() {  }'],
    ['//! Hi\n\n/// Doc\nfn f() { $0 }', '//! Hi\nuse a::B;\n\n/// Doc\nfn f() {  }'],
    ['#![allow(x)]\nfn f() { $0 }', '#![allow(x)]\nuse a::B;\n\nfn f() {  }'],
    ['use c::D; // why\nfn f() { $0 }', 'use c::D; // why\nuse a::B;\nfn f() {  }'],
    [
      'use c::D;\nmod m {\n    fn f() { $0 }\n}',
      'use c::D;\nmod m {\n    use a::B;\n\n    fn f() {  }\n}',
    ],
  ])('a use goes into the module of the cursor: %j', (source, expected) => {
    const { from, insert } = useInsertion(cursorIn(source), crates, 'a::B');
    const text = source.replace('$0', '');
    expect(text.slice(0, from) + insert + text.slice(from)).toBe(expected);
  });
});

describe('hover and inferred types', () => {
  test('every kind of binding has the type that the whole function gives it', async () => {
    const source = `struct P { x: u8 }
fn main() {
    let mut all = Vec::new();
    let written: u8 = 1;
    let (a, P { x }) = ("é", P { x: written });
    for (at, c) in a.char_indices() { all.push(c); }
    if let Some(last) = all.last() && let Some(d) = last.to_digit(10) {}
    println!("{}", all.iter().fold(0.5, |sum, each| sum + 1.0));
    let add = |n| move |m: i64| n + m;
    add(1i64);
    match all.pop() { Some(top @ 'a') if true => top, None => { 'b' } other => 'c' };
    drop(all);
    all.len();
}
fn broken() {
    let fine = 1;
    let not = ;
}`;
    const types = await inferredTypes({ 'src/main.rs': source }, 'src/main.rs', check);
    const shown = types.map(
      ({ offset, type }) => `${/\w+$/.exec(source.slice(0, offset))}: ${type}`,
    );
    expect(shown.join('; ')).toBe(
      'all: Vec<char>; a: &str; x: u8; at: usize; c: char; last: &char; d: u32; sum: f64; each: &char; add: {closure}; n: i64; top: char; other: Option<char>; fine: i32',
    );
  });

  test('a variable is the nearest of its name, also in a format string', async () => {
    const at = (code: string) => meaningAt(cursorIn(inMain(code)), crates, check);
    expect((await at('let n = "1"; { let n = 2u8; } let n = $0n.len();'))?.code).toBe('n: &str');
    expect((await at('let n = "1"; let n = n.len(); println!("{$0n:?}");'))?.code).toBe('n: usize');
  });

  test('an item has its signature and the address of its documentation', async () => {
    const at = (code: string, using = never) => meaningAt(cursorIn(inMain(code)), crates, using);
    const std = 'https://doc.rust-lang.org/std/';
    expect(await at('vec![1].$0first();', check)).toMatchObject({
      code: 'const fn first(&self) -> Option<&T>',
      link: `${std}primitive.slice.html#method.first`,
    });
    const links = {
      'Iterator::$0next': 'iter/trait.Iterator.html#tymethod.next',
      'String::$0new()': 'string/struct.String.html#method.new',
      '$0Some(1)': 'option/enum.Option.html#variant.Some',
      '$0println!()': 'macro.println.html',
      'use std::{$0mem};': 'mem/index.html',
      'u8::$0MAX': 'primitive.u8.html#associatedconstant.MAX',
    };
    for (const [code, page] of Object.entries(links))
      expect((await at(code))?.link).toBe(std + page);
    expect(await at('Disc::$0grow')).toMatchObject({
      code: 'fn grow(&mut self, by: f64)',
      link: undefined,
    });
    expect((await at('vrs_core_sdk::storage::$0del(1)'))?.link).toMatch(
      /docs\.rs\/vrs-core-sdk.*del$/,
    );
    expect(await at('// $0String')).toBeUndefined();
  });
});

test('a seeded sample of what is offered exists in the page', async () => {
  const cursor = cursorIn('use vrs_core_sdk as _;\nfn main() { $0 }');
  const known = knowledgeAt(cursor, crates);
  const { names, module } = known;
  const lines: string[] = [];
  const types = [
    '&str',
    '[u8; 2]',
    '(u8, char)',
    '*const u8',
    '&dyn std::error::Error',
    'std::iter::Rev<std::ops::Range<u8>>',
  ];
  for (const item of names.everyItem()) {
    const path = item.module && item.path !== `${module}::main` && names.importPath(item, module);
    if (item.kind === 'primitive' && /\d|size|char|bool/.test(item.name)) types.push(item.name);
    if (!path || item.name.startsWith('_')) continue;
    lines.push(`use ${path.replace('!', '')} as _;`);
    const parameters = /^(?:struct|enum) \w+(?:<([^:]*)>)?(?: where A: Allocator|\(.*)?$/.exec(
      item.signature,
    );
    const given = parameters?.[1]?.split(', ').filter((each) => /^[TKVEA]$/.test(each));
    if (
      parameters &&
      !/::(CStr|OsStr|Path)$/.test(path) &&
      !/\b[B-DF-JL-RUW-Z]/.test(parameters[1]?.replace(/ = \w+/g, '') ?? '')
    ) {
      types.push(`${path}<${given?.map(() => 'u8').join() ?? ''}>`);
    }
  }
  for (const written of seeded(types, 30)) {
    const type = names.qualify(readType(written), module, new Map());
    const useOf = ({ needsUse, owner }) =>
      needsUse ? `use ${names.importPath(owner, module)} as _; ` : '';
    for (const member of membersAfterDot(known, type)) {
      const call = member.kind === 'field' ? '' : '()';
      lines.push(`${useOf(member)}fn f(mut it: ${written}) { it.${member.name}${call}; }`);
    }
    for (const member of associatedMembers(known, type).filter(({ kind }) => kind !== 'method')) {
      lines.push(`${useOf(member)}fn f() { <${written}>::${member.name}; }`);
    }
  }
  expect(lines.length).toBeGreaterThan(1500);
  const sample = seeded(lines, 250);
  const control = 'fn f(it: Vec<u8>) { it.push_within_capacity(); }';
  const modules = [...sample, control].map((line, at) => `mod m${at} { ${line} }`);
  const diagnostics = await checkNucleus({ 'src/lib.rs': modules.join('\n') });
  // The errors of a name that was found: arguments are missing, or the receiver is not mutable,
  // not sized, or gives items of another type.
  const found = /^E0(034|061|133|271|277|282|283|284|596|790)$/;
  const refused = diagnostics.filter(
    ({ level, code }) => level === 'error' && !found.test(code ?? ''),
  );
  expect(refused.map(({ spans }) => [...sample, control][spans[0]!.line - 1])).toEqual([control]);
});

test('a file that is cut or has a piece missing is still read', async () => {
  const sources = Object.values(readFolder('labs', /solution.*\.rs$/));
  const silent = async () => [];
  const damage = fc.tuple(
    fc.constantFrom(...sources),
    fc.nat(),
    fc.nat(400),
    fc.constantFrom('.', '::', '', '<', '|', '}'),
  );
  const isRead = fc.asyncProperty(damage, async ([source, at, length, typed]) => {
    const cut = at % source.length;
    const cursor = cursorIn(`${source.slice(0, cut)}${typed}$0${source.slice(cut + length)}`);
    await expect(offersAt(cursor, crates, silent)).resolves.not.toBeNull();
    await expect(meaningAt(cursor, crates, silent)).resolves.not.toBeNull();
    expect(await inferredTypes(cursor.files, cursor.path, silent)).toEqual([]);
  });
  await fc.assert(isRead, { seed: 18, numRuns: 100 });
});
