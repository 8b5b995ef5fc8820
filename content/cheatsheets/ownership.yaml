title: Ownership and pointers
description: The ways to hand a value over, lend it or take it back, and every pointer type side by side.
order: 10
sections:
  - title: Handing a value over
    entries:
      - id: move
        title: 'Move: `let b = a;`'
        summary: Assigning, passing or returning a value gives it a new owner, and the old variable can no longer be used. Heap data is not copied.
        aliases: [move semantics, transfer ownership]
        lesson: rust/ownership
        body: |
          ```rust error=E0382
          let pending = vec![40, 15];
          let block = pending;
          println!("{pending:?}");
          ```

      - id: copy
        title: 'Copy: `let b = a;` for a `Copy` type'
        summary: Numbers, `bool`, `char`, shared references, and tuples and arrays of them are duplicated, and the original stays usable. `&mut T` is not `Copy`.
        aliases: [copy semantics, which types are Copy]
        lesson: rust/ownership
        body: |
          ```rust
          let opening = (7, 40);
          let mut closing = opening;
          closing.1 += 2;
          println!("{opening:?} {closing:?}");
          ```

      - id: clone
        title: 'Clone: `a.clone()`'
        summary: Makes a second value to give away while you keep the first. For a `String` or `Vec` it copies the heap data; for an `Rc` or `Arc` it only raises a count.
        aliases: [make a copy, deep copy]
        lesson: rust/ownership

      - id: partial-move
        title: 'Partial move: `let b = a.field;`'
        summary: Moving one field leaves the others usable, but not the whole. It is refused behind a reference, and for a type that implements `Drop`.
        aliases: [move out of a field, partially moved value]
        lesson: rust/patterns
        body: |
          ```rust
          let entry = (String::from("ada"), String::from("blue"));
          let title = entry.1;
          println!("{} {title}", entry.0);
          ```

      - id: drop
        title: 'Drop: `drop(a)`'
        summary: Ends a value now instead of at its owner's closing brace. Variables are dropped last to first, and fields first to last. `mem::forget` skips the drop.
        aliases: [free memory early, drop order, 'mem::drop', 'mem::forget']
        lesson: rust/copy-clone-drop
        body: |
          ```rust
          let ledger = std::sync::Mutex::new(40);
          let guard = ledger.lock().unwrap();
          drop(guard);
          println!("free again: {}", ledger.try_lock().is_ok());
          ```

  - title: Lending it
    entries:
      - id: borrow
        title: 'Borrow: `&a` and `&mut a`'
        summary: At any moment a value can have many `&` references or one `&mut`, and none may outlive it. A borrow ends at its last use.
        aliases: [borrowing rules, borrow checker rules, aliasing XOR mutability]
        lesson: rust/borrowing
        body: |
          ```rust
          let mut scores = vec![40];
          let (first, all) = (&scores[0], &scores);
          println!("{first} {all:?}");
          let only = &mut scores;
          only.push(15);
          println!("{scores:?}");
          ```

      - id: parameters
        title: 'Which to take as a parameter: `T`, `&T` or `&mut T`'
        summary: Take `&T` to read, `&mut T` to change, and `T` to keep or consume. Prefer `&str` to `&String` and `&[T]` to `&Vec<T>`, and pass small `Copy` types by value.
        aliases: [pass by value, pass by reference, self vs &self vs &mut self]
        lesson: rust/borrowing

      - id: split-borrow
        title: 'Borrow two parts at once: `split_at_mut`'
        summary: Different fields of a struct can be borrowed mutably together. For a slice, use `split_at_mut(i)`, or `get_disjoint_mut([i, j])` from Rust 1.86.
        aliases: [disjoint borrows, two mutable elements of a vector, get_disjoint_mut]
        lesson: rust/ownership-errors
        body: |
          ```rust
          let mut scores = [40, 15];
          let (from, to) = scores.split_at_mut(1);
          to[0] += std::mem::take(&mut from[0]);
          println!("{scores:?}");
          ```

  - title: Taking it from behind a mutable reference
    entries:
      - id: replace
        title: 'Replace: `mem::replace(&mut a, new)`'
        summary: Puts in a new value and returns the old one, so the place is never empty.
        aliases: ['std::mem::replace', move out of a mutable reference]
        lesson: rust/copy-clone-drop
        body: |
          ```rust
          let mut status = String::from("pending");
          let before = std::mem::replace(&mut status, String::from("cleared"));
          println!("{before} to {status}");
          ```

      - id: take
        title: 'Take: `mem::take(&mut a)`'
        summary: Returns the value and leaves the type's default, such as an empty `Vec`.
        aliases: ['std::mem::take']
        lesson: rust/copy-clone-drop
        body: |
          ```rust
          let mut pending = vec![40, 15];
          let block = std::mem::take(&mut pending);
          println!("{block:?} {pending:?}");
          ```

      - id: swap
        title: 'Swap: `mem::swap(&mut a, &mut b)`'
        summary: Exchanges two values without cloning or dropping either.
        aliases: ['std::mem::swap', swap two variables]
        lesson: rust/copy-clone-drop
        body: |
          ```rust
          let (mut payer, mut payee) = (String::from("ada"), String::from("bo"));
          std::mem::swap(&mut payer, &mut payee);
          println!("{payer} pays {payee}");
          ```

  - title: Pointers
    entries:
      - id: pointers
        title: Pointer types side by side
        summary: References borrow, `Box` owns alone, and `Rc` and `Arc` own together. To change a shared value, put a `RefCell` inside the `Rc` or a `Mutex` inside the `Arc`.
        aliases: [which smart pointer, compare smart pointers]
        lesson: rust/smart-pointers
        body: |
          | Pointer | Owns | Can change the value | Can go to another thread | `clone` |
          | --- | --- | --- | --- | --- |
          | `&T` | no | no | if `T: Sync` | copies the pointer |
          | `&mut T` | no | yes | if `T: Send` | has none |
          | `Box<T>` | alone | yes | if `T: Send` | clones the value |
          | `Rc<T>` | shared | only as sole owner | no | raises a count |
          | `Arc<T>` | shared | only as sole owner | if `T: Send + Sync` | raises a count |
          | `Rc<RefCell<T>>` | shared | yes, checked at run time | no | raises a count |
          | `Arc<Mutex<T>>` | shared | yes, under a lock | if `T: Send` | raises a count |
          | `*const T`, `*mut T` | no | `*mut`, in `unsafe` | no | copies the pointer |

      - id: box
        title: '`Box<T>`: one owner, on the heap'
        summary: '`Box::new(value)` moves a value to the heap. Use it for a recursive type, a trait object, or a large value that is moved often. `Box<[T]>` is like a `Vec<T>` that cannot grow.'
        aliases: ['Box::new', heap allocation, unique_ptr, 'Box<[T]>', boxed slice]
        lesson: rust/smart-pointers
        body: |
          ```rust
          let page = Box::new([0_u8; 512]);
          println!(
              "{} {}",
              std::mem::size_of_val(&page),
              std::mem::size_of_val(&*page)
          );
          ```

      - id: rc
        title: '`Rc<T>` and `Arc<T>`: shared owners'
        summary: '`Rc::clone(&a)` adds an owner, and the value is dropped with the last one. `Arc` is the same for several threads.'
        aliases: [reference counting, shared_ptr, 'Rc::clone', 'Arc::clone']
        lesson: rust/smart-pointers
        body: |
          ```rust
          use std::rc::Rc;

          let terms = Rc::new("30 days");
          let shared = Rc::clone(&terms);
          println!("{shared}: {} owners", Rc::strong_count(&terms));
          ```

      - id: weak
        title: '`Weak<T>`: a pointer that does not keep the value alive'
        summary: '`Rc::downgrade(&a)` makes one, and `upgrade()` gives `None` once the owners have gone. Use it for back-pointers, since a cycle of `Rc`s is never freed.'
        aliases: [weak reference, 'Rc::downgrade', reference cycle, parent pointer]
        lesson: rust/smart-pointers
        body: |
          ```rust
          let player = std::rc::Rc::new(40);
          let watcher = std::rc::Rc::downgrade(&player);
          println!("{:?}", watcher.upgrade());
          drop(player);
          println!("{:?}", watcher.upgrade());
          ```

      - id: cow
        title: '`Cow<''a, T>`: borrowed until it must be owned'
        summary: Holds either a borrow or an owned value. `to_mut()` clones a borrow the first time that you change it.
        aliases: [clone on write, copy on write, Cow<str>]
        lesson: rust/borrowed-and-owned
        body: |
          ```rust
          use std::borrow::Cow;

          let mut title = Cow::from("blue");
          println!("borrowed: {}", matches!(title, Cow::Borrowed(_)));
          title.to_mut().push('!');
          println!("borrowed: {}", matches!(title, Cow::Borrowed(_)));
          ```

      - id: pin
        title: '`Pin<P>`: a value that will not move again'
        summary: Wraps a pointer and promises that its target stays at that address until dropped, unless the type is `Unpin`. Make one with `Box::pin(value)` or `pin!(value)`. A future is polled through one.
        aliases: [pinning, 'Box::pin', pin!]
        lesson: rust/async
        body: |
          ```rust error=E0596
          let mut task = Box::pin(async { 40 });
          let movable = &mut *task;
          ```

  - title: Changing through a shared reference
    entries:
      - id: cell
        title: '`Cell<T>`: get and set through `&`'
        summary: '`cell.get()` reads a value that is `Copy`, and `cell.set(x)` replaces it. It lends no references, so it needs no checks. It is for one thread.'
        aliases: [interior mutability]
        lesson: rust/smart-pointers
        body: |
          ```rust
          let reads = std::cell::Cell::new(0);
          let shared = &reads;
          shared.set(shared.get() + 1);
          println!("{}", reads.get());
          ```

      - id: refcell
        title: '`RefCell<T>`: borrowing checked at run time'
        summary: '`borrow()` and `borrow_mut()` return guards, and panic if they would break the borrowing rules. `try_borrow_mut()` returns an error instead.'
        aliases: [borrow_mut, Rc<RefCell<T>>, already borrowed, BorrowMutError]
        lesson: rust/smart-pointers
        body: |
          ```rust
          let scores = std::cell::RefCell::new(vec![40]);
          scores.borrow_mut().push(15);
          let reading = scores.borrow();
          println!("{reading:?}, can write: {}", scores.try_borrow_mut().is_ok());
          ```

      - id: mutex
        title: '`Mutex<T>` and `RwLock<T>`: borrowing by waiting'
        summary: '`mutex.lock().unwrap()` waits its turn and gives a guard, which unlocks when dropped. The `Err` means that a thread panicked while holding it. `RwLock` has `read()` and `write()`.'
        aliases: [lock, MutexGuard, poisoning]
        lesson: rust/sharing

      - id: once
        title: '`OnceCell<T>`, `OnceLock<T>` and `LazyLock<T>`: set once'
        summary: '`cell.get_or_init(|| …)` makes the value the first time and lends it ever after. `OnceLock` is the one for threads and statics. `LazyLock::new(|| …)` holds the closure itself, and runs it on first use.'
        aliases: [get_or_init, lazy value, LazyLock, LazyCell, lazy_static]
        lesson: rust/sharing
        body: |
          ```rust
          let rate = std::cell::OnceCell::new();
          println!("{} {}", rate.get_or_init(|| 3), rate.get_or_init(|| 9));
          ```
