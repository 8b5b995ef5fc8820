title: Look without taking
level: medium
minutes: 7
task: |
  None of these three functions compiles. Fix their patterns without changing their signatures. No
  `clone` is needed.

  - `label` gives text like `40 for rent`, or `40` for a payment with no memo.
  - `stamp` appends a space and `(paid)` to the payment's own memo, and does nothing if there is
    none.
  - `opening_amount` gives the amount of the first payment in a slice, or 0 if the slice is empty.
hints:
  - >-
    Two of the errors are about moving a `String` out of something that is only borrowed. Match on a
    reference of the right kind, or use `ref`.
  - >-
    The third pattern is refutable, since a slice can be empty. Give the `let` an `else` block that
    returns.
explanation: |
  Matching on `&payment.memo` makes `text` a `&String`, and matching on `&mut payment.memo` makes it
  a `&mut String`, so the memo is read or changed where it is. `Some(ref text)` and
  `Some(ref mut text)` would do the same. Cloning in `stamp` compiles, but stamps a copy and throws
  it away. `let else` supplies the case that `[first, ..]` does not cover.
