title: Two causes, one error type
level: easy
minutes: 6
task: |
  `interest(balance, rate)` parses a whole number and a decimal, and multiplies them. It does not
  compile, because `?` cannot turn either kind of parsing error into an `InputError`.

  `interest` itself is fine. Add the two `From` implementations that it needs:

  - a `ParseIntError` becomes `InputError::Balance`, holding that error;
  - a `ParseFloatError` becomes `InputError::Rate`, holding that error.

  Then finish `Display`, so that the two variants print as `the balance is not a whole number` and
  `the rate is not a number`.
hints:
  - The compiler names the missing piece, `From<ParseIntError>` for `InputError`. A type may implement
    `From` once for each type that it can be made from.
  - 'Inside `impl From<ParseIntError> for InputError`, write `fn from(error: ParseIntError) -> Self`.
    In `fmt`, match on `self` and end each arm with `write!(f, "…")`.'
explanation: |
  `?` chooses the conversion by the type of the error that it has in hand, so two implementations
  are enough to send each failure to its own variant. That works only while the types differ. With
  two whole numbers to parse, you would use `map_err` on each to say which was which.
