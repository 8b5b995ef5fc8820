title: Make the payment happen
level: easy
minutes: 5
task: |
  `async fn pay(bank: &Bank, amount: u64) -> Result<(), Declined>` should ask the bank to
  `authorise` the amount and, only if that succeeds, to `capture` it. It returns the bank's
  `Declined` if there is one.

  At present it reports success for any amount, and the bank never hears of it. Fix it.
  `src/bank.rs` and the executor are locked.
hints:
  - '`authorise` and `capture` are async. What does calling one do? `let _ =` has silenced the
    warning that would have told you.'
  - Await both. The first gives a `Result`, and `?` works after `.await`.
explanation: |
  Each call only made a future, and `let _ =` dropped it unpolled. `.await` runs it, and `?` leaves
  an async function early just as it leaves any other. Because `.await` is written after its
  operand, the two chain without parentheses.
locked: [src/bank.rs, src/executor.rs]
