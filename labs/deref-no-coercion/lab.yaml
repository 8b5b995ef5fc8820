title: Where coercion stops
level: easy
minutes: 5
task: |
  Two methods of `Payment` do not compile, because each counts on a coercion that Rust does not make.
  Fix their bodies, and leave the struct and the signatures alone.

  - `memo` lends the memo as it is, or gives `None` if there is none.
  - `cost` is the amount, plus the shared fee unless the currency is exactly `GBP`.
hints:
  - There are three errors. One is inside an `Option`, one is the subject of a `match`, and one is an
    operand of `+`.
  - You need `as_deref`, `as_str` and a `*`.
explanation: |
  Rust coerces only a reference, and only where it knows which type is wanted. None of these three
  places is like that, so you write each conversion yourself. `as_deref` goes from `&Option<String>`
  to `Option<&str>`. `self.currency.as_str()` is a method call, so lookup passes through the `Rc` by
  itself. `*self.fee` copies the number out for `+`.
