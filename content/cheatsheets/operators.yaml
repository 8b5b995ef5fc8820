title: Operators and symbols
description: Every operator with the trait that overloads it, their precedence, and every other symbol in Rust code.
order: 2
sections:
  - title: Arithmetic
    intro: The traits are in `std::ops`. Integer overflow panics in a debug build and wraps in a release build. Rust never converts between number types for you.
    entries:
      - id: add
        title: '`+` (addition)'
        summary: '`a + b` adds, through the trait `Add`. With a `String` on the left, it consumes that string and appends a `&str` to it.'
        aliases: [plus, Add, add operator]
        lesson: rust/operators
        body: |
          ```rust
          println!("{} {}", 40 + 2, String::from("rent") + " paid");
          ```

      - id: sub
        title: '`-` (subtraction and negation)'
        summary: '`a - b` subtracts, through `Sub`. `-a` negates, through `Neg`, which unsigned integers do not have.'
        aliases: [minus, Sub, Neg, unary minus]
        lesson: rust/operators
        body: |
          ```rust
          let change = 15 - 40;
          println!("{change} {}", -change);
          ```

      - id: mul
        title: '`*` (multiplication)'
        summary: '`a * b` multiplies, through `Mul`. There is no power operator: use `a.pow(n)`, or `powi` and `powf` for floats.'
        aliases: [times, Mul, power, exponent]
        lesson: rust/operators
        body: |
          ```rust
          println!("{} {}", 12 * 40, 2_u32.pow(10));
          ```

      - id: div
        title: '`/` (division)'
        summary: '`a / b` divides, through `Div`. Integer division rounds towards zero, and panics if `b` is zero.'
        aliases: [slash, Div, integer division]
        lesson: rust/operators
        body: |
          ```rust
          println!("{} {} {}", 7 / 2, -7 / 2, 7.0 / 2.0);
          ```

      - id: rem
        title: '`%` (remainder)'
        summary: '`a % b` is the remainder, through `Rem`, and has the sign of `a`. For a result that is never negative, use `a.rem_euclid(b)`.'
        aliases: [modulo, modulus, percent, Rem, rem_euclid]
        lesson: rust/operators
        body: |
          ```rust
          println!("{} {} {}", 9 % 7, -9 % 7, (-9_i32).rem_euclid(7));
          ```

  - title: Bits and logic
    entries:
      - id: not
        title: '`!` (not)'
        summary: '`!a` inverts a `bool`, or every bit of an integer, through `Not`.'
        aliases: [bang, exclamation mark, Not, bitwise not, logical not]
        lesson: rust/operators
        body: |
          ```rust
          println!("{} {:08b}", !true, !0b0000_0101_u8);
          ```

      - id: bit-and
        title: '`&` (bitwise and)'
        summary: Between two values, `a & b` keeps the bits set in both, through `BitAnd`. On `bool` it evaluates both sides.
        aliases: [BitAnd, bit mask]
        lesson: rust/operators
        body: |
          ```rust
          println!("{:04b}", 0b0110 & 0b0011);
          ```

      - id: bit-or
        title: '`|` (bitwise or)'
        summary: Between two values, `a | b` keeps the bits set in either, through `BitOr`.
        aliases: [BitOr, pipe, vertical bar]
        lesson: rust/operators
        body: |
          ```rust
          println!("{:04b}", 0b0110 | 0b0011);
          ```

      - id: bit-xor
        title: '`^` (exclusive or)'
        summary: '`a ^ b` keeps the bits set in exactly one side, through `BitXor`. It is not a power.'
        aliases: [xor, caret, hat, BitXor]
        lesson: rust/operators
        body: |
          ```rust
          println!("{:04b}", 0b0110 ^ 0b0011);
          ```

      - id: shl
        title: '`<<` (shift left)'
        summary: '`a << n` moves the bits `n` places up and fills with zeros, through `Shl`. Shifting by the type''s width or more is an overflow.'
        aliases: [left shift, Shl, bit shift]
        lesson: rust/operators
        body: |
          ```rust
          println!("{}", 5 << 3);
          ```

      - id: shr
        title: '`>>` (shift right)'
        summary: '`a >> n` moves the bits `n` places down, through `Shr`. A signed integer keeps its sign; an unsigned one fills with zeros.'
        aliases: [right shift, Shr, bit shift]
        lesson: rust/operators
        body: |
          ```rust
          println!("{} {}", 40_u8 >> 3, -40_i8 >> 3);
          ```

      - id: and
        title: '`&&` (logical and)'
        summary: '`a && b` is true if both are, and evaluates `b` only when `a` is true. It cannot be overloaded. Before a value or type, `&&x` is a reference to a reference.'
        aliases: [double ampersand, short circuit]
        lesson: rust/functions
        body: |
          ```rust
          let players = 0;
          println!("{}", players != 0 && 90 / players > 10);
          ```

      - id: or
        title: '`||` (logical or)'
        summary: '`a || b` is true if either is, and evaluates `b` only when `a` is false. It cannot be overloaded. With nothing on its left, `||` starts a closure.'
        aliases: [double pipe, short circuit]
        lesson: rust/functions
        body: |
          ```rust
          let scores: &[u64] = &[];
          println!("{}", scores.is_empty() || scores[0] == 0);
          ```

  - title: Comparison
    intro: The traits are in `std::cmp`. A comparison borrows its operands, so it never moves them.
    entries:
      - id: eq
        title: '`==` and `!=` (equal, not equal)'
        summary: '`a == b` and `a != b` compare values, not addresses, through `PartialEq`. For addresses, use `std::ptr::eq`.'
        aliases: [double equals, equality operator, inequality]
        lesson: rust/equality
        body: |
          ```rust
          println!("{} {}", String::from("blue") == "blue", [1, 2] != [2, 1]);
          ```

      - id: ord
        title: '`<`, `<=`, `>` and `>=` (ordering)'
        summary: 'These compare through `PartialOrd`. They cannot be chained: write `a < b && b < c`.'
        aliases: [less than, greater than, less or equal, greater or equal]
        lesson: rust/equality
        body: |
          ```rust
          println!("{} {} {}", 15 < 40, "ada" >= "bo", (1, 9) <= (2, 0));
          ```

  - title: Assignment
    entries:
      - id: assign
        title: '`=` (assignment)'
        summary: '`place = value` drops the old value and moves or copies in the new one. Its own value is `()`, and it cannot be overloaded.'
        aliases: [equals sign, destructuring assignment]
        lesson: rust/variables
        body: |
          ```rust
          let (mut debit, mut credit) = (40, 15);
          (debit, credit) = (credit, debit);
          println!("{debit} {credit}");
          ```

      - id: arithmetic-assign
        title: '`+=`, `-=`, `*=`, `/=` and `%=`'
        summary: 'These change the left side in place, through `AddAssign`, `SubAssign`, `MulAssign`, `DivAssign` and `RemAssign`. Rust has no `++` or `--`: write `n += 1`.'
        aliases: [compound assignment, plus equals, increment, decrement, ++, --]
        lesson: rust/operators
        body: |
          ```rust
          let mut health = 40;
          health += 1;
          health *= 3;
          health %= 100;
          println!("{health}");
          ```

      - id: bit-assign
        title: '`&=`, `|=`, `^=`, `<<=` and `>>=`'
        summary: These change the bits of the left side in place, through `BitAndAssign`, `BitOrAssign`, `BitXorAssign`, `ShlAssign` and `ShrAssign`.
        aliases: [bitwise assignment, set a bit, clear a bit]
        lesson: rust/operators
        body: |
          ```rust
          let mut flags = 0b0001_u8;
          flags |= 0b0100;
          flags &= !0b0001;
          flags <<= 1;
          println!("{flags:04b}");
          ```

  - title: Precedence
    entries:
      - id: precedence
        title: Operator precedence
        summary: Method calls and `?` bind tightest, then unary operators, `as`, arithmetic, shifts, bit operators, comparisons, `&&`, `||`, ranges and assignment.
        aliases: [order of operations, associativity, binds tighter]
        lesson: rust/operators
        body: |
          | Tightest first | Groups |
          | --- | --- |
          | Paths, `a::b` | |
          | Method calls, `a.f()` | |
          | Fields, `a.b` | left to right |
          | Calls and indexing, `f()` `a[i]` | |
          | `?` | |
          | Unary `-` `!` `*` `&` `&mut` | |
          | `as` | left to right |
          | `*` `/` `%` | left to right |
          | `+` `-` | left to right |
          | `<<` `>>` | left to right |
          | `&` | left to right |
          | `^` | left to right |
          | `\|` | left to right |
          | `==` `!=` `<` `>` `<=` `>=` | needs parentheses |
          | `&&` | left to right |
          | `\|\|` | left to right |
          | `..` `..=` | needs parentheses |
          | `=` `+=` and the other assignments | right to left |
          | `return`, `break`, closures | |

          ```rust
          println!("{} {}", -3_i32.pow(2), (-3_i32).pow(2));
          println!("{} {}", 1 << 2 + 1, 6 & 1 == 0);
          ```

  - title: References, access and errors
    entries:
      - id: borrow
        title: '`&` (shared reference)'
        summary: '`&value` borrows a value for reading, and `&T` is the type of that reference. In a pattern, `&x` does the opposite and takes the reference off.'
        aliases: [ampersand, '&T', borrow operator, address of]
        lesson: rust/borrowing
        body: |
          ```rust
          let health = 40;
          let view: &i32 = &health;
          let &copy = view;
          println!("{view} {copy}");
          ```

      - id: borrow-mut
        title: '`&mut` (mutable reference)'
        summary: '`&mut value` borrows a value for changing, and `&mut T` is the type. While it is in use, nothing else may touch the value.'
        aliases: ['&mut T', exclusive reference, mutable borrow, ampersand mut]
        lesson: rust/borrowing
        body: |
          ```rust
          fn charge(balance: &mut u64) {
              *balance -= 2;
          }

          let mut balance = 40;
          charge(&mut balance);
          println!("{balance}");
          ```

      - id: deref
        title: '`*` (dereference)'
        summary: '`*pointer` is the value that a reference or pointer points to. Smart pointers overload it with `Deref` and `DerefMut`; `&*x` borrows what `x` points to.'
        aliases: [star, asterisk, deref operator, '&*']
        lesson: rust/deref
        body: |
          ```rust
          let mut boxed = Box::new(40);
          *boxed += 2;
          println!("{}", *boxed);
          ```

      - id: raw-pointer
        title: '`*const T` and `*mut T` (raw pointers)'
        summary: Pointer types with no lifetime, which may be null or dangling. Making one is safe; reading or writing through one needs `unsafe`.
        aliases: [star const, star mut, C pointer]
        lesson: rust/unsafe
        body: |
          ```rust checked
          let mut health = 40;
          let pointer: *mut i32 = &mut health;
          // SAFETY: `health` is alive and nothing else is using it.
          unsafe { *pointer += 2 };
          println!("{health}");
          ```

      - id: dot
        title: '`.` (field or method)'
        summary: '`a.name` is a field, `a.0` a tuple''s field and `a.name()` a method call. The dot follows references by itself, so Rust needs no `->` for pointers.'
        aliases: [dot operator, period, '.0', tuple index, member access]
        lesson: rust/structs
        body: |
          ```rust
          let entry = &("blue", 40);
          println!("{} {}", entry.0.len(), entry.1);
          ```

      - id: index
        title: '`a[i]` (indexing)'
        summary: '`a[i]` is an element and `&a[i..j]` a slice, through `Index` and `IndexMut`. Out of bounds it panics; `a.get(i)` returns an `Option`.'
        aliases: [subscript, Index, IndexMut, slicing, '&a[..]']
        lesson: rust/operators
        body: |
          ```rust
          let scores = [40, 15, 70];
          println!("{} {:?} {:?}", scores[0], &scores[1..], scores.get(3));
          ```

      - id: question-mark
        title: '`?` (pass the error up)'
        summary: '`value?` gives what is inside `Ok` or `Some`. On `Err` or `None` it returns from the function at once, converting the error with `From`.'
        aliases: [question mark, question mark operator, try operator, error propagation]
        lesson: rust/errors
        body: |
          ```rust
          fn with_bonus(text: &str) -> Result<u64, std::num::ParseIntError> {
              Ok(text.parse::<u64>()? + 2)
          }

          println!("{:?}\n{:?}", with_bonus("40"), with_bonus("forty"));
          ```

  - title: Ranges and patterns
    entries:
      - id: range
        title: '`..` (range)'
        summary: '`a..b` runs from `a` up to, but not including, `b`. Either end can be left off: `a..` is a `RangeFrom`, `..b` a `RangeTo` and `..` a `RangeFull`.'
        aliases: [dot dot, two dots, exclusive range, half-open range, a..b]
        lesson: rust/slices
        body: |
          ```rust
          let code = "GB29NWBK";
          println!("{} {} {}", &code[..2], &code[2..4], &code[4..]);
          ```

      - id: range-inclusive
        title: '`..=` (inclusive range)'
        summary: '`a..=b` runs from `a` to `b`, including `b`, and `..=b` has no start. It is also a pattern.'
        aliases: [dot dot equals, closed range, a..=b, RangeInclusive]
        lesson: rust/functions
        body: |
          ```rust
          println!("{} {}", (1..=4).sum::<u32>(), matches!('f', 'a'..='f'));
          ```

      - id: rest
        title: '`..` (the rest)'
        summary: 'In a pattern, `..` ignores the remaining fields or elements: `[first, ..]`. In a struct expression, `..other` takes the remaining fields from `other`.'
        aliases: [rest pattern, dot dot in a pattern, ignore remaining fields]
        lesson: rust/patterns
        body: |
          ```rust
          let [first, .., last] = [40, 15, 22, 70];
          println!("{first} {last}");
          ```

      - id: ellipsis
        title: '`...` (variadic)'
        summary: 'Ends the parameters of a variadic C function: `fn printf(format: *const c_char, ...)`. As a range pattern it is the old spelling of `..=`, and an error since edition 2021.'
        aliases: [ellipsis, three dots, varargs]
        lesson: rust/unsafe

      - id: fat-arrow
        title: '`=>` (match arm)'
        summary: Separates a pattern from its result, in `match` and in `macro_rules!`. It does not make a closure.
        aliases: [fat arrow, double arrow, rocket]
        lesson: rust/patterns
        body: |
          ```rust
          match "40".parse::<u8>() {
              Ok(amount) => println!("pay {amount}"),
              Err(error) => println!("{error}"),
          }
          ```

      - id: or-pattern
        title: '`|` (alternative patterns)'
        summary: In a pattern, `A | B` matches either. Each side must bind the same variables.
        aliases: [or pattern, pipe in match, multiple patterns]
        lesson: rust/patterns
        body: |
          ```rust
          let day = "Sun";
          println!("closed: {}", matches!(day, "Sat" | "Sun"));
          ```

      - id: at
        title: '`@` (bind and test)'
        summary: '`name @ pattern` tests a value against the pattern and also gives it a name.'
        aliases: [at sign, at binding, at symbol]
        lesson: rust/patterns
        body: |
          ```rust
          if let Some(small @ 1..=99) = Some(40) {
              println!("{small} needs no approval");
          }
          ```

      - id: underscore
        title: '`_` (wildcard or placeholder)'
        summary: As a pattern, `_` matches anything. As a type, `Vec<_>`, it asks the compiler to infer. Starting a name, it silences the unused warning; inside a number, it is only a separator.
        aliases: [underscore, catch-all, inferred type, Vec<_>]
        lesson: rust/patterns
        body: |
          ```rust
          let (_, limit) = ("ada", 1_000);
          let steps: Vec<_> = (0..limit).step_by(400).collect();
          println!("{steps:?}");
          ```

  - title: Paths, functions and generics
    entries:
      - id: path
        title: '`::` (path separator)'
        summary: 'Names something inside a crate, module, type or enum: `std::mem::swap`, `u8::MAX`. A leading `::` starts from the name of an external crate.'
        aliases: [double colon, colon colon, scope resolution]
        lesson: rust/modules
        body: |
          ```rust
          println!("{} {:?}", u8::MAX, std::cmp::Ordering::Less);
          ```

      - id: glob
        title: '`::*` and `::{a, b}` (imports)'
        summary: '`use path::*;` imports every visible name in a module or enum, and `use path::{a, b};` imports several.'
        aliases: [glob import, wildcard import, nested import]
        lesson: rust/modules
        body: |
          ```rust
          use std::cmp::Ordering::*;

          println!("{:?}", [Less, Equal, Greater]);
          ```

      - id: thin-arrow
        title: '`->` (return type)'
        summary: 'Gives the type that a function or closure returns: `fn bonus() -> u64`. A function without it returns `()`.'
        aliases: [thin arrow, arrow, skinny arrow]
        lesson: rust/functions
        body: |
          ```rust
          let double = |score: u64| -> u64 { score * 2 };
          println!("{}", double(40));
          ```

      - id: closure
        title: '`|x| …` (closure)'
        summary: 'The bars hold a closure''s parameters, and its body follows: `|a, b| a + b`. `|| …` takes none.'
        aliases: [pipes, vertical bars, lambda, anonymous function, '||']
        lesson: rust/closures
        body: |
          ```rust
          let bonus = 2;
          let total = |base| base + bonus;
          println!("{}", total(40));
          ```

      - id: angle-brackets
        title: '`<T>` (generics)'
        summary: Declares generic parameters, `fn f<T>`, or supplies them, `Vec<u8>`. `<T = u8>` sets a default, and `Iterator<Item = u8>` fixes an associated type.
        aliases: [angle brackets, type parameter, Vec<T>, chevrons]
        lesson: rust/generics
        body: |
          ```rust
          fn twice<T: Clone>(value: T) -> [T; 2] {
              [value.clone(), value]
          }

          println!("{:?} {:?}", twice(40), twice("blue"));
          ```

      - id: turbofish
        title: '`::<>` (turbofish)'
        summary: 'Supplies generic arguments inside an expression: `"40".parse::<u8>()`. Without the `::`, the `<` would be read as less-than.'
        aliases: [turbofish, '::<T>', '::<_>', explicit type arguments]
        lesson: rust/generics
        body: |
          ```rust
          println!("{:?}", (1..4).collect::<Vec<u8>>());
          ```

      - id: qualified-path
        title: '`<T as Trait>::item` (qualified path)'
        summary: Says exactly which type's implementation of which trait is meant. `<[u8]>::len` uses the same brackets for a type that is not a plain name.
        aliases: [fully qualified syntax, UFCS, disambiguate a method]
        lesson: rust/traits
        body: |
          ```rust
          println!("{}", <u64 as Default>::default());
          ```

      - id: colon
        title: '`:` (type or bound)'
        summary: 'Gives a variable its type, `x: u8`, a field its value, `id: 7`, or a parameter its bound, `T: Clone`. `T: ''a` and `''b: ''a` mean "outlives `''a`".'
        aliases: [colon, type annotation, 'T: Trait', '''a: ''b']
        lesson: rust/generics

      - id: plus-bound
        title: '`+` (several bounds)'
        summary: 'Between traits or lifetimes, requires all of them: `T: Clone + Debug`, `dyn Error + Send + ''static`.'
        aliases: [multiple trait bounds, plus in a bound, dyn Trait + Send]
        lesson: rust/traits

      - id: maybe-sized
        title: '`?Sized` (may be unsized)'
        summary: '`T: ?Sized` lifts the default rule that `T` has a fixed size, so that `&T` can be `&str`, `&[u8]` or `&dyn Trait`.'
        aliases: [question mark Sized, maybe sized]
        lesson: rust/trait-objects

      - id: lifetime
        title: '`''a` (lifetime)'
        summary: 'Names how long a borrow is valid, so that a signature can say which input an output borrows from: `&''a str`.'
        aliases: [apostrophe, tick, single quote, '&''a', lifetime annotation]
        lesson: rust/lifetimes
        body: |
          ```rust
          fn after<'a>(text: &'a str, prefix: &str) -> &'a str {
              text.strip_prefix(prefix).unwrap_or(text)
          }

          println!("{}", after("user-204", "user-"));
          ```

      - id: anonymous-lifetime
        title: '`''_` (inferred lifetime)'
        summary: 'Shows that a type borrows, and leaves the elision rules to say from what: `Formatter<''_>`.'
        aliases: [anonymous lifetime, placeholder lifetime, tick underscore]
        lesson: rust/lifetimes

      - id: higher-ranked
        title: '`for<''a>` (for every lifetime)'
        summary: '`F: for<''a> Fn(&''a str) -> &''a str` requires the bound to hold for every lifetime, including ones local to your function.'
        aliases: [HRTB, higher-ranked trait bound]
        lesson: rust/lifetimes

      - id: label
        title: '`''name:` (label)'
        summary: Names a loop or block, so that `break 'name` or `continue 'name` can reach it from an inner loop.
        aliases: [loop label, labelled break, break out of nested loops]
        lesson: rust/functions
        body: |
          ```rust
          'blocks: for block in [[40, 15], [0, 70], [5, 5]] {
              for score in block {
                  if score == 0 {
                      break 'blocks;
                  }
                  println!("{score}");
              }
          }
          ```

      - id: never
        title: '`!` (never type)'
        summary: As a return type, `-> !` says that the function never returns. `panic!`, `return` and `continue` have this type, which fits wherever any type is wanted.
        aliases: [never, -> !, diverging function, bottom type]
        lesson: rust/advanced-types

  - title: Macros and attributes
    entries:
      - id: macro-call
        title: '`name!(…)` (macro call)'
        summary: A `!` after a name calls a macro, which writes code at compile time. `()`, `[]` and `{}` can each enclose its input.
        aliases: [exclamation mark after a name, bang, macro invocation]
        lesson: rust/macros
        body: |
          ```rust
          println!("{:?}", vec![stringify!(40 + 2); 2]);
          ```

      - id: dollar
        title: '`$name:kind` (macro variable)'
        summary: In `macro_rules!`, `$x:expr` captures a piece of code and `$x` pastes it. `$crate` is the crate that defined the macro.
        aliases: [dollar sign, metavariable, fragment specifier, $crate]
        lesson: rust/macros
        body: |
          The kinds are `block`, `expr`, `expr_2021`, `ident`, `item`, `lifetime`, `literal`, `meta`, `pat`, `pat_param`, `path`, `stmt`, `tt`, `ty` and `vis`.

      - id: repetition
        title: '`$(…),*` (macro repetition)'
        summary: 'Repeats part of a macro, with an optional separator: `*` any number of times, `+` at least once, `?` at most once.'
        aliases: [$()*, $()+, '$()?', variadic macro]
        lesson: rust/macros
        body: |
          ```rust
          macro_rules! total { ($($score:expr),*) => { 0 $(+ $score)* }; }
          println!("{}", total!(40, 15, 70));
          ```

      - id: attribute
        title: '`#[…]` (attribute)'
        summary: 'Tells the compiler or a macro something about the item that follows: `#[derive(Debug)]`, `#[test]`.'
        aliases: [hash bracket, pound sign, annotation, decorator, outer attribute]
        lesson: rust/structs
        body: |
          ```rust
          #[derive(Debug, Default)]
          struct Tally(u64);

          println!("{:?}", Tally::default());
          ```

      - id: inner-attribute
        title: '`#![…]` (inner attribute)'
        summary: 'Applies to the item that it is inside, usually the whole crate: `#![forbid(unsafe_code)]`. A first line such as `#!/usr/bin/env …` is a shebang and is ignored.'
        aliases: [hash bang, crate attribute, shebang]
        lesson: rust/tools

  - title: Brackets and separators
    entries:
      - id: parentheses
        title: '`( )` (tuple, call or unit)'
        summary: 'Groups an expression, calls a function, or makes a tuple: `(a, b)`, `(a,)`. The empty tuple `()` is the unit value. Calls go through `Fn`, `FnMut` and `FnOnce`, which stable Rust cannot implement by hand.'
        aliases: [parentheses, round brackets, (), unit type]
        lesson: rust/types
        body: |
          ```rust
          println!("{:?} {:?} {:?}", (), (40,), (40, "blue"));
          ```

      - id: square-brackets
        title: '`[ ]` (array or slice)'
        summary: '`[a, b]` is an array and `[x; n]` repeats `x` `n` times. As types, `[T; N]` is an array and `[T]` a slice.'
        aliases: [square brackets, '[T; N]', '[T]', '&[T]']
        lesson: rust/types
        body: |
          ```rust
          let hash: [u8; 4] = [0; 4];
          let part: &[u8] = &hash[..2];
          println!("{hash:?} {part:?}");
          ```

      - id: braces
        title: '`{ }` (block)'
        summary: Makes a block, which has its own scope and the value of its last expression. Braces also hold the fields of a struct and the body of an item.
        aliases: [curly braces, curly brackets, block expression]
        lesson: rust/functions
        body: |
          ```rust
          let total = {
              let bonus = 2;
              40 + bonus
          };
          println!("{total}");
          ```

      - id: semicolon
        title: '`;` (end of statement)'
        summary: Ends a statement and discards its value, so a block whose last expression is followed by `;` gives `()`. In `[0; 32]` it comes before the length.
        aliases: [semicolon]
        lesson: rust/functions

      - id: comma
        title: '`,` (separator)'
        summary: Separates arguments, fields, elements and match arms. One more after the last is allowed, and is what makes `(x,)` a tuple.
        aliases: [comma, trailing comma]

      - id: unused-tokens
        title: '`~` and `<-` (unused)'
        summary: Both are tokens with no meaning in stable Rust. Bitwise not is `!`, and the `~T` of very old code is now `Box<T>`.
        aliases: [tilde, left arrow]

  - title: Literals and format strings
    entries:
      - id: quotes
        title: '`"…"` and `''…''` (string and character)'
        summary: Double quotes make a `&str` and single quotes one `char`. The escapes are `\n`, `\r`, `\t`, `\\`, `\0`, `\'`, `\"`, `\x41` and `\u{20AC}`; a `\` at the end of a line skips the break and the indent.
        aliases: [double quotes, single quotes, escape sequences, backslash]
        lesson: rust/slices
        body: |
          ```rust
          println!("{}\t{}", "\"blue\"", '\u{20AC}');
          ```

      - id: raw-string
        title: '`r"…"` and `r#"…"#` (raw string)'
        summary: A string in which a backslash is only a backslash. Put `#` marks around it to include `"`. Before a name, `r#` makes a raw identifier instead.
        aliases: [raw string literal, r#, string without escapes]
        lesson: rust/slices
        body: |
          ```rust
          println!("{} {}", r"C:\new", r#"{"title": "blue"}"#);
          ```

      - id: byte-string
        title: '`b"…"` and `b''…''` (bytes)'
        summary: '`b"GB"` is a `&[u8; 2]` and `b''G''` is a `u8`. `br"…"` is the raw form.'
        aliases: [byte string, byte literal, br""]
        lesson: rust/bytes
        body: |
          ```rust
          println!("{:?} {}", b"GB", b'G');
          ```

      - id: c-string
        title: '`c"…"` (C string)'
        summary: Makes a `&CStr`, with a zero byte added at the end, for passing to C. `cr"…"` is the raw form. It needs Rust 1.77 and edition 2021 or later.
        aliases: [C string literal, CStr, nul-terminated, cr""]
        lesson: rust/unsafe
        body: |
          ```rust
          println!("{:?}", c"GB".to_bytes_with_nul());
          ```

      - id: number-literal
        title: '`0x`, `0o`, `0b` and `1_u8` (numbers)'
        summary: 'A prefix gives the base: `0xff`, `0o17`, `0b11`. A suffix gives the type, `7_u8`, and an exponent makes a float, `1e3`.'
        aliases: [hex literal, binary literal, octal literal, type suffix]
        lesson: rust/types
        body: |
          ```rust
          println!("{} {} {} {:?}", 0xff_u8, 0o17, 0b11, 1e3);
          ```

      - id: placeholder
        title: '`{}`, `{:?}` and `{:#?}` (format placeholders)'
        summary: In a format string, `{}` uses `Display`, `{:?}` uses `Debug` and `{:#?}` spreads `Debug` over lines. `{name}` takes a variable, and `{{` prints a brace.
        aliases: [format specifier, colon question mark, debug print, string interpolation]
        lesson: rust/printing
        body: |
          ```rust
          let title = "blue";
          println!("{title} {title:?} {{title}} {:#?}", Some(40));
          ```

  - title: Comments
    entries:
      - id: comment
        title: '`//` and `/* */` (comments)'
        summary: '`//` comments out the rest of the line. `/* … */` can span lines, and can be nested.'
        aliases: [line comment, block comment, multi-line comment]

      - id: doc-comment
        title: '`///` and `/** */` (documentation)'
        summary: Documents the item that follows, in Markdown. `cargo doc` renders it, and in a library `cargo test` runs its examples.
        aliases: [doc comment, triple slash, docstring]
        lesson: rust/tools

      - id: inner-doc-comment
        title: '`//!` and `/*! */` (module documentation)'
        summary: Documents the module or crate that it is inside. It goes at the top of the file.
        aliases: [inner doc comment, crate documentation]
        lesson: rust/tools
