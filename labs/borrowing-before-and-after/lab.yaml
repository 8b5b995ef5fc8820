title: Before and after
level: medium
minutes: 6
task: |
  Two functions change a value and report on what it was before. The borrow checker refuses both.
  Fix them without changing their signatures.

  - `close(balance: &mut u64) -> u64` sets the balance to zero, and returns what was in it. Its
    `&*balance` is a shared reference to the number that `balance` points to.
  - `stamp(memo: &mut String) -> String` appends a space and `(paid)` to the memo. It returns
    `stamped`, a space, and the memo as it was before, with the spaces at each end trimmed off. For
    `rent`, the memo becomes `rent (paid)` and the result is `stamped rent`.

  Neither needs `clone`.
hints:
  - >-
    Each error marks a borrow, a change, and a later use of the borrow. A reference is not a
    snapshot: moving it below the change would compile, and would see the new value.
  - >-
    In `close`, keep the number instead of a reference to it. In `stamp`, finish with `tidy` before
    the memo changes: `format!` makes a `String` that borrows nothing.
explanation: |
  `*balance` copies the number out, so no borrow is left to conflict with the assignment. In `stamp`
  the report is built first. That is the last use of `tidy`, so its borrow has ended by the time
  `push_str` needs the memo to itself.
