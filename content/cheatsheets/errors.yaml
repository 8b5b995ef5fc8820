title: Compiler errors
description: The errors that learners meet most, each with a failing program, the reason and the fixed program.
order: 12
sections:
  - title: Moves
    entries:
      - id: e0382
        title: '`E0382`: use of moved value'
        summary: A value was used after its ownership had passed elsewhere. Lend it with `&`, use it before the move, or `clone` it.
        aliases: [E0382, borrow of moved value, value used here after move, use after move]
        lesson: rust/ownership
        body: |
          ```rust error=E0382
          let titles = vec!["blue", "green"];
          for title in titles {
              println!("{title}");
          }

          println!("{} saved", titles.len());
          ```

          A `for` loop takes what it is given, so the vector is gone after it. Loop over a reference.

          ```rust
          let titles = vec!["blue", "green"];
          for title in &titles {
              println!("{title}");
          }

          println!("{} saved", titles.len());
          ```

      - id: e0505
        title: '`E0505`: cannot move out because it is borrowed'
        summary: A value was moved while a reference to it was still needed. Finish with the reference first, or pass a reference instead of the value.
        aliases: [E0505, move out of borrowed value]
        lesson: rust/borrowing
        body: |
          ```rust error=E0505
          let title = String::from("Moon River");
          let word = &title[..4];
          let archive = vec![title];
          println!("{word}");
          ```

          The new owner could free the text while `word` points into it. Use `word` before the move.

          ```rust
          let title = String::from("Moon River");
          let word = &title[..4];
          println!("{word}");
          let archive = vec![title];
          ```

      - id: e0507
        title: '`E0507`: cannot move out of borrowed content'
        summary: You tried to take a value that you only have a reference to. Borrow it, `clone` it, or leave something in its place with `mem::take` or `Option::take`.
        aliases: [E0507, cannot move out of index, behind a shared reference, behind a mutable reference]
        lesson: rust/ownership-errors
        body: |
          ```rust error=E0507
          let titles = vec![String::from("blue")];
          let first = titles[0];
          println!("{first}");
          ```

          Moving the string out would leave a hole in the vector. Borrow it, or call `remove` to own it.

          ```rust
          let titles = vec![String::from("blue")];
          let first = &titles[0];
          println!("{first}");
          ```

      - id: e0373
        title: '`E0373`: closure may outlive the current function'
        summary: A closure that is returned or sent to a thread borrows a local variable. Write `move` before it, so that it owns the variable.
        aliases: [E0373, may outlive borrowed value, async block may outlive]
        lesson: rust/closures
        body: |
          ```rust error=E0373
          let title = String::from("blue");
          let worker = std::thread::spawn(|| println!("{title}"));
          worker.join().unwrap();
          ```

          The signature of `spawn` lets the thread run on after this function ends, whether or not you join it. Give the thread the string.

          ```rust
          let title = String::from("blue");
          let worker = std::thread::spawn(move || println!("{title}"));
          worker.join().unwrap();
          ```

  - title: Borrows and mutability
    entries:
      - id: e0384
        title: '`E0384`: cannot assign twice to immutable variable'
        summary: A variable declared without `mut` was given a second value. Write `let mut`, or shadow it with a new `let`.
        aliases: [E0384, reassign variable, cannot assign to immutable argument]
        lesson: rust/variables
        body: |
          ```rust error=E0384
          let health = 40;
          health += 2;
          println!("{health}");
          ```

          Variables are fixed unless their declaration says otherwise.

          ```rust
          let mut health = 40;
          health += 2;
          println!("{health}");
          ```

      - id: e0596
        title: '`E0596`: cannot borrow as mutable'
        summary: Something needs `&mut` access to a value that is not declared `mut`, or that is reached through `&`. Add `mut` to the variable, or make the reference `&mut`.
        aliases: [E0596, not declared as mutable, behind a & reference]
        lesson: rust/borrowing
        body: |
          ```rust error=E0596
          let scores = vec![40];
          scores.push(15);
          println!("{scores:?}");
          ```

          `push` takes `&mut self`, and only a `mut` variable can be lent that way.

          ```rust
          let mut scores = vec![40];
          scores.push(15);
          println!("{scores:?}");
          ```

      - id: e0594
        title: '`E0594`: cannot assign to this place'
        summary: You assigned to a field or through a reference without the right to change it. Take `&mut self` or `&mut T`, or declare the owner `mut`.
        aliases: [E0594, cannot assign to field, which is behind a & reference]
        lesson: rust/borrowing
        body: |
          ```rust error=E0594
          let mut scores = [40, 15];
          for score in scores.iter() {
              *score += 2;
          }

          println!("{scores:?}");
          ```

          `iter` hands out shared references, which only read. `iter_mut` hands out mutable ones.

          ```rust
          let mut scores = [40, 15];
          for score in scores.iter_mut() {
              *score += 2;
          }

          println!("{scores:?}");
          ```

      - id: e0499
        title: '`E0499`: cannot borrow as mutable more than once'
        summary: Two `&mut` references to one value are in use at once. Finish with one before making the other, or split the value with `split_at_mut`.
        aliases: [E0499, two mutable borrows, second mutable borrow occurs here]
        lesson: rust/ownership-errors
        body: |
          ```rust error=E0499
          let mut scores = vec![40, 15];
          let from = &mut scores[0];
          let to = &mut scores[1];
          *from -= 5;
          *to += 5;
          println!("{scores:?}");
          ```

          Indexing borrows the whole vector, and the compiler does not compare the indices. Make one change at a time.

          ```rust
          let mut scores = vec![40, 15];
          scores[0] -= 5;
          scores[1] += 5;
          println!("{scores:?}");
          ```

      - id: e0502
        title: '`E0502`: cannot borrow as mutable because it is also borrowed as immutable'
        summary: A value was borrowed for changing and for reading at the same time. Copy out what you need, or end one borrow before the other starts.
        aliases: [E0502, immutable borrow occurs here, modify while iterating]
        lesson: rust/borrowing
        body: |
          ```rust error=E0502
          let mut scores = vec![40, 15];
          let first = &scores[0];
          scores.push(70);
          println!("{first}");
          ```

          `push` may move the elements to a larger allocation, and `first` would point to the old one. Copy the number.

          ```rust
          let mut scores = vec![40, 15];
          let first = scores[0];
          scores.push(70);
          println!("{first}");
          ```

      - id: e0503
        title: '`E0503`: cannot use a value because it was mutably borrowed'
        summary: A value was read while a `&mut` reference to it was still needed. Read it before you borrow it, or read it through the reference.
        aliases: [E0503, use of borrowed value, because it was mutably borrowed]
        lesson: rust/borrowing
        body: |
          ```rust error=E0503
          let mut volume = 4;
          let knob = &mut volume;
          let louder = volume + 1;
          *knob = louder;
          println!("{volume}");
          ```

          While `knob` is in use, it is the only way to reach the number, even just to copy it.

          ```rust
          let mut volume = 4;
          let knob = &mut volume;
          let louder = *knob + 1;
          *knob = louder;
          println!("{volume}");
          ```

      - id: e0506
        title: '`E0506`: cannot assign because it is borrowed'
        summary: A variable was given a new value while a reference to it was still needed. Assign after the last use of the reference, or keep a copy.
        aliases: [E0506, assignment to borrowed value]
        lesson: rust/borrowing
        body: |
          ```rust error=E0506
          let mut health = 40;
          let before = &health;
          health = 15;
          println!("{before} to {health}");
          ```

          A shared reference promises that the value stays as it is. To remember the old value, copy it.

          ```rust
          let mut health = 40;
          let before = health;
          health = 15;
          println!("{before} to {health}");
          ```

  - title: Lifetimes
    entries:
      - id: e0106
        title: '`E0106`: missing lifetime specifier'
        summary: A reference in a struct or a return type does not say what it borrows from. Name a lifetime, `&'a str`, or use an owned type such as `String`.
        aliases: [E0106, expected named lifetime parameter, reference in a struct]
        lesson: rust/lifetimes
        body: |
          ```rust error=E0106
          struct Line {
              title: &str,
          }

          println!("{}", Line { title: "blue" }.title);
          ```

          A struct that holds a reference must not outlive what it points to, and says so with a lifetime parameter.

          ```rust
          struct Line<'a> {
              title: &'a str,
          }

          println!("{}", Line { title: "blue" }.title);
          ```

      - id: e0597
        title: '`E0597`: borrowed value does not live long enough'
        summary: A reference is used after the value it points to has been dropped. Declare the value in an outer scope, or move it out instead of borrowing it.
        aliases: [E0597, dropped here while still borrowed, dangling reference]
        lesson: rust/lifetimes
        body: |
          ```rust error=E0597
          let latest;
          {
              let title = String::from("blue");
              latest = &title;
          }

          println!("{latest}");
          ```

          `title` is freed at the inner brace. Move the string out, and it lives as long as `latest`.

          ```rust
          let latest;
          {
              let title = String::from("blue");
              latest = title;
          }

          println!("{latest}");
          ```

      - id: e0515
        title: '`E0515`: cannot return a reference to a local variable'
        summary: 'A function returns a reference to something that it made and is about to drop. Return the owned value: `String` instead of `&str`.'
        aliases: [E0515, returns a value referencing data owned by the current function]
        lesson: rust/ownership-errors
        body: |
          ```rust error=E0515
          fn label(name: &str) -> &str {
              let text = format!("user-{name}");
              &text
          }

          println!("{}", label("ada"));
          ```

          No lifetime annotation can keep `text` alive after the function ends. Hand it to the caller.

          ```rust
          fn label(name: &str) -> String {
              let text = format!("user-{name}");
              text
          }

          println!("{}", label("ada"));
          ```

      - id: e0716
        title: '`E0716`: temporary value dropped while borrowed'
        summary: You kept a reference into a value that has no variable, and so is dropped at the end of the statement. Give that value its own `let`.
        aliases: [E0716, creates a temporary which is freed while still in use]
        lesson: rust/lifetimes
        body: |
          ```rust error=E0716
          let code = " png ".to_uppercase().trim();
          println!("{code}");
          ```

          `to_uppercase` makes a new `String`, and `trim` borrows from it. Name the string so that it lasts.

          ```rust
          let upper = " png ".to_uppercase();
          let code = upper.trim();
          println!("{code}");
          ```

      - id: e0621
        title: '`E0621`: explicit lifetime required'
        summary: The body returns or stores a borrow from a parameter that the signature does not tie to that lifetime. Give the parameter the lifetime too.
        aliases: [E0621, explicit lifetime required in the type of]
        lesson: rust/lifetimes
        body: |
          ```rust error=E0621
          fn title_or<'a>(title: &'a str, fallback: &str) -> &'a str {
              if title.is_empty() {
                  fallback
              } else {
                  title
              }
          }

          println!("{}", title_or("", "no title"));
          ```

          The result can come from either argument, so callers must keep both alive.

          ```rust
          fn title_or<'a>(title: &'a str, fallback: &'a str) -> &'a str {
              if title.is_empty() {
                  fallback
              } else {
                  title
              }
          }

          println!("{}", title_or("", "no title"));
          ```

      - id: lifetime-may-not-live-long-enough
        title: Lifetime may not live long enough
        summary: The body returns or stores a reference that has one lifetime, where the signature promises another. Tie the result to the parameter that it really borrows from. This error has no code.
        aliases: [lifetime may not live long enough, returning this value requires that, must outlive, was supposed to return data with lifetime]
        lesson: rust/lifetimes
        body: |
          ```rust error="lifetime may not live long enough"
          struct Splitter(char);

          impl Splitter {
              fn first(&self, line: &str) -> &str {
                  line.split(self.0).next().unwrap_or(line)
              }
          }

          println!("{}", Splitter(',').first("Oslo,Bergen"));
          ```

          In a method, a result with no lifetime written is taken to borrow from `self`. This one borrows from `line`. The message calls the two unnamed lifetimes `'1` and `'2`.

          ```rust
          struct Splitter(char);

          impl Splitter {
              fn first<'a>(&self, line: &'a str) -> &'a str {
                  line.split(self.0).next().unwrap_or(line)
              }
          }

          println!("{}", Splitter(',').first("Oslo,Bergen"));
          ```

      - id: e0310
        title: '`E0310`: the parameter type may not live long enough'
        summary: 'A generic value goes where no short-lived borrow is allowed, such as a `Box<dyn Trait>` or a new thread. Add the bound `T: ''static`.'
        aliases: [E0310, must be valid for the static lifetime]
        lesson: rust/lifetimes
        body: |
          ```rust error=E0310
          use std::fmt::Display;

          fn cell<T: Display>(value: T) -> Box<dyn Display> {
              Box::new(value)
          }

          println!("{}", cell(40));
          ```

          `Box<dyn Display>` means `Box<dyn Display + 'static>`, and `T` might be a reference to a local variable.

          ```rust
          use std::fmt::Display;

          fn cell<T: Display + 'static>(value: T) -> Box<dyn Display> {
              Box::new(value)
          }

          println!("{}", cell(40));
          ```

  - title: Types and traits
    entries:
      - id: e0317
        title: '`E0317`: `if` may be missing an `else` clause'
        summary: An `if` is used for its value but has no `else`. Give it one, so that there is a value either way.
        aliases: [E0317, if without else]
        lesson: rust/functions
        body: |
          ```rust error=E0317
          let score = 140;
          let bonus = if score > 100 {
              2
          };
          println!("{bonus}");
          ```

          A missing `else` gives `()`, which is not a number.

          ```rust
          let score = 140;
          let bonus = if score > 100 { 2 } else { 0 };
          println!("{bonus}");
          ```

      - id: e0614
        title: '`E0614`: type cannot be dereferenced'
        summary: '`*` was applied to a value that is not a reference or pointer. Remove the `*`.'
        aliases: [E0614, cannot be dereferenced, extra star]
        lesson: rust/borrowing
        body: |
          ```rust error=E0614
          for score in [40_u64, 15] {
              println!("{}", *score + 2);
          }
          ```

          Looping over the array itself yields numbers. Only a loop over `&array` or `array.iter()` yields references.

          ```rust
          for score in [40_u64, 15] {
              println!("{}", score + 2);
          }
          ```

      - id: e0308
        title: '`E0308`: mismatched types'
        summary: 'An expression has one type where another is needed. Compare "expected" with "found": the usual causes are a stray `;`, a missing `&`, or a missing conversion.'
        aliases: [E0308, expected found, type mismatch, expected String found &str, if and else have incompatible types]
        lesson: rust/functions
        body: |
          ```rust error=E0308
          fn total(base: u64) -> u64 {
              base + 2;
          }

          println!("{}", total(40));
          ```

          The semicolon throws the sum away, so the body's value is `()`. Remove it.

          ```rust
          fn total(base: u64) -> u64 {
              base + 2
          }

          println!("{}", total(40));
          ```

      - id: e0277
        title: '`E0277`: trait bound is not satisfied'
        summary: A type lacks a trait that this use needs. Derive or implement the trait, add it as a bound, or convert to a type that has it.
        aliases: [E0277, trait is not implemented, doesn't implement Debug, doesn't implement Display, cannot be sent between threads safely, size cannot be known at compilation time, is not an iterator, cannot be built from an iterator, can't compare]
        lesson: rust/traits
        body: |
          ```rust error=E0277
          struct Metres(u64);

          println!("{:?}", Metres(40));
          ```

          `{:?}` needs `Debug`, which a type has only if you ask. The same error code appears for `?` in a function that does not return `Result` or `Option`, and for adding an integer to a float.

          ```rust
          #[derive(Debug)]
          struct Metres(u64);

          println!("{:?}", Metres(40));
          ```

      - id: e0282
        title: '`E0282`: type annotations needed'
        summary: 'Nothing in the code tells the compiler what a type is. Write it on the variable, `let v: Vec<u64>`, or with a turbofish.'
        aliases: [E0282, cannot infer type, type must be known at this point]
        lesson: rust/variables
        body: |
          ```rust error=E0282
          let pending = Vec::new();
          println!("{}", pending.len());
          ```

          The element type would be inferred from a `push`, but there is none.

          ```rust
          let pending: Vec<u64> = Vec::new();
          println!("{}", pending.len());
          ```

      - id: e0283
        title: '`E0283`: type annotations needed, as several types fit'
        summary: 'More than one type would satisfy the trait bound, and the compiler will not guess. Name the one you want: `sum::<u64>()`, `collect::<Vec<_>>()`.'
        aliases: [E0283, cannot infer type for collect, cannot infer type for sum, ambiguous type]
        lesson: rust/iterators
        body: |
          ```rust error=E0283
          let total = [40_u64, 15].iter().sum();
          println!("{total}");
          ```

          `sum`, like `collect`, can produce any type that implements the right trait.

          ```rust
          let total: u64 = [40_u64, 15].iter().sum();
          println!("{total}");
          ```

      - id: e0599
        title: '`E0599`: no method found'
        summary: The type has no method of that name here. Check the spelling and the type (is it still an `Option`, or not yet an iterator?), and that the method's trait is imported.
        aliases: [E0599, no method named, method not found, no function or associated item, no variant named, trait not in scope]
        lesson: rust/traits
        body: |
          ```rust error=E0599
          let mut out: Vec<u8> = Vec::new();
          out.write_all(b"blue").unwrap();
          println!("{out:?}");
          ```

          `write_all` belongs to the trait `Write`, and to call it on a concrete type such as `Vec<u8>`, you must import that trait. A call on a `dyn Write`, or on a `T` with the bound `T: Write`, needs no import.

          ```rust
          use std::io::Write;

          let mut out: Vec<u8> = Vec::new();
          out.write_all(b"blue").unwrap();
          println!("{out:?}");
          ```

      - id: e0369
        title: '`E0369`: binary operation cannot be applied'
        summary: The left operand's type does not implement the operator's trait. Derive `PartialEq` for `==`, implement `Add` for `+`, or add the bound to a generic type.
        aliases: [E0369, cannot add &str to &str, cannot compare structs]
        lesson: rust/operators
        body: |
          ```rust error=E0369
          struct PlayerId(u32);

          println!("{}", PlayerId(7) == PlayerId(7));
          ```

          `==` calls `PartialEq`, which a new type does not have until you derive or write it.

          ```rust
          #[derive(PartialEq)]
          struct PlayerId(u32);

          println!("{}", PlayerId(7) == PlayerId(7));
          ```

      - id: e0046
        title: '`E0046`: not all trait items implemented'
        summary: An `impl` leaves out a method, type or constant for which the trait has no default. Add each one that the message lists.
        aliases: [E0046, missing in implementation, missing trait method]
        lesson: rust/traits
        body: |
          ```rust error=E0046
          struct Zeros;

          impl Iterator for Zeros {
              fn next(&mut self) -> Option<u8> {
                  Some(0)
              }
          }

          println!("{:?}", Zeros.next());
          ```

          `Iterator` requires the associated type `Item` as well as `next`.

          ```rust
          struct Zeros;

          impl Iterator for Zeros {
              type Item = u8;

              fn next(&mut self) -> Option<u8> {
                  Some(0)
              }
          }

          println!("{:?}", Zeros.next());
          ```

      - id: e0117
        title: '`E0117`: only traits defined in the current crate can be implemented for foreign types'
        summary: Both the trait and the type come from other crates. Wrap the type in a struct of your own and implement the trait for that.
        aliases: [E0117, orphan rule, implement foreign trait for foreign type]
        lesson: rust/traits
        body: |
          ```rust error=E0117
          impl From<u32> for Vec<u8> {
              fn from(id: u32) -> Self {
                  id.to_be_bytes().to_vec()
              }
          }

          fn main() {
              println!("{:?}", Vec::<u8>::from(7_u32));
          }
          ```

          If any crate could write this `impl`, two of them might, and they would clash. A newtype makes the type yours.

          ```rust
          struct Key(Vec<u8>);

          impl From<u32> for Key {
              fn from(id: u32) -> Self {
                  Key(id.to_be_bytes().to_vec())
              }
          }

          fn main() {
              println!("{:?}", Key::from(7_u32).0);
          }
          ```

      - id: e0119
        title: '`E0119`: conflicting implementations of trait'
        summary: Two `impl` blocks give one type the same trait. The other one may come from a `#[derive]`, or from a blanket implementation such as that of `Into` or `ToString`. Remove one of them.
        aliases: [E0119, conflicting implementation, first implementation here, overlapping impls]
        lesson: rust/generic-traits
        body: |
          ```rust error=E0119
          #[derive(Debug, Default)]
          struct Lives(u8);

          impl Default for Lives {
              fn default() -> Self {
                  Lives(3)
              }
          }

          fn main() {
              println!("{} lives", Lives::default().0);
          }
          ```

          The derive writes an `impl` too, and a written one does not override it. Take `Default` out of the derive.

          ```rust
          #[derive(Debug)]
          struct Lives(u8);

          impl Default for Lives {
              fn default() -> Self {
                  Lives(3)
              }
          }

          fn main() {
              println!("{} lives", Lives::default().0);
          }
          ```

      - id: e0038
        title: '`E0038`: trait is not dyn compatible'
        summary: 'A trait used as `dyn Trait` has something that a table of methods cannot hold, such as a generic method or one that returns `Self`. Mark that method `where Self: Sized`, or use generics.'
        aliases: [E0038, cannot be made into an object, object safety, not object safe]
        lesson: rust/trait-objects
        body: |
          ```rust error=E0038
          trait Rule {
              fn standard() -> Self;
          }

          println!("{} bytes", std::mem::size_of::<&dyn Rule>());
          ```

          `standard` has no `self` from which to find the real type. The bound leaves it out of the trait object.

          ```rust
          trait Rule {
              fn standard() -> Self
              where
                  Self: Sized;
          }

          println!("{} bytes", std::mem::size_of::<&dyn Rule>());
          ```

      - id: e0072
        title: '`E0072`: recursive type has infinite size'
        summary: 'A type contains itself inline. Put the inner one behind a pointer: `Option<Box<Block>>`.'
        aliases: [E0072, recursive without indirection, struct contains itself]
        lesson: rust/smart-pointers
        body: |
          ```rust error=E0072
          struct Block {
              parent: Option<Block>,
          }

          println!("{} bytes", std::mem::size_of::<Block>());
          ```

          Each block would need room for a whole block inside it. A `Box` is one pointer, whatever it points to.

          ```rust
          struct Block {
              parent: Option<Box<Block>>,
          }

          println!("{} bytes", std::mem::size_of::<Block>());
          ```

  - title: Patterns, calls and fields
    entries:
      - id: e0004
        title: '`E0004`: non-exhaustive patterns'
        summary: A `match` leaves some values without an arm. Add the arms that the message names, or a final `_ =>`.
        aliases: [E0004, pattern not covered, missing match arm]
        lesson: rust/patterns
        body: |
          ```rust error=E0004
          match 40.cmp(&15) {
              std::cmp::Ordering::Less => println!("short"),
              std::cmp::Ordering::Greater => println!("over"),
          }
          ```

          The program would have nothing to do when the two are equal.

          ```rust
          match 40.cmp(&15) {
              std::cmp::Ordering::Less => println!("short"),
              std::cmp::Ordering::Greater => println!("over"),
              std::cmp::Ordering::Equal => println!("exact"),
          }
          ```

      - id: e0005
        title: '`E0005`: refutable pattern in local binding'
        summary: A plain `let` has a pattern that might not match. Use `let … else` or `if let`.
        aliases: [E0005, refutable pattern, let requires an irrefutable pattern]
        lesson: rust/patterns
        body: |
          ```rust error=E0005
          let Some((name, score)) = "ada=40".split_once('=');
          println!("{name} {score}");
          ```

          `split_once` can return `None`, and the code has to say what happens then.

          ```rust
          let Some((name, score)) = "ada=40".split_once('=') else { return };
          println!("{name} {score}");
          ```

      - id: e0061
        title: '`E0061`: wrong number of arguments'
        summary: A call has too few or too many arguments. Rust has no default or optional parameters, so pass each one.
        aliases: [E0061, this function takes 2 arguments but 1 argument was supplied]
        lesson: rust/functions
        body: |
          ```rust error=E0061
          fn total(base: u64, bonus: u64) -> u64 {
              base + bonus
          }

          println!("{}", total(40));
          ```

          Every parameter needs a value at every call.

          ```rust
          fn total(base: u64, bonus: u64) -> u64 {
              base + bonus
          }

          println!("{}", total(40, 2));
          ```

      - id: e0063
        title: '`E0063`: missing field in initialiser'
        summary: A struct was built without all of its fields. Give each a value, or end with `..Default::default()` if the struct has a default.
        aliases: [E0063, missing field in initializer, missing struct fields]
        lesson: rust/structs
        body: |
          ```rust error=E0063
          struct Player {
              id: u32,
              health: u64,
          }

          println!("{}", Player { id: 7 }.health);
          ```

          No field is ever filled with zero or null for you.

          ```rust
          struct Player {
              id: u32,
              health: u64,
          }

          println!("{}", Player { id: 7, health: 0 }.health);
          ```

      - id: e0381
        title: '`E0381`: used binding is not initialised'
        summary: A variable is read on a path where it has no value. Assign it in every branch, or make the `if` the value of the `let`.
        aliases: [E0381, possibly-uninitialized, isn't initialized, uninitialised variable]
        lesson: rust/variables
        body: |
          ```rust error=E0381
          let score = 140;
          let bonus: u64;
          if score > 100 {
              bonus = 2;
          }

          println!("{bonus}");
          ```

          When the condition is false, nothing sets `bonus`.

          ```rust
          let score = 140;
          let bonus: u64 = if score > 100 { 2 } else { 0 };
          println!("{bonus}");
          ```

      - id: e0609
        title: '`E0609`: no field on type'
        summary: The type has no field of that name. Check the spelling, and whether the value is still inside an `Option` or `Result`.
        aliases: [E0609, unknown field, no field named]
        lesson: rust/structs
        body: |
          ```rust error=E0609
          let results = [("ada", 40), ("bo", 15)];
          println!("{:?}", results.last().1);
          ```

          `last` gives an `Option`, and the field belongs to the tuple inside it.

          ```rust
          let results = [("ada", 40), ("bo", 15)];
          println!("{:?}", results.last().map(|entry| entry.1));
          ```

  - title: Names and privacy
    entries:
      - id: e0425
        title: '`E0425`: cannot find value in this scope'
        summary: No variable or function of that name is visible here. Check the spelling, the block in which it was declared, and whether it needs `self.` or a `use`. For a missing type, older compilers, including the one in this page, say `E0412`.
        aliases: [E0425, cannot find function, cannot find type, E0412, not found in this scope, undefined variable]
        lesson: rust/variables
        body: |
          ```rust error=E0425
          {
              let bonus = 2;
          }

          println!("{bonus}");
          ```

          A variable ends with its block. Declare it where it is needed.

          ```rust
          let bonus = 2;
          println!("{bonus}");
          ```

      - id: e0432
        title: '`E0432`: unresolved import'
        summary: A `use` names a path that does not exist. Check the spelling, that the module has a `mod` line, and that the crate is in `Cargo.toml`.
        aliases: [E0432, no such item in module, missing crate]
        lesson: rust/modules
        body: |
          ```rust error=E0432
          use std::collection::BTreeSet;

          println!("{:?}", BTreeSet::from([40, 15]));
          ```

          The module is `collections`, in the plural.

          ```rust
          use std::collections::BTreeSet;

          println!("{:?}", BTreeSet::from([40, 15]));
          ```

      - id: e0433
        title: '`E0433`: failed to resolve: use of undeclared type or module'
        summary: Part of a path, usually the first, is not in scope. Add the `use` that the compiler suggests, or `cargo add` the crate. Newer compilers word it as "cannot find type in this scope".
        aliases: [E0433, use of undeclared crate or module, unlinked crate, missing import]
        lesson: rust/modules
        body: |
          ```rust error=E0433
          let scores = HashMap::from([("ada", 40)]);
          println!("{scores:?}");
          ```

          Only the prelude's names, such as `Vec` and `Option`, need no import.

          ```rust
          use std::collections::HashMap;

          let scores = HashMap::from([("ada", 40)]);
          println!("{scores:?}");
          ```

      - id: e0603
        title: '`E0603`: item is private'
        summary: A path names an item that its module does not make visible. Mark it `pub` or `pub(crate)`, along with each module on the way.
        aliases: [E0603, function is private, module is private, private struct]
        lesson: rust/modules
        body: |
          ```rust error=E0603
          mod game {
              fn bonus() -> u64 {
                  2
              }
          }

          println!("{}", game::bonus());
          ```

          Without `pub`, an item is visible only in its own module and the modules inside that.

          ```rust
          mod game {
              pub fn bonus() -> u64 {
                  2
              }
          }

          println!("{}", game::bonus());
          ```

      - id: e0616
        title: '`E0616`: field is private'
        summary: A field was used outside the module that defines its struct. Call a method that gives its value, or mark the field `pub`.
        aliases: [E0616, private field]
        lesson: rust/modules
        body: |
          ```rust error=E0616
          mod game {
              #[derive(Default)]
              pub struct Player {
                  health: u64,
              }
          }

          println!("{}", game::Player::default().health);
          ```

          `pub` on a struct does not extend to its fields. Each is private until it is marked.

          ```rust
          mod game {
              #[derive(Default)]
              pub struct Player {
                  pub health: u64,
              }
          }

          println!("{}", game::Player::default().health);
          ```

  - title: Async
    entries:
      - id: e0728
        title: '`E0728`: `await` is only allowed inside `async` functions and blocks'
        summary: '`.await` was used in an ordinary function or closure, which cannot pause. Make the function `async`. For `main`, also add a runtime, as `#[tokio::main]` does.'
        aliases: [E0728, await outside async, this is not async, await in a closure]
        lesson: rust/using-async
        body: |
          ```rust error=E0728
          async fn temperature() -> i32 {
              21
          }

          fn main() {
              println!("{}", temperature().await);
          }
          ```

          An async `main` needs a runtime to run it. You also get this error in a closure given to `map` or `for_each`, even inside an `async fn`. There, use a `for` loop.

          ```rust
          async fn temperature() -> i32 {
              21
          }

          #[tokio::main(flavor = "current_thread")]
          async fn main() {
              println!("{}", temperature().await);
          }
          ```

      - id: future-not-send
        title: Future cannot be sent between threads safely
        summary: A spawned task keeps a value that is not `Send`, such as a `MutexGuard` or an `Rc`, across an `.await`. Put that value in a block that ends before the `.await`, or use a type that is `Send`. This error has no code.
        aliases: [future cannot be sent between threads safely, future is not Send, value is used across an await, MutexGuard held across await]
        lesson: rust/using-async
        body: |
          ```rust error="future cannot be sent between threads safely"
          use std::sync::Mutex;

          static VISITS: Mutex<u32> = Mutex::new(0);

          async fn visit() {
              let mut visits = VISITS.lock().unwrap();
              *visits += 1;
              tokio::task::yield_now().await;
          }

          #[tokio::main(flavor = "current_thread")]
          async fn main() {
              tokio::spawn(visit()).await.unwrap();
              println!("{}", VISITS.lock().unwrap());
          }
          ```

          A task may continue on another thread after any `.await`, and its variables go with it. So `spawn` requires them to be `Send`, even on a runtime with one thread. End the guard's scope first. `drop(visits)` is not enough here: the compiler still counts a variable that has been borrowed as held until its block ends.

          ```rust
          use std::sync::Mutex;

          static VISITS: Mutex<u32> = Mutex::new(0);

          async fn visit() {
              {
                  let mut visits = VISITS.lock().unwrap();
                  *visits += 1;
              }
              tokio::task::yield_now().await;
          }

          #[tokio::main(flavor = "current_thread")]
          async fn main() {
              tokio::spawn(visit()).await.unwrap();
              println!("{}", VISITS.lock().unwrap());
          }
          ```

  - title: Versions
    entries:
      - id: e0658
        title: '`E0658`: use of an unstable feature'
        summary: The code uses something that this compiler has only as an experiment. If a later Rust made it stable, run `rustup update`. If it is still nightly-only, write it another way or use a crate.
        aliases: [E0658, use of unstable library feature, is experimental, is unstable, nightly-only, feature gate]
        lesson: rust/tools
        body: |
          ```rust error=E0658
          let route: String = ["Oslo", "Bergen"].into_iter().intersperse(" to ").collect();
          println!("{route}");
          ```

          The documentation lists `intersperse`, but marks it as a nightly-only experimental API. A stable compiler does not accept `#![feature(…)]`. Here, `join` does the job.

          ```rust
          let route = ["Oslo", "Bergen"].join(" to ");
          println!("{route}");
          ```
