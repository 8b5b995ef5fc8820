title: Let the balance change
level: easy
minutes: 2
task: |
  `closing_balance` starts from `opening`, adds `wages`, takes off `rent`, and then takes off a fee
  of 2. So `closing_balance(100, 900, 600)` is `398`. There is always enough money.

  The function's first line names the three numbers it is given, and its last line, with no
  semicolon, is its result. It does not compile. Fix its body.
hints:
  - >-
    Which variable is assigned more than once? The error shows its first assignment.
  - >-
    A variable that changes is declared with `let mut`. The fee never changes, so it can stay as it
    is.
explanation: |
  One `mut` fixes all three errors, since they have one cause. Leaving `fee` immutable tells the
  reader that only `balance` moves.
