title: Charge the card once
level: easy
minutes: 5
task: |
  `capped!(amount, limit)` gives the smaller of its two arguments, for any type that can be compared
  with `>`. But in `main` it takes two payments from the queue when it should take one.

  Fix the macro, so that it evaluates each argument exactly once, `amount` first. It must still
  work as an expression, and with floats.
hints:
  - Count how often `$amount` and `$limit` appear in the template.
  - Bind each with `let`. Several statements need a block, so the rule gets doubled braces.
explanation: |
  The template named each argument twice, so the winner was evaluated twice. Now each is evaluated
  where it is bound, and the comparison uses the variables. Hygiene means that they cannot clash
  with a caller's `amount` or `limit`. A generic function would have had none of this trouble, and
  would be the better tool here.
