title: Postage that goes nowhere
level: easy
minutes: 4
task: |
  `postage(grams: u32, express: bool) -> u32` should give the price of sending a parcel.

  - A weight of 0 costs nothing, even by express.
  - Up to and including 100 grams costs 90.
  - Above that, up to and including 2000 grams, costs 320.
  - Anything heavier costs 750.
  - Express adds 200.

  The numbers in the function are right, but it does not compile. Fix it without changing its
  signature.
hints:
  - >-
    Every error here is about a value and `()`. For each block, ask what its value is and where that
    value goes.
  - >-
    The first `if` is not the function's last expression, so leaving from there takes `return`. The
    branches that give `base` its value must not end in semicolons, and nor must the result.
explanation: |
  There were three slips. A value in an early `if` does not leave the function, so it needs
  `return`. A semicolon after `320` made that branch `()`, unlike its neighbours. And a semicolon
  after the final `if` threw the result away. Adding a semicolon after the `0` would also have
  compiled, and would have charged for an empty parcel.
