title: Bring 2015 up to date
level: easy
minutes: 6
task: |
  This program was written for edition 2015, and its manifest now says 2024. Make it compile,
  without changing its behaviour.

  - `standard_fee(amount: u64) -> u64` is 0 up to and including 99, then 2 up to and including 999,
    and 5 above that.
  - `total` takes the amounts as text and a reference to a fee function, and adds up each amount and
    its fee. It returns the first parse error, if there is one.
  - `Order::cost` uses the standard fee, or no fee if the order is `deferred`.

  The old macro `try!(x)` is what `x?` replaced. `try` is now a keyword, so somebody has already
  renamed it `r#try!`. That still compiles, with a warning, but `?` is better.
hints:
  - Some errors hide others. Fix what is reported and run again.
  - A trait used as a type needs `dyn`.
  - '`...` in a pattern included its end, so it becomes `..=`.'
explanation: |
  There are three changes: `dyn Fn`, `..=`, and `?` for the macro. None alters the meaning, which is
  why a tool can do such work. The macro still works under its raw name, but it is deprecated. The
  easy slip by hand is to turn `...` into `..`, which leaves out the end of each range.
