title: Wait for two banks at once
level: hard
minutes: 18
task: |
  Write your own `join!` for two futures. `both(left, right)` takes two futures whose output is
  `u64`, and returns a `Both`, whose output is the pair `(left's result, right's result)`. Implement
  its `poll`.

  - Each poll of `Both` polls each unfinished side once, with the context that it was given.
  - A side that has finished is never polled again. An `async` block panics if it is.
  - `Both` is `Ready` in the same poll in which the last side finishes.

  You may add fields and types. You need no `unsafe`.
hints:
  - One side may finish many polls before the other. Where will its result wait?
  - Add an `Option<u64>` for each side. `Both` is `Unpin`, so with `mut self` you can assign to its
    fields.
  - '`self.left.as_mut().poll(cx)` polls a side. Do not return early when the left is pending: the
    right must be polled too.'
explanation: |
  Each side keeps its result until the other has caught up, and that stored result is also the sign
  not to poll it again. `Both` needs no waker of its own. It passes the context down, so whichever
  side can advance wakes the whole task. Boxing the futures makes `Both` `Unpin`, at the cost of two
  allocations that the real `join!` avoids.
locked: [src/executor.rs]
