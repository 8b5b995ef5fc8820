// Programs on which the page and a current rustc must agree. tests/conformance runs them on both.
import { join } from 'node:path';
import { readText } from '../../../src/common/disk.ts';
import type { Edition } from '../../../src/toolchain/types.ts';
import { program } from '../toolchain.ts';

export const inEdition = (edition: Edition, source: string) => ({ ...program(source), edition });
const main = (body: string) => `fn main() {\n${body}\n}\n`;

const language = readText(join(import.meta.dirname, 'language.rs'));

export const ACCEPTED: [name: string, edition: Edition, source: string][] = [
  ['the language, in 2021', '2021', language],
  ['the language, in 2024', '2024', language],
  [
    'what only 2024 has',
    '2024',
    `fn words(text: &str) -> impl Iterator<Item = &str> { text.split(' ') }
     fn sizes(text: &str) -> impl Iterator<Item = usize> { words(text).map(str::len) }
     fn later(value: impl IntoFuture) -> impl Future { value.into_future() }
     macro_rules! shown { ($value:expr) => { println!("{}", $value) }; }
     fn size() -> usize { let text = std::cell::RefCell::new("ab"); text.borrow().len() }
     fn peek() {
         let slot = std::sync::Mutex::new(Some(size()));
         if let Some(n) = *slot.lock().unwrap() { shown!(n); }
     }
     static mut COUNT: u8 = 1;
     fn main() {
         let mut all = sizes("a bc def");
         while let Some(n) = all.next() && n < 3 && let Some(m) = n.checked_sub(1) { shown!(m); }
         shown!(const { 6 * 7 });
         peek();
         let (count, same) = (&raw mut COUNT, std::ptr::addr_of!(COUNT).cast_mut());
         shown!(count == same);
         drop(later(async {}));
         unsafe { std::env::set_var("MOOD", "calm"); COUNT += 1; shown!(COUNT.pow(2)); }
         shown!([(1, &2)].iter().filter(|&(_, n)| **n > 1).map(|(n, _)| n).count());
     }`,
  ],
  [
    'what only 2021 has',
    '2021',
    `extern "C" { fn strlen(text: *const u8) -> usize; }
     #[no_mangle]
     fn gen(text: &str) -> impl Iterator<Item = usize> { 0..text.len() }
     fn main() {
         let places = gen(&String::from("ab"));
         std::env::set_var("MOOD", "calm");
         let boxed: Box<[u8]> = Box::new([1]);
         #[allow(boxed_slice_into_iter)]
         let lent: Vec<&u8> = boxed.into_iter().collect();
         let large = [(1, &2)].iter().filter(|(_, &n)| n > 1).count();
         println!("{} {lent:?} {large} {}", places.count(), unsafe { strlen(&0) });
     }`,
  ],
  [
    'core and alloc without std',
    '2021',
    `#![no_std]
     extern crate alloc;
     extern crate std as host;
     fn main() {
         let mut all = alloc::vec![size_of::<u16>(), 3];
         all.pop_if(|n| n.is_multiple_of(3));
         host::println!("{}", core::iter::chain(all, [2]).sum::<usize>());
     }`,
  ],
];

/** Both give an error on each line that ends in a comment, and on no other. */
export const REFUSED: [name: string, edition: Edition, source: string][] = [
  ['a let chain in 2021', '2021', main('if let Some(n) = Some(1) && n > 0 {} //')],
  ['a gate that the page opens', '2024', `#![feature(let_chains)] //\n${main('')}`],
  ['another gate', '2021', `#![cfg_attr(all(), feature(never_type))] //\n${main('')}`],
  ['the 2024 prelude in 2021', '2021', `fn f(_: impl Future) {} //\n${main('')}`],
  ['`gen` as a name', '2024', main('let gen = 1; //')],
  ['`async Fn`', '2024', `fn f(_: impl async Fn()) {} //\n${main('')}`],
  ['`unsafe` on a safe attribute', '2024', `#[unsafe(inline)] //\n${main('')}`],
  [
    'unsafety that 2024 wants marked',
    '2024',
    `extern "C" {} //
     #[no_mangle] //
     fn f() {}
     ${main('')}`,
  ],
  [
    'unsafe calls',
    '2024',
    `unsafe extern "C" { safe fn one(); fn two(); unsafe fn three(); }
     ${main('one();\ntwo(); //\nthree(); //\nstd::env::set_var("A", "b"); //')}`,
  ],
  [
    'references to a mutable static',
    '2024',
    `static mut N: u8 = 0;
     static mut ALL: Vec<u8> = Vec::new();
     ${main('unsafe {\nN += 1;\nprintln!("{N}"); //\nprint!("{}", N); //\nALL.push(N); //\n}')}`,
  ],
  [
    'the fields of a mutable static, without `unsafe`',
    '2024',
    `static mut PAIR: (u8, u8) = (1, 2);
     ${main('let _ = &raw const PAIR;\nlet _ = PAIR.0; //')}`,
  ],
  [
    'a temporary that outlives its block, in 2021',
    '2021',
    `fn size() -> usize { let text = std::cell::RefCell::new("ab"); text.borrow().len() } //
     ${main('')}`,
  ],
  [
    '`&` in a pattern that borrows',
    '2024',
    main('[(1, &2)].iter().filter(|(_, &n)| n > 1).count(); //'),
  ],
  [
    'borrows that `impl Trait` holds, or may not hold',
    '2024',
    `fn held(text: &str) -> impl Sized { text.len() }
     fn free(text: &str) -> impl Sized + use<> { text } //
     ${main('let text = String::new();\nlet size = held(&text);\ndrop(text); //\ndrop(size);')}`,
  ],
  [
    'syntax beside what became stable',
    '2024',
    main(
      [
        'match [1, 2] { [1.., _] => {}, _ => {} } //',
        'let _ = try { 1 }; //',
        'let _: ! = panic!(); //',
      ].join('\n'),
    ),
  ],
  [
    'items beside those that became stable',
    '2024',
    main(
      [
        'std::time::Duration::from_days(1);',
        '1i8.carrying_add(1, true);',
        '1i8.div_ceil(1);',
        '1u8.widening_mul(1);',
        'std::num::NonZero::<u8>::MIN.get().div_floor(1);',
        'std::net::Ipv6Addr::LOCALHOST.is_global();',
        'let _ = std::io::ErrorKind::FilesystemLoop;',
        'std::str::Utf8Chunks::new(b"");',
        '[[1]].flatten();',
        'std::cell::LazyCell::into_inner(std::cell::LazyCell::new(|| 1));',
        'std::ptr::null::<u8>().is_aligned_to(1);',
        'std::task::LocalWaker::noop();',
        '(async || 1).async_call(());',
        'core::error::request_ref::<u8>(&std::fmt::Error);',
        'let _: u8 = std::cell::Cell::new(1).update(|n| n);',
        'vec![1].extract_if(|_: &mut u8| true);',
      ]
        .map((line) => `${line} //`)
        .join('\n'),
    ),
  ],
  [
    'functions beside those that became `const`',
    '2024',
    `const fn a(cell: &std::cell::RefCell<u8>) -> u8 { cell.take() } //
     const fn b(all: &[u8]) -> Option<&u8> { all.get(0) } //
     const fn c(n: f64) -> f64 { n.sqrt() } //
     const fn d(all: &mut Vec<u8>) { all.clear() } //
     ${main('')}`,
  ],
];

/** A current rustc accepts these. The page gives the version in a note on each line with a comment. */
export const REMAINING: [name: string, edition: Edition, source: string][] = [
  [
    'names',
    '2024',
    `use std::io::pipe; // 87
     fn f(file: std::fs::File, lock: std::sync::RwLockWriteGuard<u8>) {
         let _ = std::io::ErrorKind::QuotaExceeded; // 85
         let _ = file.lock(); // 89
         let _: Option<std::fs::TryLockError>; // 89
         drop(std::sync::RwLockWriteGuard::downgrade(lock)); // 92
         std::panic::Location::caller().file_as_c_str(); // 92
         std::collections::BTreeMap::new().entry(1).insert_entry(2); // 92
         let _ = std::ffi::FromBytesWithNulError::NotNulTerminated; // 88
         cfg_select! { _ => {} } // 95
     }
     ${main('')}`,
  ],
  [
    'implementations',
    '2021',
    `fn f(boxed: Box<[u8]>, path: &mut std::path::Path, mut part: std::io::Take<std::fs::File>) {
         for _ in boxed {} // 80
         let _ = String::try_from(vec![1u8]); // 87
         let _ = String::try_from(c"a".to_owned()); // 85
         let _ = usize::try_from('a'); // 94
         let _: Result<bool, _> = 1u8.try_into(); // 95
         let _: std::collections::hash_map::Iter<u8, u8> = Default::default(); // 83
         let _: std::collections::vec_deque::Iter<u8> = Default::default(); // 82
         let _: std::array::IntoIter<u8, 1> = Default::default(); // 89
         let _ = std::io::Seek::rewind(&mut part); // 89
         let _ = <Box<std::path::Path> as From<&mut std::path::Path>>::from(path); // 84
         format!("{:e}", std::num::NonZero::<u8>::MIN); // 84
         let _ = *c"a" == c"a".to_owned(); // 90
         let _ = [1, 2][std::range::RangeInclusive::from(0usize..=1)].len(); // 95
     }
     ${main('')}`,
  ],
  [
    'calls at compile time',
    '2024',
    `const A: f64 = 1.5f64.floor(); // 90
     const B: bool = u8::from_str_radix("1", 10).is_ok(); // 82
     const C: bool = ' '.is_whitespace(); // 87
     const D: std::path::PathBuf = std::path::PathBuf::new(); // 91
     const fn e(all: &mut [u8]) { all.reverse() } // 90
     const fn f(all: &Option<u8>) -> &[u8] { all.as_slice() } // 84
     ${main('')}`,
  ],
  [
    'temporaries',
    '2024',
    `use std::cell::RefCell;
     fn b(first: bool) { let text = if first { &String::new() } else { "" }; println!("{text}"); } // 79
     fn c(n: u8) { let text = format_args!("{n}"); println!("{text}"); } // 89
     fn d(mut cell: RefCell<Option<u8>>) { if let Some(_) = *cell.borrow() {} else { *cell.get_mut() = None; }; } // 85
     ${main('')}`,
  ],
  [
    'safe uses of pointers and statics',
    '2024',
    `static mut N: u8 = 0;
     unsafe extern "C" { safe static OTHER: u8; }
     union Both { a: u8 }
     fn b() -> u8 { OTHER } // 82
     fn c(p: *const u8) -> *const u8 { &raw const *p } // 84
     fn d(both: &Both) -> *const u8 { &raw const both.a } // 92
     #[allow(static_mut_refs)]
     fn e() -> &'static u8 { unsafe { &N } } // 85
     ${main('')}`,
  ],
  [
    'inference',
    '2024',
    `fn zeros<const N: usize>() -> [u8; N] { [0; N] }
     fn a() -> [u8; 2] { zeros::<_>() } // 89
     fn call(_: impl AsyncFn(&str) -> usize) {}
     fn b() { call(async |text| text.len()) } // 85
     ${main('')}`,
  ],
  [
    'macro arguments',
    '2024',
    `macro_rules! one { ($value:expr) => { 1 }; }
     const A: u8 = one!(_); // 85
     const B: u8 = one!(const {2}); // 85
     ${main('')}`,
  ],
  ['a raw lifetime', '2024', `fn f<'r#gen>() {} // 83\n${main('')}`],
];

/** The comment at the end of each line that has one, by line number. */
export const marksOf = (source: string) =>
  Object.fromEntries(
    source.split('\n').flatMap((line, index) => {
      const mark = /\/\/ ?(\d*)$/.exec(line);
      return mark ? [[index + 1, mark[1]]] : [];
    }),
  );
