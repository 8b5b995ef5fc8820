title: Hand the batch to a thread
level: easy
minutes: 4
task: |
  `start_report(title: &str, amounts: Vec<u64>) -> JoinHandle<String>` should start a thread that
  produces the title, a colon, a space and the total, such as `March: 125`. It does not compile.

  Fix it without changing its signature. It must work for a title that is not a literal, and that
  is dropped before the thread is joined.
hints:
  - The closure borrows two things from a function that is about to return. Start with the
    compiler's suggestion.
  - Moving a `&str` moves only the reference. Make an owned `String` before you spawn.
explanation: |
  `move` is enough for `amounts`, which the function owns. `title` is a borrow, and moving a borrow
  does not make it last longer. Copying the text into a `String`, outside the closure, gives the
  thread something that it can own.
