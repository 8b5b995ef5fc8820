title: Keywords
description: Every Rust keyword, strict, weak and reserved, and how to use one as a name.
order: 1
sections:
  - title: Variables and values
    intro: 'The keywords of the first five sections are _strict_: none of them can be the name of a variable, function, field or type.'
    entries:
      - id: let
        title: '`let`'
        summary: 'Declares variables by matching a pattern: `let fee = 2;`. They cannot be changed unless marked `mut`.'
        aliases: [declare a variable, binding, let statement]
        lesson: rust/variables
        body: |
          ```rust
          let fee: u64 = 2;
          let (payer, amount) = ("ada", 40);
          println!("{payer} pays {}", amount + fee);
          ```

      - id: mut
        title: '`mut`'
        summary: Allows change. `let mut x` makes a variable changeable; `&mut x` borrows a value so that it can be changed through the reference.
        aliases: [mutable, mutability]
        lesson: rust/variables
        body: |
          ```rust
          let mut health = 40;
          let access = &mut health;
          *access += 2;
          println!("{health}");
          ```

      - id: const
        title: '`const`'
        summary: 'Names a value worked out at compile time: `const FEE: u64 = 2;`. It also marks a `const fn`, a const generic parameter, a `const { … }` block (Rust 1.79) and a `*const T` pointer.'
        aliases: [constant, const fn, compile-time value]
        lesson: rust/variables
        body: |
          ```rust
          const fn pence(pounds: u64) -> u64 {
              pounds * 100
          }

          const LIMIT: u64 = pence(250);
          println!("{LIMIT}");
          ```

      - id: static
        title: '`static`'
        summary: 'Declares one value at one address for the whole run of the program: `static BANK: &str = "Mutual";`. To change it safely, make it an atomic or a `Mutex`.'
        aliases: [global variable, static mut]
        lesson: rust/variables
        body: |
          ```rust
          use std::sync::atomic::{AtomicU32, Ordering};

          static ISSUED: AtomicU32 = AtomicU32::new(0);
          ISSUED.fetch_add(1, Ordering::Relaxed);
          println!("{}", ISSUED.load(Ordering::Relaxed));
          ```

      - id: 'true'
        title: '`true`'
        summary: 'One of the two values of `bool`. No other value counts as true: a condition must be a `bool`.'
        aliases: [boolean literal]
        lesson: rust/types
        body: |
          ```rust
          let cleared = true;
          println!("{cleared} is {} as a number", u8::from(cleared));
          ```

      - id: 'false'
        title: '`false`'
        summary: One of the two values of `bool`, and its default. Zero, an empty string and `None` do not count as false.
        aliases: [boolean literal]
        lesson: rust/types
        body: |
          ```rust
          let frozen = false;
          println!("{}", frozen == bool::default());
          ```

      - id: as
        title: '`as`'
        summary: Casts between primitive types, `n as u8`, without reporting what does not fit. It also renames an import, `use a::B as C`, and picks a trait, `<T as Trait>::f`.
        aliases: [cast, type cast, rename import]
        lesson: rust/types
        body: |
          ```rust
          use std::cmp::max as larger;

          println!("{} {} {}", 300_i32 as u8, 2.9_f64 as i32, larger(3, 8));
          ```

      - id: ref
        title: '`ref`'
        summary: 'In a pattern, borrows the matched part instead of moving it: `Some(ref title)`. Matching on `&value` usually does the same job.'
        aliases: [ref mut, bind by reference]
        lesson: rust/patterns
        body: |
          ```rust
          let title = Some(String::from("blue"));
          if let Some(ref text) = title {
              println!("{text}");
          }

          println!("still here: {title:?}");
          ```

      - id: move
        title: '`move`'
        summary: 'Makes a closure or `async` block own the variables it uses instead of borrowing them: `move || total`. It is needed when the closure outlives them.'
        aliases: [move closure, async move, capture by value]
        lesson: rust/closures
        body: |
          ```rust
          fn adding(bonus: u64) -> impl Fn(u64) -> u64 {
              move |score| score + bonus
          }

          println!("{}", adding(2)(40));
          ```

      - id: underscore
        title: '`_` (the keyword)'
        summary: A lone `_` is not a name. It matches a value without binding it, so `let _ = x;` does not move `x`, and `_` can never be read.
        aliases: [underscore, discard]
        lesson: rust/patterns
        body: |
          ```rust
          let title = String::from("blue");
          let _ = title;
          println!("{title}");
          ```

  - title: Control flow
    entries:
      - id: if
        title: '`if`'
        summary: 'Runs a block when a `bool` is true, and is an expression: `let bonus = if won { 2 } else { 0 };`. It also starts `if let` and a match guard.'
        aliases: [conditional, if expression, if let]
        lesson: rust/functions
        body: |
          ```rust
          let score = 140;
          let bonus = if score >= 100 { 2 } else { 0 };
          println!("{bonus}");
          ```

      - id: else
        title: '`else`'
        summary: Gives the block to run when the condition of `if` is false, or when the pattern of `if let` or `let … else` does not match.
        aliases: [else if, elif, otherwise]
        lesson: rust/functions
        body: |
          ```rust
          let balance = 0;
          if balance > 0 {
              println!("in credit");
          } else if balance == 0 {
              println!("empty");
          } else {
              println!("overdrawn");
          }
          ```

      - id: match
        title: '`match`'
        summary: 'Runs the first arm whose pattern fits a value: `match n { 0 => a, _ => b }`. The arms must cover every possible value.'
        aliases: [switch, case, pattern matching]
        lesson: rust/patterns
        body: |
          ```rust
          let signatures = 2;
          let state = match signatures {
              0 => "unsigned",
              1 | 2 => "waiting",
              _ => "approved",
          };
          println!("{state}");
          ```

      - id: loop
        title: '`loop`'
        summary: Repeats a block until `break` or `return`. It is the only kind of loop that can produce a value, with `break value`.
        aliases: [infinite loop, forever, do while]
        lesson: rust/functions
        body: |
          ```rust
          let mut nonce = 1;
          let found = loop {
              if nonce * nonce % 100 == 44 {
                  break nonce;
              }
              nonce += 1;
          };
          println!("{found}");
          ```

      - id: while
        title: '`while`'
        summary: Repeats a block as long as a condition is true, or, as `while let`, as long as a pattern matches.
        aliases: [while loop, while let]
        lesson: rust/functions
        body: |
          ```rust
          let mut debt = 70;
          while debt > 0 {
              debt -= 30;
              println!("{debt}");
          }
          ```

      - id: for
        title: '`for`'
        summary: 'Runs a block for each item of anything iterable: `for x in items`. It is also in `impl Trait for Type` and in the bound `for<''a>`.'
        aliases: [for loop, foreach, for each]
        lesson: rust/functions
        body: |
          ```rust
          for score in [40, 15, 70] {
              println!("{score}");
          }
          ```

      - id: in
        title: '`in`'
        summary: 'Separates the pattern from the items in a `for` loop, and names a module in `pub(in path)`. It does not test membership: use `items.contains(&x)`.'
        aliases: [for in, pub in]
        lesson: rust/functions
        body: |
          ```rust
          for (name, health) in [("ada", 40), ("bo", 15)] {
              println!("{name}: {health}");
          }
          ```

      - id: break
        title: '`break`'
        summary: 'Leaves the innermost loop, or the loop or block with a given label: `break ''outer`. From `loop` or a labelled block it can carry a value.'
        aliases: [exit a loop, stop a loop]
        lesson: rust/functions
        body: |
          ```rust
          for score in [40, 0, 70] {
              if score == 0 {
                  break;
              }
              println!("{score}");
          }
          ```

      - id: continue
        title: '`continue`'
        summary: Skips the rest of this iteration of a loop and starts the next. With a label, it goes on with an outer loop.
        aliases: [skip an iteration, next iteration]
        lesson: rust/functions
        body: |
          ```rust
          for score in [40, 0, 70] {
              if score == 0 {
                  continue;
              }
              println!("{score}");
          }
          ```

      - id: return
        title: '`return`'
        summary: Leaves the current function or closure with a value. The last expression of a body is returned without it.
        aliases: [early return]
        lesson: rust/functions
        body: |
          ```rust
          fn bonus(score: u64) -> u64 {
              if score == 0 {
                  return 0;
              }
              2 + score / 100
          }

          println!("{} {}", bonus(0), bonus(500));
          ```

  - title: Functions, types and traits
    entries:
      - id: fn
        title: '`fn`'
        summary: 'Defines a function: `fn halve(n: u64) -> u64 { … }`. As a type, `fn(u64) -> u64` is a function pointer.'
        aliases: [function, def, func]
        lesson: rust/functions
        body: |
          ```rust
          fn halve(n: u64) -> u64 {
              n / 2
          }

          let rule: fn(u64) -> u64 = halve;
          println!("{}", rule(40));
          ```

      - id: struct
        title: '`struct`'
        summary: 'Defines a type made of fields: named, `struct A { x: u8 }`, numbered, `struct B(u8);`, or none, `struct C;`.'
        aliases: [structure, record, class]
        lesson: rust/structs
        body: |
          ```rust
          struct Player {
              id: u32,
              health: u64,
          }

          let player = Player { id: 7, health: 40 };
          println!("player {} has {} health", player.id, player.health);
          ```

      - id: enum
        title: '`enum`'
        summary: Defines a type whose value is exactly one of several variants, each of which may carry data.
        aliases: [enumeration, tagged union, sum type]
        lesson: rust/enums
        body: |
          ```rust
          #[derive(Debug)]
          enum Payment {
              Cash,
              Cheque(u32),
              Card { last_digits: u16 },
          }

          println!("{:?}", Payment::Cheque(204));
          ```

      - id: type
        title: '`type`'
        summary: Gives an existing type a second name, `type Pence = u64;`, or declares an associated type in a trait. An alias is not a new type.
        aliases: [type alias, typedef]
        lesson: rust/advanced-types
        body: |
          ```rust
          type Pence = u64;
          let price: Pence = 250;
          let plain: u64 = price;
          println!("{plain}");
          ```

      - id: trait
        title: '`trait`'
        summary: Defines a set of methods, types and constants that other types can implement.
        aliases: [interface, protocol, type class]
        lesson: rust/traits
        body: |
          ```rust
          trait Priced {
              fn price(&self) -> u64;
          }

          struct Stamp;
          impl Priced for Stamp {
              fn price(&self) -> u64 {
                  85
              }
          }

          println!("{}", Stamp.price());
          ```

      - id: impl
        title: '`impl`'
        summary: Adds methods to a type, `impl Account { … }`, or implements a trait, `impl Trait for Account`. As a type, `impl Trait` is one unnamed type with that trait.
        aliases: [implementation, implements, impl block]
        lesson: rust/structs
        body: |
          ```rust
          struct Term(u32);
          impl Term {
              fn months(&self) -> impl Iterator<Item = u32> {
                  1..=self.0
              }
          }

          println!("{:?}", Term(3).months().collect::<Vec<_>>());
          ```

      - id: self-value
        title: '`self`'
        summary: The value that a method is called on, taken as `self`, `&self` or `&mut self`. In a path it is the current module, and `use std::io::{self, Read}` imports `io` itself.
        aliases: [this, receiver, '&self', '&mut self']
        lesson: rust/structs
        body: |
          ```rust
          struct Tally(u64);
          impl Tally {
              fn add(&mut self, score: u64) {
                  self.0 += score;
              }
          }

          let mut tally = Tally(40);
          tally.add(2);
          println!("{}", tally.0);
          ```

      - id: self-type
        title: '`Self`'
        summary: 'Inside an `impl`, a trait or a type''s definition, the type in question: `fn new() -> Self`.'
        aliases: [Self type, capital Self]
        lesson: rust/structs
        body: |
          ```rust
          #[derive(Debug)]
          struct Tally(u64);
          impl Tally {
              fn empty() -> Self {
                  Self(0)
              }
          }

          println!("{:?}", Tally::empty());
          ```

      - id: dyn
        title: '`dyn`'
        summary: Makes a trait object, `&dyn Trait` or `Box<dyn Trait>`, whose methods are looked up while the program runs. Strict since edition 2018.
        aliases: [dyn Trait, dynamic dispatch]
        lesson: rust/trait-objects
        body: |
          ```rust
          use std::fmt::Display;

          let cells: [&dyn Display; 3] = [&"blue", &40, &true];
          for cell in cells {
              println!("{cell}");
          }
          ```

      - id: where
        title: '`where`'
        summary: 'Lists the bounds of a generic item after its signature: `where T: Clone`. Unlike `<T: Clone>`, it can bound any type, such as `I::Item`.'
        aliases: [where clause, constraints]
        lesson: rust/generics
        body: |
          ```rust
          fn show<I>(items: I)
          where
              I: IntoIterator,
              I::Item: std::fmt::Display,
          {
              for item in items {
                  println!("{item}");
              }
          }

          show(["blue", "green"]);
          ```

  - title: Modules
    entries:
      - id: mod
        title: '`mod`'
        summary: Declares a module. `mod game { … }` holds its code inline; `mod game;` reads it from `game.rs` or `game/mod.rs`.
        aliases: [module, namespace]
        lesson: rust/modules
        body: |
          ```rust
          mod bonuses {
              pub const FLAT: u64 = 2;
          }

          println!("{}", bonuses::FLAT);
          ```

      - id: use
        title: '`use`'
        summary: 'Brings a path into scope under its last name: `use std::cmp::min;`. `pub use` re-exports it. Since Rust 1.82, `impl Trait + use<''a, T>` lists what a returned type may capture.'
        aliases: [import, pub use, using]
        lesson: rust/modules
        body: |
          ```rust
          use std::cmp::{max, min};

          println!("{} {}", min(40, 15), max(40, 15));
          ```

      - id: pub
        title: '`pub`'
        summary: Makes an item or field visible outside its module. `pub(crate)`, `pub(super)` and `pub(in path)` limit how far; without `pub` it is private.
        aliases: [public, private, visibility, pub(crate), pub(super), export]
        lesson: rust/modules
        body: |
          ```rust
          mod game {
              const BASE: u64 = 2;
              pub(crate) fn bonus() -> u64 {
                  BASE * 3
              }
          }

          println!("{}", game::bonus());
          ```

      - id: crate
        title: '`crate`'
        summary: 'At the start of a path, the root of the current crate: `crate::game::start`. It is also in `pub(crate)` and `extern crate`.'
        aliases: [crate root, 'crate::']
        lesson: rust/modules
        body: |
          ```rust
          const BONUS: u64 = 2;

          mod game {
              pub fn base(total: u64) -> u64 {
                  total - crate::BONUS
              }
          }

          fn main() {
              println!("{}", game::base(40));
          }
          ```

      - id: super
        title: '`super`'
        summary: 'At the start of a path, the parent of the current module: `use super::*;`. It has nothing to do with inheritance.'
        aliases: [parent module, 'super::']
        lesson: rust/modules
        body: |
          ```rust
          mod game {
              const BONUS: u64 = 2;
              pub mod cards {
                  pub fn bonus() -> u64 {
                      super::BONUS + 1
                  }
              }
          }

          println!("{}", game::cards::bonus());
          ```

  - title: Async, unsafe and foreign code
    entries:
      - id: async
        title: '`async`'
        summary: Makes a function or block return a future, which does nothing until it is awaited or polled. Strict since edition 2018; async closures came in Rust 1.85.
        aliases: [async fn, async block, asynchronous]
        lesson: rust/using-async
        body: |
          ```rust
          async fn settle() {
              println!("settled");
          }

          let pending = settle();
          println!("the future exists, but its body has not run");
          ```

      - id: await
        title: '`await`'
        summary: Written after a future, `fetch().await` pauses the enclosing `async` code until the result is ready. Strict since edition 2018.
        aliases: [.await, wait for a future]
        lesson: rust/using-async
        body: |
          ```rust
          async fn temperature() -> u64 {
              21
          }

          #[tokio::main(flavor = "current_thread")]
          async fn main() {
              println!("{}", temperature().await);
          }
          ```

      - id: unsafe
        title: '`unsafe`'
        summary: On a function or trait, declares rules that the compiler cannot check. On a block or `impl`, promises that you have kept them. The borrow checker stays on.
        aliases: [unsafe block, unsafe fn, unsafe impl]
        lesson: rust/unsafe
        body: |
          ```rust checked
          let scores = [40, 15, 70];
          // SAFETY: the array has three elements, so index 1 is in bounds.
          let second = unsafe { *scores.get_unchecked(1) };
          println!("{second}");
          ```

      - id: extern
        title: '`extern`'
        summary: Chooses a calling convention, `extern "C" fn`, or declares foreign items in a block, which edition 2024 writes `unsafe extern "C" { … }`. `extern crate` links a crate and is rarely needed.
        aliases: [extern "C", extern crate, foreign function]
        lesson: rust/unsafe
        body: |
          ```rust
          extern "C" fn with_bonus(score: u32) -> u32 {
              score + 2
          }

          let callback: extern "C" fn(u32) -> u32 = with_bonus;
          println!("{}", callback(40));
          ```

  - title: Weak keywords
    intro: These are special only in one position. Apart from `'static`, each is an ordinary name elsewhere.
    entries:
      - id: static-lifetime
        title: '`''static`'
        summary: 'The lifetime of the whole program. `&''static T` is valid forever; the bound `T: ''static` says that `T` holds no shorter borrow, which is true of `String` too.'
        aliases: [static lifetime, tick static]
        lesson: rust/lifetimes
        body: |
          ```rust
          fn keep<T: std::fmt::Debug + 'static>(value: T) {
              println!("{value:?}");
          }

          keep("a literal");
          keep(String::from("an owned string"));
          ```

      - id: macro-rules
        title: '`macro_rules`'
        summary: Followed by `!`, defines a macro as a list of patterns and the code that each expands to.
        aliases: [macro_rules!, declarative macro, macro by example]
        lesson: rust/macros
        body: |
          ```rust
          macro_rules! pounds {
              ($n:expr) => {
                  $n * 100
              };
          }

          println!("{}", pounds!(2 + 1));
          ```

      - id: union
        title: '`union`'
        summary: Defines a type whose fields share the same bytes. Nothing records which field is in use, so reading one is `unsafe`.
        aliases: [C union, untagged union]
        lesson: rust/unsafe
        body: |
          ```rust checked
          #[repr(C)]
          union Word {
              signed: i8,
              unsigned: u8,
          }

          let word = Word { signed: -1 };
          // SAFETY: every bit pattern is a valid u8.
          println!("{}", unsafe { word.unsigned });
          ```

      - id: raw
        title: '`raw`'
        summary: In `&raw const place` and `&raw mut place`, makes a raw pointer without making a reference first. Before Rust 1.82, use `std::ptr::addr_of!`.
        aliases: ['&raw const', '&raw mut', raw borrow, addr_of]
        lesson: rust/unsafe
        body: |
          ```rust
          #[repr(C, packed)]
          struct Header {
              tag: u8,
              height: u32,
          }

          let header = Header { tag: 1, height: 900 };
          let pointer = &raw const header.height;
          // SAFETY: the field is alive, and this read needs no alignment.
          println!("{}", unsafe { pointer.read_unaligned() });
          ```

      - id: safe
        title: '`safe`'
        summary: Inside an `unsafe extern` block, marks a foreign function or static that can be used without an `unsafe` block. It needs Rust 1.82.
        aliases: [safe fn, unsafe extern]
        lesson: rust/unsafe
        body: |
          ```rust cargo="needs the C library"
          unsafe extern "C" {
              safe fn cbrt(x: f64) -> f64;
          }

          println!("{:.1}", cbrt(64.0));
          ```

  - title: Reserved keywords
    intro: These mean nothing in stable Rust, but cannot be used as names, so that a later version can give them a meaning.
    entries:
      - id: abstract
        title: '`abstract`'
        summary: Reserved and unused. For what an abstract class does elsewhere, write a trait with required and default methods.
        aliases: [abstract class]

      - id: become
        title: '`become`'
        summary: Reserved; nightly Rust uses it for guaranteed tail calls. Stable Rust does not promise to optimise them, so write a loop.
        aliases: [tail call]

      - id: box
        title: '`box`'
        summary: Reserved; it was once an unstable way to allocate. Write `Box::new(value)`.
        aliases: [box syntax]

      - id: do
        title: '`do`'
        summary: 'Reserved. Rust has no do-while loop: write `loop { …; if done { break; } }`.'
        aliases: [do while loop]

      - id: final
        title: '`final`'
        summary: Reserved, with no meaning in stable Rust. A variable already cannot be changed unless it is `mut`.
        aliases: [final variable]

      - id: gen
        title: '`gen`'
        summary: Reserved since edition 2024, for blocks that produce iterators. Call an older method of that name as `r#gen()`.
        aliases: [gen block, generator]

      - id: macro
        title: '`macro`'
        summary: Reserved for a newer way to define macros, which is unstable. Use `macro_rules!`.
        aliases: [macros 2.0]

      - id: override
        title: '`override`'
        summary: Reserved and unused. To replace a trait's default method, define the method in your `impl`, with no keyword.
        aliases: [override a method]

      - id: priv
        title: '`priv`'
        summary: Reserved; it marked private items before Rust 1.0. An item is now private unless it is `pub`.
        aliases: [private keyword]

      - id: try
        title: '`try`'
        summary: 'Reserved since edition 2018, for blocks in which `?` leaves the block instead of the function. Rust has no try and catch: return a `Result`, and use `?` or `match`.'
        aliases: [try catch, try block, try!]

      - id: typeof
        title: '`typeof`'
        summary: Reserved and unused. To see the type of a value while debugging, print `std::any::type_name_of_val(&value)`.
        aliases: [type of]

      - id: unsized
        title: '`unsized`'
        summary: 'Reserved and unused. To accept a type with no fixed size, write the bound `T: ?Sized`.'
        aliases: [unsized keyword]

      - id: virtual
        title: '`virtual`'
        summary: Reserved and unused. A method is dispatched at run time when it is called through `dyn Trait`.
        aliases: [virtual method]

      - id: yield
        title: '`yield`'
        summary: Reserved; nightly Rust uses it in coroutines. On stable, produce values one at a time with `std::iter::from_fn` or your own `Iterator`.
        aliases: [coroutine, generator]

  - title: Keywords as names
    entries:
      - id: raw-identifier
        title: '`r#name` (raw identifier)'
        summary: 'The prefix `r#` turns a keyword into an ordinary name: `r#type`. It does not work for `crate`, `self`, `Self`, `super` or `_`.'
        aliases: [r#, r#type, use a keyword as a name, escape a keyword]
        lesson: rust/macros
        body: |
          ```rust
          #[derive(Debug)]
          struct Event {
              r#type: &'static str,
          }

          println!("{:?}", Event { r#type: "deposit" });
          ```

      - id: raw-lifetime
        title: '`''r#name` (raw lifetime)'
        summary: 'The same escape for a lifetime or a loop label that is a keyword: `''r#gen`. It needs Rust 1.83 and edition 2021 or later.'
        aliases: [raw label]
