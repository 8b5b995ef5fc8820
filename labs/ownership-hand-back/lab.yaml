title: Hand the statement back
level: medium
minutes: 7
task: |
  A bank statement grows by one line for each payment. Finish two functions.

  - `add_line(statement: String, amount: u64) -> String` appends `paid`, a space, the amount and a
    newline, and hands the statement back.
  - `add_all(statement: String, amounts: [u64; 3]) -> String` does that for each amount in order,
    and skips any amount that is zero.

  A statement can be very long, so neither function may copy it: the `String` that comes back must
  be the one that went in. The checks test this by giving you a `String` with room to spare, and
  looking at where its text is afterwards.

  To append a `String` called `line`, write `statement.push_str(&line)`. The `&` lets `push_str`
  read the line without taking it, as the next lesson explains.
hints:
  - A parameter can be changed only if it is declared `mut`. That affects only the function's body, and
    does not change its signature for callers.
  - '`format!("paid {amount}\n")` makes the line. Using `format!` on the whole statement would build a
    new `String`, which is a copy.'
  - In the loop, `statement = add_line(statement, amount);` moves the statement out and fills the
    variable again, ready for the next iteration.
explanation: |
  Ownership goes down into `add_line` and comes back as its result. Assigning that result to the
  same variable means that `statement` holds a value at the start of every iteration, which is what
  the compiler checks. Only the pointer, length and capacity travel. `amounts` is an array of
  integers, so it is simply copied.
