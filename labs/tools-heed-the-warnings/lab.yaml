title: Three warnings, three bugs
level: easy
minutes: 7
task: |
  `settle(balance: u64, amounts: &[u64], fee: u64) -> Result<u64, Overdrawn>` should take each
  amount in turn from the balance, with the `fee` on top of each, and return what is left. An amount
  of `VOID` marks a cancelled payment, which costs nothing, not even the fee. If any payment cannot
  be covered, the result is `Err(Overdrawn)`.

  Run it, and read the warnings. Each points at a bug, and the compiler's suggestions would only
  hide them. Fix the bugs. No amount plus its fee will overflow.
hints:
  - An unused variable often means a forgotten step, and an unused `Result` an ignored failure.
  - In a pattern, a name in lower case binds a new variable and matches everything. Only a constant
    is compared.
explanation: |
  The pattern `void` was a new variable, so it matched every amount and made the next arm
  unreachable. The unused `fee` was a fee never charged, and the unused `Result` was an overdraft
  that went unreported. Writing `_void`, `_fee` and `let _ =`, as the messages offer, would have
  left every bug in place.
