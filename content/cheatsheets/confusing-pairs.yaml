title: Confusing pairs
description: Things that look alike, how they differ, and which to choose.
order: 6
sections:
  - title: Traits
    entries:
      - id: copy-vs-clone
        title: '`Copy` vs `Clone`'
        summary: '`Copy` is an implicit copy of the bytes that leaves the original usable. `Clone` is an explicit `.clone()` that may run any code. Every `Copy` type is `Clone`; one that has `Drop` cannot be `Copy`.'
        aliases: [difference between Copy and Clone]
        lesson: rust/copy-clone-drop
        body: |
          ```rust
          let (bonus, title) = (2, String::from("blue"));
          let second = (bonus, title.clone());
          println!("{bonus} {title} {second:?}");
          ```

      - id: debug-vs-display
        title: '`Debug` vs `Display`'
        summary: '`Debug`, `{:?}`, is for programmers and can be derived. `Display`, `{}`, is for users and is written by hand.'
        aliases: ['{:?} vs {}']
        lesson: rust/printing
        body: |
          ```rust
          let title = "north\tsouth";
          println!("{title:?}\n{title}");
          ```

      - id: tostring-vs-display
        title: '`ToString` vs `Display`'
        summary: Implement `Display` and call `to_string()`. Every `Display` type gets `ToString`, so you never write that one yourself.
        aliases: [implement to_string]
        lesson: rust/conversions

      - id: to-string-vs-to-owned
        title: '`ToString` vs `ToOwned`'
        summary: '`to_string()` formats a value as text. `to_owned()` makes the owned form of borrowed data, such as a `Vec` from a slice. On a `&str` both give the same `String`, while `clone()` copies only the reference.'
        aliases: [to_string vs to_owned, to_owned vs clone, 'String::from vs to_string']
        lesson: rust/borrowed-and-owned
        body: |
          ```rust
          let scores: &[u8] = &[40, 15];
          let owned: Vec<u8> = scores.to_owned();
          let text: String = 40.to_string();
          println!("{owned:?} {text:?}");
          ```

      - id: asref-vs-borrow
        title: '`AsRef` vs `Borrow`'
        summary: Both lend a `&T`. `Borrow` also promises that the borrowed form compares and hashes like the owner, which map lookups rely on. Use `AsRef` for flexible parameters.
        aliases: [as_ref vs borrow]
        lesson: rust/borrowed-and-owned
        body: |
          ```rust
          fn size(data: impl AsRef<[u8]>) -> usize {
              data.as_ref().len()
          }

          let names = std::collections::HashSet::from([String::from("ada")]);
          println!("{} {}", size("ada"), names.contains("ada"));
          ```

      - id: deref-vs-asref
        title: '`Deref` vs `AsRef`'
        summary: '`Deref` has one target and the compiler applies it by itself, so it is for pointer-like types. `AsRef` can have many targets and is called explicitly.'
        aliases: [deref coercion vs as_ref]
        lesson: rust/deref

      - id: from-vs-into
        title: '`From` vs `Into`'
        summary: They are one conversion seen from each end. Implement `From`, which gives you `Into`; use `Into` as the bound on a parameter.
        aliases: [from() vs into()]
        lesson: rust/conversions
        body: |
          ```rust
          let a = u64::from(40_u8);
          let b: u64 = 40_u8.into();
          println!("{}", a == b);
          ```

      - id: as-vs-from
        title: '`as` vs `From` vs `TryFrom`'
        summary: '`as` always gives an answer, even a truncated one. `From` exists only where the conversion cannot fail. `TryFrom` returns an error when the value does not fit.'
        aliases: [as vs into, cast vs convert, from vs try_from]
        lesson: rust/conversions
        body: |
          ```rust
          println!("{} {:?}", -1_i32 as u8, u8::try_from(-1_i32).ok());
          ```

      - id: send-vs-sync
        title: '`Send` vs `Sync`'
        summary: 'A `Send` value can be moved to another thread. A `Sync` value can be used from several by reference: `T` is `Sync` exactly when `&T` is `Send`. `Cell` is only `Send`, `MutexGuard` only `Sync`, and `Rc` neither.'
        aliases: [thread safety]
        lesson: rust/sharing
        body: |
          ```rust
          let count = std::cell::Cell::new(1);
          let worker = std::thread::spawn(move || count.get() + 1);
          println!("{}", worker.join().unwrap());
          ```

      - id: sized-vs-maybe-sized
        title: '`Sized` vs `?Sized`'
        summary: A type parameter is `Sized`, of known size, unless you say otherwise. `?Sized` also admits `str`, `[T]` and `dyn Trait`, which must then stay behind a pointer.
        aliases: [sized vs unsized]
        lesson: rust/trait-objects
        body: |
          ```rust
          fn bytes<T: ?Sized>(value: &T) -> usize {
              std::mem::size_of_val(value)
          }

          println!("{} {}", bytes(&40_u16), bytes("forest"));
          ```

      - id: partialeq-vs-eq
        title: '`PartialEq` vs `Eq`'
        summary: '`PartialEq` gives `==`, and must be symmetric and transitive. `Eq` adds only the promise that every value equals itself, which floats break with NaN.'
        aliases: [partial equality]
        lesson: rust/equality
        body: |
          ```rust
          let rate = 0.0_f64 / 0.0;
          println!("{}", rate == rate);
          ```

      - id: partialord-vs-ord
        title: '`PartialOrd` vs `Ord`'
        summary: '`PartialOrd` gives `<` and may find two values incomparable. `Ord` always has an answer, which `sort` and `BTreeMap` need.'
        aliases: [partial_cmp vs cmp]
        lesson: rust/equality
        body: |
          ```rust
          println!("{:?} {:?}", 1.0.partial_cmp(&f64::NAN), 1.cmp(&2));
          ```

      - id: fn-vs-fnmut-vs-fnonce
        title: '`Fn` vs `FnMut` vs `FnOnce`'
        summary: An `Fn` closure only reads what it captured, an `FnMut` may change it, and an `FnOnce` may use it up. What the body does decides this, not `move`. Ask for `FnOnce` if you call it only once.
        aliases: [closure traits]
        lesson: rust/closures
        body: |
          ```rust
          let mut title = String::from("blue");
          let read = || title.len();
          println!("{}", read());
          let mut change = || title.push('!');
          change();
          let consume = || title;
          println!("{}", consume());
          ```

      - id: impl-vs-dyn
        title: '`impl Trait` vs `dyn Trait`'
        summary: '`impl Trait` is one type, fixed at compile time. `dyn Trait` can be a different type each time, at the cost of a pointer and an indirect call.'
        aliases: [impl vs dyn, static vs dynamic dispatch, generics vs trait objects]
        lesson: rust/trait-objects
        body: |
          ```rust
          use std::fmt::Display;

          fn fixed() -> impl Display {
              40
          }

          fn either(free: bool) -> Box<dyn Display> {
              if free {
                  Box::new("free")
              } else {
                  Box::new(40)
              }
          }

          println!("{} {}", fixed(), either(true));
          ```

      - id: associated-vs-generic
        title: Associated type vs generic parameter
        summary: A type implements a trait with an associated type once, as with `Iterator`. It can implement a generic trait once for each argument, as with `From<T>`.
        aliases: [type Item vs <T>]
        lesson: rust/generic-traits

  - title: Types
    entries:
      - id: string-vs-str
        title: '`String` vs `&str`'
        summary: A `String` owns its text and can grow. A `&str` is a view of text kept elsewhere. Take `&str` as a parameter, and store or return `String`.
        aliases: [String vs str, owned vs borrowed string]
        lesson: rust/slices
        body: |
          ```rust
          fn stamped(memo: &str) -> String {
              format!("{memo} (paid)")
          }

          println!("{}", stamped(&stamped("rent")));
          ```

      - id: array-vs-vec-vs-slice
        title: Array vs `Vec` vs slice
        summary: An array, `[T; N]`, has a fixed length and is stored inline. A `Vec<T>` is on the heap and can grow. A slice, `&[T]`, is a view of either, and is the one to take as a parameter.
        aliases: [Vec vs array, '&[T] vs &Vec<T>']
        lesson: rust/sequences
        body: |
          ```rust
          fn total(scores: &[u64]) -> u64 {
              scores.iter().sum()
          }

          println!("{} {}", total(&[40, 15]), total(&vec![70; 3]));
          ```

      - id: option-vs-result
        title: '`Option` vs `Result`'
        summary: Use `Option` when having no value is normal and needs no explanation. Use `Result` when something failed and the caller may want to know why.
        aliases: [None vs Err]
        lesson: rust/errors

      - id: box-vs-rc-vs-arc
        title: '`Box` vs `Rc` vs `Arc`'
        summary: All three put a value on the heap. `Box` has one owner, `Rc` has several in one thread, and `Arc` has several across threads, at the cost of an atomic count.
        aliases: [Rc vs Arc, Box vs Rc]
        lesson: rust/smart-pointers

      - id: cell-vs-refcell
        title: '`Cell` vs `RefCell`'
        summary: Both allow change through `&`. `Cell` moves whole values in and out and never panics. `RefCell` lends references, and panics if you break the borrowing rules.
        aliases: [interior mutability types]
        lesson: rust/smart-pointers

      - id: mutex-vs-rwlock
        title: '`Mutex` vs `RwLock`'
        summary: A `Mutex` admits one thread at a time. An `RwLock` admits many readers or one writer, which is faster only when reads are frequent and long. Start with `Mutex`.
        aliases: [which lock]
        lesson: rust/sharing

      - id: hashmap-vs-btreemap
        title: '`HashMap` vs `BTreeMap`'
        summary: '`HashMap` looks up in constant time on average, and iterates in no fixed order. `BTreeMap` takes logarithmic time, keeps its keys sorted and can give a range of them.'
        aliases: [HashSet vs BTreeSet, ordered vs unordered map]
        lesson: rust/maps

      - id: alias-vs-newtype
        title: Type alias vs newtype
        summary: '`type Pence = u64;` is another name for the same type. `struct Pence(u64);` is a new type that cannot be mixed up with `u64`, and can have its own traits.'
        aliases: [type vs struct]
        lesson: rust/advanced-types
        body: |
          ```rust error=E0308
          struct Pence(u64);

          let price: Pence = 250_u64;
          ```

  - title: The language
    entries:
      - id: const-vs-static
        title: '`const` vs `static`'
        summary: A `const` is a value, made afresh wherever it is named. A `static` is one place in memory. Use `const` unless you need one shared thing, such as a lock or a counter.
        aliases: [constant vs global]
        lesson: rust/variables
        body: |
          ```rust
          use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

          static SHARED: AtomicU8 = AtomicU8::new(0);
          const FRESH: AtomicU8 = AtomicU8::new(0);
          for counter in [&SHARED, &FRESH] {
              counter.store(1, Relaxed);
          }

          println!("{SHARED:?} {FRESH:?}");
          ```

      - id: shadowing-vs-mut
        title: Shadowing vs `mut`
        summary: A second `let` makes a new variable, which may have another type and ends with its block. `mut` changes the value of the same variable.
        aliases: [let again vs assign]
        lesson: rust/variables
        body: |
          ```rust
          let bonus = 2;
          let mut total = 40;
          {
              let bonus = 5;
              total += bonus;
          }

          println!("{bonus} {total}");
          ```

      - id: mut-binding-vs-mut-reference
        title: '`mut x: &T` vs `x: &mut T`'
        summary: '`mut x: &T` can be pointed at another value, but cannot change any. `x: &mut T` can change the value that it points to.'
        aliases: [mut vs &mut]
        lesson: rust/borrowing

      - id: iter-vs-into-iter
        title: '`iter` vs `iter_mut` vs `into_iter`'
        summary: '`iter()` yields `&T`, `iter_mut()` yields `&mut T`, and `into_iter()` consumes the collection and yields `T`. A `for` loop over `&v`, `&mut v` or `v` does the same.'
        aliases: [iter vs into_iter, for x in &v]
        lesson: rust/iterators
        body: |
          ```rust
          let mut scores = vec![40, 15];
          scores.iter_mut().for_each(|score| *score += 2);
          println!("{:?}", scores.iter().max());
          println!("{:?}", scores.into_iter().min());
          ```

      - id: map-vs-and-then
        title: '`map` vs `and_then`'
        summary: Use `map` when the closure returns a plain value, and `and_then` when it returns another `Option` or `Result`.
        aliases: [map vs flat_map]
        lesson: rust/enums

      - id: unwrap-vs-question-mark
        title: '`unwrap` vs `expect` vs `?`'
        summary: '`unwrap` and `expect` panic, so they suit failures that would be a bug; `expect` adds your own message. `?` returns the error, so it suits failures that callers should expect.'
        aliases: [panic vs Result, 'unwrap vs ?']
        lesson: rust/errors

      - id: self-vs-self-type
        title: '`self` vs `Self`'
        summary: '`self` is the value that a method was called on. `Self` is its type.'
        aliases: [lower-case self vs capital Self]
        lesson: rust/structs

      - id: static-reference-vs-bound
        title: '`&''static T` vs `T: ''static`'
        summary: '`&''static T` is a reference that is valid forever. `T: ''static` says only that `T` holds no short-lived borrow: a `String` qualifies, and can still be dropped at any time.'
        aliases: [static reference vs static bound]
        lesson: rust/lifetimes

      - id: mod-vs-use
        title: '`mod` vs `use`'
        summary: '`mod bank;` makes a file part of the crate, and is written once. `use bank::Account;` only shortens a path, wherever you like.'
        aliases: [import a file, include another file]
        lesson: rust/modules

      - id: crate-vs-package
        title: Crate vs package vs module
        summary: 'A package is what one `Cargo.toml` describes. It holds crates, each compiled as a unit: at most one library and any number of programs. A crate holds modules.'
        aliases: [crate vs module, crate vs package]
        lesson: rust/modules

      - id: threads-vs-async
        title: Threads vs `async`
        summary: The operating system can pause a thread anywhere, so threads suit computing. An async task pauses only at `.await` and costs far less, so tasks suit waiting on many things at once.
        aliases: [thread vs task]
        lesson: rust/using-async
