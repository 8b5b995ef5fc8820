title: Fix the fee table
level: easy
minutes: 6
task: |
  `fee(member: bool, amount: u64, lucky: u64) -> u64` should follow the first of these rules that
  applies:

  - An amount of 0 has no fee.
  - An amount equal to today's `lucky` number has a fee of 1.
  - A member pays nothing on amounts up to and including 1000, and 10 on larger ones.
  - Anyone else pays 25 on amounts up to and including 1000, and one fortieth of a larger amount,
    rounded down.

  It compiles, with warnings, and charges the wrong fees. Fix the `match`.
hints:
  - >-
    Which arm makes those after it unreachable? A name in a pattern does not compare with the
    variable of that name.
  - >-
    Use a guard for the lucky number. Then look at the order of the two arms for members.
explanation: |
  `(_, lucky)` bound a new variable and so matched everything; a guard makes it a comparison. With
  that fixed, `(true, _)` still hid the narrower arm below it. The arms now come in the same order
  as the rules.
