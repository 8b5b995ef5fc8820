title: Option and Result
description: The methods of Option and Result, arranged by what you have and what you want.
order: 9
sections:
  - title: Get the value out
    intro: From `Option<T>` or `Result<T, E>` to `T`.
    entries:
      - id: unwrap
        title: '`unwrap` and `expect`: the value, or a panic'
        summary: '`x.unwrap()` gives the `T`, and panics on `None` or `Err`. `x.expect("why it cannot fail")` adds your message. `unwrap_err` and `expect_err` do the same for the error.'
        aliases: ['Option::unwrap', 'Result::unwrap', 'Option::expect', 'Result::expect', called unwrap on a None value]
        lesson: rust/errors
        body: |
          ```rust panics="a block has a first entry"
          let entries: Vec<u64> = Vec::new();
          println!("{}", entries.first().expect("a block has a first entry"));
          ```

      - id: unwrap-or
        title: '`unwrap_or`: the value, or a fallback'
        summary: '`x.unwrap_or(0)` gives the `T`, or the fallback on `None` or `Err`. The fallback is evaluated either way.'
        aliases: ['Option::unwrap_or', 'Result::unwrap_or', default value, null coalescing, '??']
        lesson: rust/enums
        body: |
          ```rust
          println!("{} {}", Some(40).unwrap_or(0), "x".parse::<u8>().unwrap_or(0));
          ```

      - id: unwrap-or-else
        title: '`unwrap_or_else` and `unwrap_or_default`: a fallback made on demand'
        summary: '`x.unwrap_or_else(|| …)` runs the closure only if there is no value; on a `Result` it receives the error. `x.unwrap_or_default()` uses `T::default()`.'
        aliases: ['Option::unwrap_or_else', 'Result::unwrap_or_else', 'Option::unwrap_or_default', 'Result::unwrap_or_default']
        lesson: rust/enums
        body: |
          ```rust
          let title: Option<String> = None;
          println!("{:?}", title.clone().unwrap_or_else(|| format!("entry {}", 7)));
          println!("{:?}", title.unwrap_or_default());
          ```

      - id: question-mark
        title: '`?` on an `Option` or `Result`: the value, or return'
        summary: '`x?` gives the `T`, or returns the `None` or `Err` to the caller. The function must return the same kind: use `ok_or` or `ok` to cross over.'
        aliases: [propagate None, early return on error]
        lesson: rust/errors
        body: |
          ```rust
          fn first_minus_two(scores: &[u64]) -> Option<u64> {
              scores.first()?.checked_sub(2)
          }

          println!("{:?} {:?}", first_minus_two(&[40]), first_minus_two(&[]));
          ```

      - id: let-else
        title: '`let Some(x) = … else`: the value, or leave'
        summary: '`let Some(x) = option else { return };` binds `x` for the rest of the block. The `else` must leave, by `return`, `break`, `continue` or a panic.'
        aliases: [if let Some, let Ok else, guard clause]
        lesson: rust/patterns
        body: |
          ```rust
          for text in ["40", "x", "15"] {
              let Ok(score) = text.parse::<u64>() else { continue };
              println!("{score}");
          }
          ```

  - title: Change what is inside
    entries:
      - id: map
        title: '`map`: change the value'
        summary: '`x.map(|t| u)` turns `Option<T>` into `Option<U>`, or `Result<T, E>` into `Result<U, E>`. `None` and `Err` pass through.'
        aliases: ['Option::map', 'Result::map']
        lesson: rust/enums
        body: |
          ```rust
          println!("{:?} {:?}", Some("blue").map(str::len), None.map(str::len));
          ```

      - id: map-err
        title: '`map_err`: change the error'
        summary: '`result.map_err(|e| f)` turns `Result<T, E>` into `Result<T, F>`. `Ok` passes through.'
        aliases: ['Result::map_err', convert an error, add context to an error]
        lesson: rust/errors
        body: |
          ```rust
          println!("{:?}", "300".parse::<u8>().map_err(|e| format!("bad level: {e}")));
          ```

      - id: map-or
        title: '`map_or` and `map_or_else`: change the value, or fall back'
        summary: '`x.map_or(fallback, |t| u)` gives a plain `U`. The fallback comes first; `map_or_else` takes a closure for it.'
        aliases: ['Option::map_or', 'Result::map_or', 'Option::map_or_else', 'Result::map_or_else']
        lesson: rust/enums
        body: |
          ```rust
          println!("{} {}", Some("blue").map_or(0, str::len), None.map_or(0, str::len));
          ```

      - id: and-then
        title: '`and_then`: a next step that can fail'
        summary: '`x.and_then(|t| …)` takes a closure that itself returns an `Option` or `Result`, and does not nest the two.'
        aliases: ['Option::and_then', 'Result::and_then', flatMap, bind, chain]
        lesson: rust/enums
        body: |
          ```rust
          let health = Some(15_u64);
          println!("{:?}", health.and_then(|h| h.checked_sub(40)));
          println!("{:?}", health.map(|h| h.checked_sub(40)));
          ```

      - id: filter
        title: '`filter`: keep the value only if it passes'
        summary: '`option.filter(|t| test)` turns a `Some` that fails the test into `None`.'
        aliases: ['Option::filter']
        lesson: rust/enums
        body: |
          ```rust
          println!("{:?}", Some("").filter(|title| !title.is_empty()));
          ```

      - id: inspect
        title: '`inspect` and `inspect_err`: look without changing'
        summary: '`x.inspect(|t| …)` and `result.inspect_err(|e| …)` run a closure on a reference and pass `x` on as it was.'
        aliases: ['Option::inspect', 'Result::inspect', 'Result::inspect_err', log an error]
        lesson: rust/errors
        body: |
          ```rust
          let bonus = "".parse::<u8>().inspect_err(|e| println!("log: {e}")).unwrap_or(2);
          println!("{bonus}");
          ```

  - title: Cross between them
    entries:
      - id: ok-or
        title: '`ok_or` and `ok_or_else`: `Option` to `Result`'
        summary: '`option.ok_or(error)` turns `Some(t)` into `Ok(t)` and `None` into `Err(error)`. `ok_or_else(|| …)` makes the error only when it is needed.'
        aliases: ['Option::ok_or', 'Option::ok_or_else', None to error]
        lesson: rust/errors
        body: |
          ```rust
          println!("{:?}", 15_u64.checked_sub(40).ok_or("not enough fuel"));
          ```

      - id: ok
        title: '`ok` and `err`: `Result` to `Option`'
        summary: '`result.ok()` gives `Option<T>` and discards the error. `result.err()` gives `Option<E>`.'
        aliases: ['Result::ok', 'Result::err', ignore an error]
        lesson: rust/errors
        body: |
          ```rust
          println!("{:?} {:?}", "40".parse::<u8>().ok(), "x".parse::<u8>().ok());
          ```

      - id: transpose
        title: '`transpose`: swap `Option` and `Result`'
        summary: '`x.transpose()` turns `Option<Result<T, E>>` into `Result<Option<T>, E>`, or back, so that `?` can deal with the error in an optional value.'
        aliases: ['Option::transpose', 'Result::transpose']
        lesson: rust/errors
        body: |
          ```rust
          println!("{:?}", Some("40").map(str::parse::<u8>).transpose());
          ```

      - id: flatten
        title: '`flatten`: remove one layer'
        summary: '`x.flatten()` turns `Option<Option<T>>` into `Option<T>`. `Result` has it from Rust 1.89.'
        aliases: ['Option::flatten', nested Option, Option<Option<T>>]
        lesson: rust/enums
        body: |
          ```rust
          println!("{:?}", Some(Some(40)).flatten());
          ```

      - id: then
        title: '`then` and `then_some`: `bool` to `Option`'
        summary: '`test.then_some(value)` is `Some(value)` if the test is true. `test.then(|| …)` works the value out only in that case.'
        aliases: ['bool::then', 'bool::then_some']
        lesson: rust/enums
        body: |
          ```rust
          let players = 0;
          println!("{:?}", (players > 0).then(|| 90 / players));
          ```

  - title: Ask a question
    entries:
      - id: is-some
        title: '`is_some`, `is_none`, `is_ok` and `is_err`: which is it?'
        summary: Each borrows the value and gives a `bool`. If you then need what is inside, use `if let` instead.
        aliases: ['Option::is_some', 'Option::is_none', 'Result::is_ok', 'Result::is_err', null check]
        lesson: rust/enums
        body: |
          ```rust
          println!("{} {}", Some(40).is_none(), "x".parse::<u8>().is_err());
          ```

      - id: is-some-and
        title: '`is_some_and`, `is_ok_and` and `is_err_and`: test the value'
        summary: '`option.is_some_and(|t| test)` is true if there is a value and it passes. `is_none_or`, from Rust 1.82, is also true for `None`.'
        aliases: ['Option::is_some_and', 'Result::is_ok_and', 'Option::is_none_or']
        lesson: rust/enums
        body: |
          ```rust
          println!("{}", Some(40).is_some_and(|health| health >= 15));
          ```

  - title: Combine two
    entries:
      - id: or
        title: '`or` and `or_else`: the first that has a value'
        summary: '`a.or(b)` gives `a` if it is `Some` or `Ok`, and otherwise `b`. `or_else` takes a closure.'
        aliases: ['Option::or', 'Option::or_else', 'Result::or', 'Result::or_else']
        lesson: rust/enums
        body: |
          ```rust
          println!("{:?}", None.or(Some("fr")).or(Some("en")));
          ```

      - id: and
        title: '`and` and `xor`: both, or exactly one'
        summary: '`a.and(b)` gives `b` if `a` has a value, and otherwise the `None` or `Err` of `a`. `a.xor(b)`, for options, gives the one that is `Some` if the other is not.'
        aliases: ['Option::and', 'Result::and', 'Option::xor']
        lesson: rust/enums
        body: |
          ```rust
          println!("{:?} {:?}", Some(7).and(Some("ada")), Some(1).xor(Some(2)));
          ```

      - id: zip
        title: '`zip` and `unzip`: two options as one'
        summary: '`a.zip(b)` gives `Some((a, b))` only if both have values. `unzip` splits the pair again.'
        aliases: ['Option::zip', 'Option::unzip']
        lesson: rust/enums
        body: |
          ```rust
          println!("{:?}", Some("ada").zip(Some(40)));
          ```

  - title: Borrow or change in place
    entries:
      - id: as-ref
        title: '`as_ref` and `as_mut`: borrow what is inside'
        summary: '`x.as_ref()` turns `&Option<T>` into `Option<&T>`, so that `map` or `unwrap` does not consume the original. `as_mut` gives `Option<&mut T>`.'
        aliases: ['Option::as_ref', 'Option::as_mut', 'Result::as_ref', 'Result::as_mut']
        lesson: rust/enums
        body: |
          ```rust
          let title = Some(String::from("blue"));
          println!("{:?} {title:?}", title.as_ref().map(|text| text.len()));
          ```

      - id: as-deref
        title: '`as_deref`: `Option<String>` to `Option<&str>`'
        summary: '`x.as_deref()` borrows the value and follows its `Deref`, so it also turns `Option<Vec<T>>` into `Option<&[T]>`.'
        aliases: ['Option::as_deref', 'Result::as_deref', as_deref_mut]
        lesson: rust/deref
        body: |
          ```rust
          let title: Option<String> = None;
          println!("{}", title.as_deref().unwrap_or("no title"));
          ```

      - id: copied
        title: '`copied` and `cloned`: `Option<&T>` to `Option<T>`'
        summary: '`x.copied()` copies the value from behind the reference, and `x.cloned()` clones it.'
        aliases: ['Option::copied', 'Option::cloned']
        lesson: rust/enums
        body: |
          ```rust
          let latest: Option<u64> = [40, 15].last().copied();
          println!("{latest:?}");
          ```

      - id: take
        title: '`take` and `replace`: move the value out of an `Option`'
        summary: '`option.take()` returns the old contents and leaves `None`. `option.replace(new)` leaves `Some(new)`. Both need only `&mut`.'
        aliases: ['Option::take', 'Option::replace']
        lesson: rust/copy-clone-drop
        body: |
          ```rust
          let mut pending = Some("blue");
          let sent = pending.take();
          println!("{sent:?} {pending:?}");
          ```

      - id: get-or-insert
        title: '`get_or_insert_with`: fill an `Option` if it is empty'
        summary: '`option.get_or_insert_with(|| …)` gives `&mut T`, making the value first if there is none. `insert(value)` always overwrites.'
        aliases: ['Option::get_or_insert', 'Option::get_or_insert_with', 'Option::insert', lazy initialisation]
        lesson: rust/enums
        body: |
          ```rust
          let mut notes: Option<Vec<&str>> = None;
          notes.get_or_insert_with(Vec::new).push("late");
          println!("{notes:?}");
          ```

  - title: Many at once
    entries:
      - id: collect
        title: '`collect`: many results to one, stopping at the first error'
        summary: '`iter.collect::<Result<Vec<_>, _>>()` gives all the values or the first error. `Option<Vec<_>>` works in the same way.'
        aliases: [Vec<Result> to Result<Vec>, Vec<Option> to Option<Vec>]
        lesson: rust/iterators
        body: |
          ```rust
          for row in ["40,15", "40,x"] {
              let scores: Result<Vec<u8>, _> =
                  row.split(',').map(str::parse).collect();
              println!("{scores:?}");
          }
          ```

      - id: filter-map
        title: '`filter_map` and `flatten`: skip the failures'
        summary: '`iter.filter_map(|x| f(x).ok())` keeps only the successes. `iter.flatten()` does so for items that are already options or results.'
        aliases: ['Iterator::filter_map', drop None values, ignore errors in an iterator]
        lesson: rust/iterators
        body: |
          ```rust
          let scores: Vec<u8> =
              "40,x,15".split(',').filter_map(|s| s.parse().ok()).collect();
          println!("{scores:?}");
          ```
