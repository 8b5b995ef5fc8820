title: Syntax
description: The language on one page, and the names of the forms that you cannot search for until you know them.
order: 3
sections:
  - title: The language on one page
    entries:
      - id: variables
        title: Variables and constants
        summary: '`let x = 1;` is fixed, `let mut x: u64 = 1;` can change, and `const MAX: u64 = 9;` is worked out at compile time.'
        aliases: [declare a variable, let syntax]
        lesson: rust/variables
        body: |
          ```rust
          const ARMOUR: u64 = 2;
          let damage = 40;
          let mut health: u64 = 100;
          health -= damage - ARMOUR;
          println!("{health}");
          ```

      - id: primitive-types
        title: Built-in types
        summary: Integers are `i8` to `i128`, `u8` to `u128`, and the pointer-sized `isize` and `usize`. The rest are `f32`, `f64`, `bool`, `char`, `str`, tuples, arrays, slices, references and pointers.
        aliases: [primitive types, integer sizes, i32, u64, usize, f64]
        lesson: rust/types
        body: |
          | Type | Example | Notes |
          | --- | --- | --- |
          | `i32` | `-40` | What an integer is if nothing else decides |
          | `u8` | `255`, `b'G'` | A byte |
          | `usize` | `items.len()` | Lengths and indices |
          | `f64` | `1.5` | What a float is if nothing else decides |
          | `bool` | `true` | |
          | `char` | `'£'` | One Unicode scalar value, in four bytes |
          | `&str` | `"rent"` | Borrowed UTF-8 text |
          | `(u8, bool)` | `(7, true)` | A tuple |
          | `[u8; 2]` | `[4, 0]` | An array |
          | `&[u8]` | `&bytes[1..]` | A slice |
          | `()` | `()` | Unit: no information |

      - id: functions
        title: Functions and closures
        summary: '`fn name(x: T) -> U { … }` must state its types. A closure, `|x| …`, infers them and can use the variables around it.'
        aliases: [function syntax, define a function]
        lesson: rust/functions
        body: |
          ```rust
          fn bonus(score: u64, percent: u64) -> u64 {
              score * percent / 100
          }

          let percent = 3;
          let standard = |score| bonus(score, percent);
          println!("{}", standard(400));
          ```

      - id: control-flow
        title: Branches and loops
        summary: '`if` and `match` choose; `for`, `while` and `loop` repeat. Conditions need no parentheses, and bodies always need braces.'
        aliases: [control flow, if else syntax, loop syntax]
        lesson: rust/functions
        body: |
          ```rust
          let mut balance = 0;
          for amount in [40, -15, 70] {
              balance += amount;
          }

          while balance > 50 {
              balance -= 30;
          }

          match balance {
              0 => println!("empty"),
              n if n < 0 => println!("overdrawn"),
              n => println!("{n} left"),
          }
          ```

      - id: structs
        title: Structs and methods
        summary: '`struct` declares the fields and a separate `impl` block the methods. A constructor is an ordinary function, by custom called `new`.'
        aliases: [struct syntax, constructor, class]
        lesson: rust/structs
        body: |
          ```rust
          struct Account {
              balance: u64,
          }

          impl Account {
              fn new() -> Self {
                  Self { balance: 0 }
              }

              fn deposit(&mut self, amount: u64) {
                  self.balance += amount;
              }
          }

          let mut account = Account::new();
          account.deposit(40);
          println!("{}", account.balance);
          ```

      - id: enums
        title: Enums and patterns
        summary: A variant has no fields, numbered fields or named fields. A pattern has the same shape as the expression that built the value.
        aliases: [enum syntax, match syntax, variants with data]
        lesson: rust/enums
        body: |
          ```rust
          enum Order {
              Close,
              Deposit(u64),
              Send { to: u32, amount: u64 },
          }

          let order = Order::Send { to: 7, amount: 40 };
          match order {
              Order::Close => println!("close"),
              Order::Deposit(amount) => println!("add {amount}"),
              Order::Send { to, amount } => println!("{amount} to {to}"),
          }
          ```

      - id: traits
        title: Traits and generics
        summary: '`trait` lists methods, `impl Trait for Type` supplies them, and `fn f<T: Trait>(x: T)` accepts any type that has them.'
        aliases: [trait syntax, generic function syntax, default method]
        lesson: rust/traits
        body: |
          ```rust
          trait Asset {
              fn value(&self) -> u64;
          }

          struct Gold(u64);

          impl Asset for Gold {
              fn value(&self) -> u64 {
                  self.0 * 60
              }
          }

          fn worth<T: Asset>(assets: &[T]) -> u64 {
              assets.iter().map(T::value).sum()
          }

          println!("{}", worth(&[Gold(2), Gold(5)]));
          ```

      - id: modules
        title: Modules in several files
        summary: '`mod bonuses;` brings in `bonuses.rs`, `pub` makes its items visible, and `use` shortens their paths.'
        aliases: [split code into files, import from another file]
        lesson: rust/modules
        body: |
          ```rust
          mod bonuses;

          use bonuses::total;

          fn main() {
              println!("{}", total(40));
          }

          // file: src/bonuses.rs
          pub fn total(base: u64) -> u64 {
              base + 2
          }
          ```

      - id: format
        title: Format strings
        summary: 'A placeholder is `{argument:spec}`. The spec has, in order and each optional: fill and alignment, `+`, `#`, `0`, width, `.precision`, and a kind such as `?`, `x` or `e`.'
        aliases: [println syntax, format! syntax, width and precision]
        lesson: rust/printing
        body: |
          ```rust
          let (rate, width) = (4.256, 9);
          println!("[{rate:*>+width$.1}] [{0:#06x}] [{0:<5}] [{rate:e}]", 204);
          ```

      - id: attributes
        title: Common attributes
        summary: '`#[derive(…)]` writes trait implementations, `#[cfg(…)]` compiles an item only under a condition, and `#[allow(…)]` silences a lint.'
        aliases: ['#[derive]', '#[cfg]', '#[allow]', '#[must_use]', '#[inline]', '#[repr]', '#[non_exhaustive]', conditional compilation]
        lesson: rust/tools
        body: |
          | Attribute | Effect |
          | --- | --- |
          | `#[derive(Debug, Clone)]` | Implements these traits |
          | `#[cfg(test)]`, `#[cfg(feature = "x")]` | Keeps the item only if the condition holds |
          | `#[cfg_attr(test, derive(Debug))]` | Applies an attribute only if it holds |
          | `#[test]`, `#[ignore]`, `#[should_panic]` | Marks a test |
          | `#[allow(…)]`, `#[warn(…)]`, `#[deny(…)]` | Sets a lint's level |
          | `#[must_use]` | Warns when the result is ignored |
          | `#[deprecated]` | Warns wherever the item is used |
          | `#[non_exhaustive]` | Makes other crates allow for more variants or fields |
          | `#[repr(C)]`, `#[repr(u8)]` | Fixes the layout in memory |
          | `#[inline]` | Suggests copying the body into callers |
          | `#![no_std]` | Builds the crate without `std` |

      - id: macros
        title: Common macros
        summary: '`println!` prints, `format!` makes a `String`, `vec!` makes a `Vec`, `assert!` and `panic!` stop the thread, and `todo!` stands in for unwritten code.'
        aliases: [println!, eprintln!, dbg!, vec!, panic!, todo!, unreachable!, assert!, matches!]
        lesson: rust/macros
        body: |
          | Macro | Does |
          | --- | --- |
          | `print!`, `println!` | Writes to standard output |
          | `eprint!`, `eprintln!` | Writes to standard error |
          | `write!`, `writeln!` | Writes to a file, buffer or formatter |
          | `dbg!(x)` | Prints an expression and its value to standard error, and returns it |
          | `assert!`, `assert_eq!`, `assert_ne!` | Panics unless the check holds |
          | `debug_assert!` | The same, by default only in a debug build |
          | `todo!`, `unimplemented!`, `unreachable!` | Panics, and fits any type |
          | `matches!(x, pattern)` | Tests a pattern and gives a `bool` |
          | `include_str!`, `include_bytes!`, `env!` | Reads a file or variable at compile time |

      - id: naming
        title: Naming conventions
        summary: Variables, functions and modules are `snake_case`. Types, traits and variants are `UpperCamelCase`. Constants and statics are `SCREAMING_SNAKE_CASE`.
        aliases: [snake_case, CamelCase, SCREAMING_SNAKE_CASE]
        lesson: rust/variables

  - title: What is this expression called?
    entries:
      - id: tail-expression
        title: 'A last line with no `;`: tail expression'
        summary: The last expression of a block, with no semicolon after it, is the block's value, and so what a function returns.
        aliases: [implicit return, missing semicolon]
        lesson: rust/functions

      - id: field-init-shorthand
        title: '`Player { id, health }`: field init shorthand'
        summary: 'A field that takes its value from a variable of the same name is written once: `id` means `id: id`.'
        aliases: [field punning, struct shorthand]
        lesson: rust/structs

      - id: struct-update
        title: '`Player { id: 8, ..old }`: struct update syntax'
        summary: Takes every field that you do not list from another value, moving those that are not `Copy`.
        aliases: [spread operator, functional update, '..Default::default()']
        lesson: rust/structs
        body: |
          ```rust
          #[derive(Debug)]
          struct Player {
              id: u32,
              health: u64,
          }

          let old = Player { id: 7, health: 100 };
          let id = 8;
          println!("{:?}", Player { id, ..old });
          ```

      - id: associated-function
        title: '`Type::new()`: associated function'
        summary: A function in an `impl` that takes no `self`, and so is called on the type rather than on a value.
        aliases: [static method, class method]
        lesson: rust/structs

      - id: reborrow
        title: '`&mut *x`: reborrow'
        summary: Makes a shorter-lived reference from an existing one, which is usable again afterwards. Passing a `&mut` to a function usually does this for you.
        aliases: [reborrowing, '&*x']
        lesson: rust/borrowing

      - id: labelled-block
        title: '`''found: { … }`: labelled block'
        summary: A block that `break 'found value` can leave early, without a loop or a function.
        aliases: [break from a block]
        lesson: rust/functions
        body: |
          ```rust
          let score = 40;
          let bonus = 'bonus: {
              if score < 50 {
                  break 'bonus 0;
              }
              score / 10
          };
          println!("{bonus}");
          ```

  - title: What is this pattern called?
    entries:
      - id: destructuring
        title: '`let (a, b) = pair`: destructuring'
        summary: A pattern takes a tuple, struct or array apart and names the pieces. It works in `let`, `for` and parameters as well as `match`.
        aliases: [unpacking, unpack a tuple]
        lesson: rust/patterns

      - id: if-let
        title: '`if let` and `while let`: conditional patterns'
        summary: '`if let PATTERN = value { … }` runs the block if the pattern matches. `while let` repeats it until the pattern does not.'
        aliases: [if let Some, while let Some]
        lesson: rust/patterns
        body: |
          ```rust
          let mut queue = vec![40, 15];
          while let Some(score) = queue.pop() {
              println!("{score}");
          }
          ```

      - id: let-else
        title: '`let … else { … }`: let-else'
        summary: Binds a pattern that might not match. If it does not, the `else` block runs and must end in `return`, `break`, `continue` or a panic.
        aliases: [let else, guard let]
        lesson: rust/patterns

      - id: let-chain
        title: '`if let … && …`: let chain'
        summary: Joins patterns and conditions with `&&` in one `if` or `while`. It needs Rust 1.88 and edition 2024.
        aliases: [if let chains, multiple if let]
        lesson: rust/patterns
        body: |
          ```rust
          if let Some((name, text)) = "ada=40".split_once('=')
              && let Ok(amount) = text.parse::<u64>()
              && amount > 0
          {
              println!("{name} pays {amount}");
          }
          ```

      - id: match-guard
        title: '`Some(n) if n > 0 =>`: match guard'
        summary: An extra condition on an arm, which since Rust 1.95 can also be an `if let`. The compiler ignores guarded arms when it checks that every value is covered.
        aliases: [if in a match arm, pattern guard, if let guard]
        lesson: rust/patterns

      - id: slice-pattern
        title: '`[first, rest @ ..]`: slice pattern'
        summary: Matches an array or slice by its length and elements. `rest @ ..` names whatever is left.
        aliases: [match on a vector, head and tail]
        lesson: rust/patterns
        body: |
          ```rust
          let words = vec!["pay", "ada", "40"];
          if let [verb, rest @ ..] = words.as_slice() {
              println!("{verb} {rest:?}");
          }
          ```

      - id: reference-pattern
        title: '`|&x|`: reference pattern'
        summary: An `&` in a pattern matches a reference and binds a copy of what it points to.
        aliases: [ampersand in a closure parameter, for &x in, '|&&x|']
        lesson: rust/patterns

  - title: What is this declaration called?
    entries:
      - id: tuple-struct
        title: '`struct Pence(u64);`: tuple struct'
        summary: A struct with numbered fields, reached as `.0`. With one field it is a newtype.
        aliases: [newtype, wrapper type]
        lesson: rust/structs

      - id: unit-struct
        title: '`struct Sealed;`: unit struct'
        summary: A struct with no fields and no size. Its name is also its only value.
        aliases: [empty struct, marker type, zero-sized type]
        lesson: rust/structs

      - id: discriminant
        title: '`enum Code { Paid = 200 }`: explicit discriminant'
        summary: Chooses the number that stands for a variant; later variants count on from it. If no variant has fields, `as` reads it.
        aliases: [enum to integer, C-like enum, enum with values]
        lesson: rust/enums
        body: |
          ```rust
          enum Code {
              Paid = 200,
              Queued,
          }

          println!("{}", Code::Queued as u16);
          ```

      - id: supertrait
        title: '`trait Audit: Display`: supertrait'
        summary: A type must implement the trait after the colon before it can implement this one.
        aliases: [trait inheritance, subtrait]
        lesson: rust/generic-traits

      - id: associated-type
        title: '`type Item;` in a trait: associated type'
        summary: A type that each implementation chooses, named as `Self::Item`. With parameters of its own, `type Item<'a>;`, it is a generic associated type.
        aliases: ['Self::Item', generic associated type, GAT]
        lesson: rust/generic-traits

      - id: blanket-impl
        title: '`impl<T: Display> Trait for T`: blanket implementation'
        summary: Implements a trait at once for every type that meets a bound.
        aliases: [blanket impl, extension trait]
        lesson: rust/generic-traits
        body: |
          ```rust
          trait Bracketed {
              fn bracketed(&self) -> String;
          }

          impl<T: std::fmt::Display> Bracketed for T {
              fn bracketed(&self) -> String {
                  format!("({self})")
              }
          }

          println!("{} {}", 40.bracketed(), "blue".bracketed());
          ```

      - id: const-generic
        title: '`<const N: usize>`: const generic'
        summary: A generic parameter that is a value instead of a type, most often the length of an array.
        aliases: [generic over array length]
        lesson: rust/generics
        body: |
          ```rust
          fn blank<const N: usize>() -> [u8; N] {
              [0; N]
          }

          println!("{:?}", blank::<4>());
          ```

      - id: impl-trait
        title: '`x: impl Trait` and `-> impl Trait`: anonymous and opaque types'
        summary: In a parameter, `impl Trait` is a generic type that the caller picks. In a return type, it is one type that the function picks and hides.
        aliases: [APIT, RPIT, return an iterator, return a closure]
        lesson: rust/generic-traits

      - id: re-export
        title: '`pub use`: re-export'
        summary: Makes an item available under this module's path as well, so that users need not know where it is defined.
        aliases: [reexport]
        lesson: rust/modules
