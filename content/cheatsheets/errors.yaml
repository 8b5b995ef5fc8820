title: Compiler errors
description: The errors that learners meet most, each with a failing program, the reason and the mended program.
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
          let memos = vec!["rent", "books"];
          for memo in memos {
              println!("{memo}");
          }

          println!("{} filed", memos.len());
          ```

          A `for` loop takes what it is given, so the vector is gone after it. Loop over a reference.

          ```rust
          let memos = vec!["rent", "books"];
          for memo in &memos {
              println!("{memo}");
          }

          println!("{} filed", memos.len());
          ```

      - id: e0505
        title: '`E0505`: cannot move out because it is borrowed'
        summary: A value was moved while a reference to it was still needed. Finish with the reference first, or pass a reference instead of the value.
        aliases: [E0505, move out of borrowed value]
        lesson: rust/borrowing
        body: |
          ```rust error=E0505
          let memo = String::from("rent for May");
          let subject = &memo[..4];
          let archive = vec![memo];
          println!("{subject}");
          ```

          The new owner could free the text while `subject` points into it. Use `subject` before the move.

          ```rust
          let memo = String::from("rent for May");
          let subject = &memo[..4];
          println!("{subject}");
          let archive = vec![memo];
          ```

      - id: e0507
        title: '`E0507`: cannot move out of borrowed content'
        summary: You tried to take a value that you only have a reference to. Borrow it, `clone` it, or leave something in its place with `mem::take` or `Option::take`.
        aliases: [E0507, cannot move out of index, behind a shared reference, behind a mutable reference]
        lesson: rust/borrowing
        body: |
          ```rust error=E0507
          let memos = vec![String::from("rent")];
          let first = memos[0];
          println!("{first}");
          ```

          Moving the string out would leave a hole in the vector. Borrow it, or call `remove` to own it.

          ```rust
          let memos = vec![String::from("rent")];
          let first = &memos[0];
          println!("{first}");
          ```

      - id: e0373
        title: '`E0373`: closure may outlive the current function'
        summary: A closure that is returned or sent to a thread borrows a local variable. Write `move` before it, so that it owns the variable.
        aliases: [E0373, may outlive borrowed value, async block may outlive]
        lesson: rust/closures
        body: |
          ```rust error=E0373
          let memo = String::from("rent");
          let worker = std::thread::spawn(|| println!("{memo}"));
          worker.join().unwrap();
          ```

          The signature of `spawn` lets the thread run on after this function ends, whether or not you join it. Give the thread the string.

          ```rust
          let memo = String::from("rent");
          let worker = std::thread::spawn(move || println!("{memo}"));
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
          let balance = 40;
          balance += 2;
          println!("{balance}");
          ```

          Variables are fixed unless their declaration says otherwise.

          ```rust
          let mut balance = 40;
          balance += 2;
          println!("{balance}");
          ```

      - id: e0596
        title: '`E0596`: cannot borrow as mutable'
        summary: Something needs `&mut` access to a value that is not declared `mut`, or that is reached through `&`. Add `mut` to the variable, or make the reference `&mut`.
        aliases: [E0596, not declared as mutable, behind a & reference]
        lesson: rust/borrowing
        body: |
          ```rust error=E0596
          let amounts = vec![40];
          amounts.push(15);
          println!("{amounts:?}");
          ```

          `push` takes `&mut self`, and only a `mut` variable can be lent that way.

          ```rust
          let mut amounts = vec![40];
          amounts.push(15);
          println!("{amounts:?}");
          ```

      - id: e0594
        title: '`E0594`: cannot assign to this place'
        summary: You assigned to a field or through a reference without the right to change it. Take `&mut self` or `&mut T`, or declare the owner `mut`.
        aliases: [E0594, cannot assign to field, which is behind a & reference]
        lesson: rust/borrowing
        body: |
          ```rust error=E0594
          let mut balances = [40, 15];
          for balance in balances.iter() {
              *balance += 2;
          }

          println!("{balances:?}");
          ```

          `iter` hands out shared references, which only read. `iter_mut` hands out mutable ones.

          ```rust
          let mut balances = [40, 15];
          for balance in balances.iter_mut() {
              *balance += 2;
          }

          println!("{balances:?}");
          ```

      - id: e0499
        title: '`E0499`: cannot borrow as mutable more than once'
        summary: Two `&mut` references to one value are in use at once. Finish with one before making the other, or split the value with `split_at_mut`.
        aliases: [E0499, two mutable borrows, second mutable borrow occurs here]
        lesson: rust/borrowing
        body: |
          ```rust error=E0499
          let mut balances = vec![40, 15];
          let from = &mut balances[0];
          let to = &mut balances[1];
          *from -= 5;
          *to += 5;
          println!("{balances:?}");
          ```

          Indexing borrows the whole vector, and the compiler does not compare the indices. Make one change at a time.

          ```rust
          let mut balances = vec![40, 15];
          balances[0] -= 5;
          balances[1] += 5;
          println!("{balances:?}");
          ```

      - id: e0502
        title: '`E0502`: cannot borrow as mutable because it is also borrowed as immutable'
        summary: A value was borrowed for changing and for reading at the same time. Copy out what you need, or end one borrow before the other starts.
        aliases: [E0502, immutable borrow occurs here, modify while iterating]
        lesson: rust/borrowing
        body: |
          ```rust error=E0502
          let mut amounts = vec![40, 15];
          let opening = &amounts[0];
          amounts.push(70);
          println!("{opening}");
          ```

          `push` may move the elements to a larger allocation, and `opening` would point to the old one. Copy the number.

          ```rust
          let mut amounts = vec![40, 15];
          let opening = amounts[0];
          amounts.push(70);
          println!("{opening}");
          ```

      - id: e0506
        title: '`E0506`: cannot assign because it is borrowed'
        summary: A variable was given a new value while a reference to it was still needed. Assign after the last use of the reference, or keep a copy.
        aliases: [E0506, assignment to borrowed value]
        lesson: rust/borrowing
        body: |
          ```rust error=E0506
          let mut balance = 40;
          let before = &balance;
          balance = 15;
          println!("{before} to {balance}");
          ```

          A shared reference promises that the value stays as it is. To remember the old value, copy it.

          ```rust
          let mut balance = 40;
          let before = balance;
          balance = 15;
          println!("{before} to {balance}");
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
              memo: &str,
          }

          println!("{}", Line { memo: "rent" }.memo);
          ```

          A struct that holds a reference must not outlive what it points to, and says so with a lifetime parameter.

          ```rust
          struct Line<'a> {
              memo: &'a str,
          }

          println!("{}", Line { memo: "rent" }.memo);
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
              let memo = String::from("rent");
              latest = &memo;
          }

          println!("{latest}");
          ```

          `memo` is freed at the inner brace. Move the string out, and it lives as long as `latest`.

          ```rust
          let latest;
          {
              let memo = String::from("rent");
              latest = memo;
          }

          println!("{latest}");
          ```

      - id: e0515
        title: '`E0515`: cannot return a reference to a local variable'
        summary: 'A function returns a reference to something that it made and is about to drop. Return the owned value: `String` instead of `&str`.'
        aliases: [E0515, returns a value referencing data owned by the current function]
        lesson: rust/lifetimes
        body: |
          ```rust error=E0515
          fn label(name: &str) -> &str {
              let text = format!("acct-{name}");
              &text
          }

          println!("{}", label("ada"));
          ```

          No lifetime annotation can keep `text` alive after the function ends. Hand it to the caller.

          ```rust
          fn label(name: &str) -> String {
              let text = format!("acct-{name}");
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
          let code = " gbp ".to_uppercase().trim();
          println!("{code}");
          ```

          `to_uppercase` makes a new `String`, and `trim` borrows from it. Name the string so that it lasts.

          ```rust
          let upper = " gbp ".to_uppercase();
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
          fn memo_or<'a>(memo: &'a str, fallback: &str) -> &'a str {
              if memo.is_empty() {
                  fallback
              } else {
                  memo
              }
          }

          println!("{}", memo_or("", "no memo"));
          ```

          The result can come from either argument, so callers must keep both alive.

          ```rust
          fn memo_or<'a>(memo: &'a str, fallback: &'a str) -> &'a str {
              if memo.is_empty() {
                  fallback
              } else {
                  memo
              }
          }

          println!("{}", memo_or("", "no memo"));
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
          let amount = 40;
          let fee = if amount < 100 {
              2
          };
          println!("{fee}");
          ```

          A missing `else` gives `()`, which is not a number.

          ```rust
          let amount = 40;
          let fee = if amount < 100 { 2 } else { 0 };
          println!("{fee}");
          ```

      - id: e0614
        title: '`E0614`: type cannot be dereferenced'
        summary: '`*` was applied to a value that is not a reference or pointer. Remove the `*`.'
        aliases: [E0614, cannot be dereferenced, extra star]
        lesson: rust/borrowing
        body: |
          ```rust error=E0614
          for amount in [40_u64, 15] {
              println!("{}", *amount + 2);
          }
          ```

          Looping over the array itself yields numbers. Only a loop over `&array` or `array.iter()` yields references.

          ```rust
          for amount in [40_u64, 15] {
              println!("{}", amount + 2);
          }
          ```

      - id: e0308
        title: '`E0308`: mismatched types'
        summary: 'An expression has one type where another is needed. Compare "expected" with "found": the usual causes are a stray `;`, a missing `&`, or a missing conversion.'
        aliases: [E0308, expected found, type mismatch, expected String found &str, if and else have incompatible types]
        lesson: rust/functions
        body: |
          ```rust error=E0308
          fn gross(net: u64) -> u64 {
              net + 2;
          }

          println!("{}", gross(40));
          ```

          The semicolon throws the sum away, so the body's value is `()`. Remove it.

          ```rust
          fn gross(net: u64) -> u64 {
              net + 2
          }

          println!("{}", gross(40));
          ```

      - id: e0277
        title: '`E0277`: trait bound is not satisfied'
        summary: A type lacks a trait that this use needs. Derive or implement the trait, add it as a bound, or convert to a type that has it.
        aliases: [E0277, trait is not implemented, doesn't implement Debug, doesn't implement Display, cannot be sent between threads safely, size cannot be known at compilation time]
        lesson: rust/traits
        body: |
          ```rust error=E0277
          struct Pence(u64);

          println!("{:?}", Pence(40));
          ```

          `{:?}` needs `Debug`, which a type has only if you ask. The same error code appears for `?` in a function that does not return `Result` or `Option`, and for adding an integer to a float.

          ```rust
          #[derive(Debug)]
          struct Pence(u64);

          println!("{:?}", Pence(40));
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
          out.write_all(b"rent").unwrap();
          println!("{out:?}");
          ```

          `write_all` belongs to the trait `Write`, and a trait's methods can be called only where it is in scope.

          ```rust
          use std::io::Write;

          let mut out: Vec<u8> = Vec::new();
          out.write_all(b"rent").unwrap();
          println!("{out:?}");
          ```

      - id: e0369
        title: '`E0369`: binary operation cannot be applied'
        summary: The left operand's type does not implement the operator's trait. Derive `PartialEq` for `==`, implement `Add` for `+`, or add the bound to a generic type.
        aliases: [E0369, cannot add &str to &str, cannot compare structs]
        lesson: rust/operators
        body: |
          ```rust error=E0369
          struct AccountId(u32);

          println!("{}", AccountId(7) == AccountId(7));
          ```

          `==` calls `PartialEq`, which a new type does not have until you derive or write it.

          ```rust
          #[derive(PartialEq)]
          struct AccountId(u32);

          println!("{}", AccountId(7) == AccountId(7));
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
          let Some((name, amount)) = "ada=40".split_once('=');
          println!("{name} {amount}");
          ```

          `split_once` can return `None`, and the code has to say what happens then.

          ```rust
          let Some((name, amount)) = "ada=40".split_once('=') else { return };
          println!("{name} {amount}");
          ```

      - id: e0061
        title: '`E0061`: wrong number of arguments'
        summary: A call has too few or too many arguments. Rust has no default or optional parameters, so pass each one.
        aliases: [E0061, this function takes 2 arguments but 1 argument was supplied]
        lesson: rust/functions
        body: |
          ```rust error=E0061
          fn gross(net: u64, fee: u64) -> u64 {
              net + fee
          }

          println!("{}", gross(40));
          ```

          Every parameter needs a value at every call.

          ```rust
          fn gross(net: u64, fee: u64) -> u64 {
              net + fee
          }

          println!("{}", gross(40, 2));
          ```

      - id: e0063
        title: '`E0063`: missing field in initialiser'
        summary: A struct was built without all of its fields. Give each a value, or end with `..Default::default()` if the struct has a default.
        aliases: [E0063, missing field in initializer, missing struct fields]
        lesson: rust/structs
        body: |
          ```rust error=E0063
          struct Account {
              id: u32,
              balance: u64,
          }

          println!("{}", Account { id: 7 }.balance);
          ```

          No field is ever filled with zero or null for you.

          ```rust
          struct Account {
              id: u32,
              balance: u64,
          }

          println!("{}", Account { id: 7, balance: 0 }.balance);
          ```

      - id: e0381
        title: '`E0381`: used binding is not initialised'
        summary: A variable is read on a path where it has no value. Assign it in every branch, or make the `if` the value of the `let`.
        aliases: [E0381, possibly-uninitialized, isn't initialized, uninitialised variable]
        lesson: rust/variables
        body: |
          ```rust error=E0381
          let amount = 40;
          let fee: u64;
          if amount < 100 {
              fee = 2;
          }

          println!("{fee}");
          ```

          When the condition is false, nothing sets `fee`.

          ```rust
          let amount = 40;
          let fee: u64 = if amount < 100 { 2 } else { 0 };
          println!("{fee}");
          ```

      - id: e0609
        title: '`E0609`: no field on type'
        summary: The type has no field of that name. Check the spelling, and whether the value is still inside an `Option` or `Result`.
        aliases: [E0609, unknown field, no field named]
        lesson: rust/structs
        body: |
          ```rust error=E0609
          let payments = [("ada", 40), ("bo", 15)];
          println!("{:?}", payments.last().1);
          ```

          `last` gives an `Option`, and the field belongs to the tuple inside it.

          ```rust
          let payments = [("ada", 40), ("bo", 15)];
          println!("{:?}", payments.last().map(|payment| payment.1));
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
              let fee = 2;
          }

          println!("{fee}");
          ```

          A variable ends with its block. Declare it where it is needed.

          ```rust
          let fee = 2;
          println!("{fee}");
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
          let balances = HashMap::from([("ada", 40)]);
          println!("{balances:?}");
          ```

          Only the prelude's names, such as `Vec` and `Option`, need no import.

          ```rust
          use std::collections::HashMap;

          let balances = HashMap::from([("ada", 40)]);
          println!("{balances:?}");
          ```

      - id: e0603
        title: '`E0603`: item is private'
        summary: A path names an item that its module does not make visible. Mark it `pub` or `pub(crate)`, along with each module on the way.
        aliases: [E0603, function is private, module is private, private struct]
        lesson: rust/modules
        body: |
          ```rust error=E0603
          mod bank {
              fn fee() -> u64 {
                  2
              }
          }

          println!("{}", bank::fee());
          ```

          Without `pub`, an item is visible only in its own module and the modules inside that.

          ```rust
          mod bank {
              pub fn fee() -> u64 {
                  2
              }
          }

          println!("{}", bank::fee());
          ```

      - id: e0616
        title: '`E0616`: field is private'
        summary: A field was used outside the module that defines its struct. Call a method that gives its value, or mark the field `pub`.
        aliases: [E0616, private field]
        lesson: rust/modules
        body: |
          ```rust error=E0616
          mod bank {
              #[derive(Default)]
              pub struct Account {
                  balance: u64,
              }
          }

          println!("{}", bank::Account::default().balance);
          ```

          `pub` on a struct does not extend to its fields. Each is private until it is marked.

          ```rust
          mod bank {
              #[derive(Default)]
              pub struct Account {
                  pub balance: u64,
              }
          }

          println!("{}", bank::Account::default().balance);
          ```
