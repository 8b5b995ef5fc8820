title: Lend, do not give
level: easy
minutes: 5
task: |
  `main` calls two functions and expects to see their work afterwards. But `add_interest` changes
  only its own copy of the array, and `note` takes ownership of the log. Change both to borrow, and
  change the calls in `main` to match.

  - `add_interest(balances: &mut [u64; 3], percent: u64)` adds `percent` percent, rounded down, to
    each of the caller's balances.
  - `note(log: &mut String, balances: &[u64; 3])` appends the balances in their `Debug` form, and a
    newline, to the caller's log.
hints:
  - >-
    Write the new signatures first, and let the errors lead you to the rest. A variable that is lent
    with `&mut` must be declared `mut`.
  - >-
    Once `balances` is a `&mut [u64; 3]`, `for balance in balances` gives a `&mut u64` in each iteration.
    The number itself is `*balance`.
explanation: |
  Each signature now says what the function does with what it is given: `add_interest` changes the
  balances, while `note` reads them and changes the log. The `mut` before the parameter names has
  gone, since neither function assigns to its own variables. Every borrow ends when its call
  returns, so `main` can lend the same values again on the next line.
