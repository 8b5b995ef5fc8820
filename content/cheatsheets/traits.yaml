title: Standard traits
description: What each common trait gives you, what it promises, and what you need to derive or write it.
order: 7
sections:
  - title: Traits that can be derived
    intro: '`#[derive(…)]` writes these nine for you, provided that every field has the trait.'
    entries:
      - id: debug
        title: '`Debug`'
        summary: Prints a value for programmers, with `{:?}`. `assert_eq!` needs it, so derive it on nearly everything. Its format may change.
        aliases: [derive Debug, 'fmt::Debug']
        lesson: rust/printing
        body: |
          ```rust
          #[derive(Debug)]
          enum Entry {
              Credit { amount: u64 },
          }

          println!("{:?}", Entry::Credit { amount: 40 });
          ```

      - id: clone
        title: '`Clone`'
        summary: Makes a second value on request, with `fn clone(&self) -> Self`. The derived one clones each field; cloning an `Rc` or `&T` shares the target. `a.clone_from(&b)` may reuse the memory of `a`.
        aliases: [derive Clone, deep copy, duplicate, clone_from]
        lesson: rust/copy-clone-drop
        body: |
          ```rust
          #[derive(Clone)]
          struct Block(Vec<u64>);

          let sealed = Block(vec![40]);
          let mut draft = sealed.clone();
          draft.0.push(15);
          println!("{:?} {:?}", sealed.0, draft.0);
          ```

      - id: copy
        title: '`Copy`'
        summary: Promises that copying the bytes makes a complete value, so assignment leaves the source usable. It needs `Clone`, fields that are all `Copy`, and no `Drop`.
        aliases: [derive Copy, bitwise copy]
        lesson: rust/copy-clone-drop
        body: |
          ```rust
          #[derive(Clone, Copy)]
          struct Metres(u64);

          let step = Metres(2);
          let again = step;
          println!("{}", step.0 + again.0);
          ```

      - id: default
        title: '`Default`'
        summary: Gives a starting value, with `fn default() -> Self`. To derive it on an enum, mark one unit variant `#[default]`.
        aliases: [derive Default, '#[default]', zero value]
        lesson: rust/copy-clone-drop
        body: |
          ```rust
          #[derive(Debug, Default)]
          enum Status {
              #[default]
              Pending,
              Cleared,
          }

          println!("{:?}", <(Status, u64, String)>::default());
          ```

      - id: partial-eq
        title: '`PartialEq`'
        summary: 'Gives `==` and `!=` from `fn eq(&self, other: &Self) -> bool`, which must be symmetric and transitive. The derived one compares every field.'
        aliases: [derive PartialEq, compare structs]
        lesson: rust/equality
        body: |
          ```rust
          #[derive(PartialEq)]
          struct Rate(f64);

          println!("{}", Rate(0.5) == Rate(0.5));
          ```

      - id: eq
        title: '`Eq`'
        summary: Promises that every value equals itself. It needs `PartialEq` and has no methods. Keys of a `HashMap` must have it; floats do not.
        aliases: [derive Eq, total equality, reflexive]
        lesson: rust/equality

      - id: partial-ord
        title: '`PartialOrd`'
        summary: Gives `<`, `<=`, `>` and `>=` from `partial_cmp`, which returns `Option<Ordering>`. It needs `PartialEq` and must agree with it. The derived one follows the order of the fields or variants.
        aliases: [derive PartialOrd, partial_cmp]
        lesson: rust/equality
        body: |
          ```rust
          #[derive(PartialEq, PartialOrd)]
          struct Date {
              year: u16,
              month: u8,
          }

          println!(
              "{}",
              Date { year: 2024, month: 12 } < Date { year: 2025, month: 1 }
          );
          ```

      - id: ord
        title: '`Ord`'
        summary: 'Promises that any two values can be ordered, with `fn cmp(&self, other: &Self) -> Ordering`. It needs `Eq` and `PartialOrd`, and gives `max`, `sort` and use as a `BTreeMap` key.'
        aliases: [derive Ord, cmp, total order, Ordering]
        lesson: rust/equality
        body: |
          ```rust
          #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
          enum Tier {
              Basic,
              Gold,
          }

          println!("{:?}", Tier::Gold.max(Tier::Basic));
          ```

      - id: hash
        title: '`Hash`'
        summary: Feeds a value to a `Hasher`. Equal values must hash alike, so derive both `Hash` and `PartialEq`, or write both. A map gets its hashers from a `BuildHasher`.
        aliases: [derive Hash, Hasher, BuildHasher, struct as a HashMap key]
        lesson: rust/maps
        body: |
          ```rust
          #[derive(PartialEq, Eq, Hash)]
          struct PlayerId(u32);

          let ids = std::collections::HashSet::from([PlayerId(7), PlayerId(7)]);
          println!("{}", ids.len());
          ```

  - title: Text and errors
    entries:
      - id: display
        title: '`Display`'
        summary: 'Prints a value for users, with `{}`, and gives it `to_string()`. Write `fn fmt(&self, f: &mut Formatter) -> fmt::Result`; it cannot be derived.'
        aliases: [implement Display, 'fmt::Display', ToString, custom to_string]
        lesson: rust/printing
        body: |
          ```rust
          use std::fmt;

          struct Pence(u64);

          impl fmt::Display for Pence {
              fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                  write!(f, "£{}.{:02}", self.0 / 100, self.0 % 100)
              }
          }

          println!("{}", Pence(405));
          ```

      - id: from-str
        title: '`FromStr`'
        summary: 'Makes `text.parse::<T>()` work. Write `type Err` and `fn from_str(text: &str) -> Result<Self, Self::Err>`.'
        aliases: [implement parse, string to enum]
        lesson: rust/conversions
        body: |
          ```rust
          #[derive(Debug)]
          struct Percent(u8);

          impl std::str::FromStr for Percent {
              type Err = std::num::ParseIntError;

              fn from_str(text: &str) -> Result<Self, Self::Err> {
                  text.trim_end_matches('%').parse().map(Percent)
              }
          }

          println!("{:?}", "15%".parse::<Percent>());
          ```

      - id: error
        title: '`Error`'
        summary: Marks a type as an error, so that it fits in `Box<dyn Error>`. It needs `Debug` and `Display`; write `source` if another error caused it.
        aliases: ['std::error::Error', custom error type]
        lesson: rust/errors
        body: |
          ```rust
          use std::{error::Error, fmt};

          #[derive(Debug)]
          struct Overdrawn(u64);

          impl fmt::Display for Overdrawn {
              fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                  write!(f, "overdrawn by {}", self.0)
              }
          }

          impl Error for Overdrawn {}

          let error: Box<dyn Error> = Overdrawn(25).into();
          println!("{error}");
          ```

  - title: Converting and borrowing
    entries:
      - id: from
        title: '`From` and `Into`'
        summary: 'A conversion that consumes its input and cannot fail. Write `fn from(value: T) -> Self`, and `into()` comes with it. `?` uses it to convert errors.'
        aliases: [implement From, into()]
        lesson: rust/conversions
        body: |
          ```rust
          struct Pence(u64);

          impl From<Pence> for u64 {
              fn from(price: Pence) -> u64 {
                  price.0
              }
          }

          let plain: u64 = Pence(250).into();
          println!("{plain}");
          ```

      - id: try-from
        title: '`TryFrom` and `TryInto`'
        summary: 'A conversion that can fail. Write `type Error` and `fn try_from(value: T) -> Result<Self, Self::Error>`, and `try_into()` comes with it.'
        aliases: [try_into(), fallible conversion, integer to enum]
        lesson: rust/conversions
        body: |
          ```rust
          #[derive(Debug)]
          enum Side {
              Debit,
              Credit,
          }

          impl TryFrom<u8> for Side {
              type Error = u8;

              fn try_from(tag: u8) -> Result<Side, u8> {
                  match tag {
                      0 => Ok(Side::Debit),
                      1 => Ok(Side::Credit),
                      other => Err(other),
                  }
              }
          }

          println!("{:?} {:?}", Side::try_from(1), Side::try_from(9));
          ```

      - id: as-ref
        title: '`AsRef` and `AsMut`'
        summary: A cheap view of a value as `&T` or `&mut T`. A parameter of type `impl AsRef<str>` accepts both `&str` and `String`.
        aliases: [AsRef<Path>, AsRef<str>]
        lesson: rust/borrowed-and-owned
        body: |
          ```rust
          fn code(text: impl AsRef<str>) -> String {
              text.as_ref().to_uppercase()
          }

          println!("{} {}", code("png"), code(String::from("jpg")));
          ```

      - id: borrow
        title: '`Borrow` and `BorrowMut`'
        summary: A view as `&T` that promises the same `Eq`, `Ord` and `Hash` as the owner. It is why a map with `String` keys can be searched with a `&str`.
        aliases: ['std::borrow::Borrow']
        lesson: rust/borrowed-and-owned

      - id: to-owned
        title: '`ToOwned`'
        summary: 'Makes the owned form of borrowed data: `String` from `str`, `Vec<T>` from `[T]`, `PathBuf` from `Path`. Every `Clone` type has it, and `Cow` is built on it.'
        aliases: [to_owned()]
        lesson: rust/borrowed-and-owned

      - id: deref
        title: '`Deref` and `DerefMut`'
        summary: 'Makes a type act as a pointer to its `Target`: `*x` works, `&x` coerces, and the target''s methods can be called. It should be cheap and never fail.'
        aliases: [deref coercion, implement Deref]
        lesson: rust/deref
        body: |
          ```rust
          struct Title(String);

          impl std::ops::Deref for Title {
              type Target = str;

              fn deref(&self) -> &str {
                  &self.0
              }
          }

          println!("{}", Title("blue".into()).to_uppercase());
          ```

  - title: Iterating
    entries:
      - id: iterator
        title: '`Iterator`'
        summary: Write `type Item` and `fn next(&mut self) -> Option<Self::Item>`, and get `map`, `filter`, `sum` and the rest.
        aliases: [implement Iterator, custom iterator, next]
        lesson: rust/iterators
        body: |
          ```rust
          struct Halving(u64);

          impl Iterator for Halving {
              type Item = u64;

              fn next(&mut self) -> Option<u64> {
                  self.0 /= 2;
                  (self.0 > 0).then_some(self.0)
              }
          }

          println!("{:?}", Halving(50).collect::<Vec<_>>());
          ```

      - id: into-iterator
        title: '`IntoIterator`'
        summary: Lets a value follow `in` in a `for` loop. Write `type Item`, `type IntoIter` and `fn into_iter(self)`. Every iterator has it already.
        aliases: [iterable, use my type in a for loop]
        lesson: rust/iterators
        body: |
          ```rust
          fn total(scores: impl IntoIterator<Item = u64>) -> u64 {
              scores.into_iter().sum()
          }

          println!("{} {} {}", total([40, 15]), total(1..4), total(Some(7)));
          ```

      - id: from-iterator
        title: '`FromIterator` and `Extend`'
        summary: '`FromIterator` lets `collect` build a type from items. `Extend` adds items to a value that exists.'
        aliases: [collect into my type, from_iter]
        lesson: rust/iterators
        body: |
          ```rust
          let mut code: String = ['G', 'B'].into_iter().collect();
          code.extend(["29", "NWBK"]);
          println!("{code}");
          ```

      - id: double-ended
        title: '`DoubleEndedIterator` and `ExactSizeIterator`'
        summary: The first adds `next_back`, which `rev` needs. The second promises that `size_hint` is exact, and adds `len`.
        aliases: [next_back, rev]
        lesson: rust/iterators

  - title: Behaviour
    entries:
      - id: drop
        title: '`Drop`'
        summary: 'Runs `fn drop(&mut self)` when a value''s owner goes away, before its fields are dropped. You cannot call the method yourself: write `drop(value)`.'
        aliases: [destructor, RAII, finaliser]
        lesson: rust/copy-clone-drop
        body: |
          ```rust
          struct Session;

          impl Drop for Session {
              fn drop(&mut self) {
                  println!("logged out");
              }
          }

          let _session = Session;
          println!("working");
          ```

      - id: operators
        title: '`Add`, `AddAssign`, `Neg` and the other operator traits'
        summary: Each overloads one operator. `Add` has `type Output` and `fn add(self, rhs)`. `AddAssign` is separate, and gives only `+=`.
        aliases: [operator overloading, 'std::ops']
        lesson: rust/operators
        body: |
          ```rust
          struct Metres(u64);

          impl std::ops::Add for Metres {
              type Output = Metres;

              fn add(self, other: Metres) -> Metres {
                  Metres(self.0 + other.0)
              }
          }

          println!("{}", (Metres(40) + Metres(2)).0);
          ```

      - id: index
        title: '`Index` and `IndexMut`'
        summary: Overload `x[i]`, for any type of index. `fn index(&self, i) -> &Self::Output` must return a reference, so it panics when there is nothing there.
        aliases: [overload square brackets]
        lesson: rust/operators

      - id: fn
        title: '`Fn`, `FnMut` and `FnOnce`'
        summary: 'Things that can be called, through `&self`, `&mut self` or `self`. The compiler implements them for closures and functions; you use them as bounds: `impl Fn(u64) -> u64`.'
        aliases: [callable, pass a closure to a function]
        lesson: rust/closures
        body: |
          ```rust
          fn twice(step: impl Fn(u64) -> u64, start: u64) -> u64 {
              step(step(start))
          }

          println!("{}", twice(|health| health * 11 / 10, 100));
          ```

      - id: read-write
        title: '`Read`, `BufRead` and `Write`'
        summary: Sources and sinks of bytes, in `std::io`. `Read` requires the method `read`, and `Write` requires `write` and `flush`. `BufRead` adds `lines`. `&[u8]` and `Vec<u8>` stand in for files in tests.
        aliases: ['io::Read', 'io::Write', streams]
        lesson: rust/standard-library
        body: |
          ```rust
          use std::io::Write;

          let mut out = Vec::new();
          write!(out, "{}", 40).unwrap();
          println!("{out:?}");
          ```

      - id: future
        title: '`Future`'
        summary: A value that will be ready later. Its `poll` returns `Ready(value)`, or `Pending` after arranging to be woken. `async` blocks implement it for you.
        aliases: [poll, promise]
        lesson: rust/async

      - id: any
        title: '`Any`'
        summary: Lets you test whether a `dyn Any` holds a given type. `downcast_ref::<T>()` gives `Some(&T)` if it does. Every `'static` type has it.
        aliases: [downcast, downcast_ref, TypeId, reflection]
        lesson: rust/trait-objects
        body: |
          ```rust
          let value: &dyn std::any::Any = &40_u64;
          println!(
              "{:?} {:?}",
              value.downcast_ref::<u64>(),
              value.downcast_ref::<u8>()
          );
          ```

  - title: Markers
    intro: These have no methods. The compiler works out which types have them.
    entries:
      - id: send
        title: '`Send`'
        summary: The value can be moved to another thread. A type is `Send` if all its fields are; `Rc` and raw pointers are not. It is almost never implemented by hand.
        aliases: [move to another thread]
        lesson: rust/sharing
        body: |
          ```rust error=E0277
          let rate = std::rc::Rc::new(3);
          std::thread::spawn(move || println!("{rate}"));
          ```

      - id: sync
        title: '`Sync`'
        summary: References to the value can be used from several threads at once. `Mutex` and the atomics are `Sync`; `Cell`, `RefCell` and `Rc` are not. A `static` without `mut` must have a `Sync` type.
        aliases: [share between threads]
        lesson: rust/sharing

      - id: sized
        title: '`Sized`'
        summary: The type's size is known at compile time. Every type parameter has this bound unless it says `?Sized`. `str`, `[T]` and `dyn Trait` lack it.
        aliases: [size known at compile time]
        lesson: rust/trait-objects

      - id: unpin
        title: '`Unpin`'
        summary: The value can safely be moved even after it has been pinned. Nearly every type has it; the futures of `async` code do not.
        aliases: [PhantomPinned]
        lesson: rust/async
