title: The discount that vanished
level: easy
minutes: 4
task: |
  `to_pay` is given a price and a count of earlier visits, and its last line is its result. It
  should apply two discounts, in this order:

  - A customer with 10 or more `visits` gets 50 off.
  - If what is left is 1000 or more, a further 100 comes off.

  So `to_pay(1200, 12)` is `1050`, and `to_pay(1020, 12)` is `970`. A price is never below 50.

  The program announces each discount, and then charges the full price. Find out why and fix it.
  Only the result is checked, not what is printed.
hints:
  - >-
    Count the variables called `due`. Which of them does the last line see?
  - >-
    A `let` inside the braces of an `if` makes a variable that ends at the closing brace. To change
    the outer one, assign to it, which needs a `mut`.
explanation: |
  Each inner `let` shadowed `due` for the length of its block, so the messages were right while the
  outer variable never changed. The amount due is one quantity that changes over time, which is the
  job of `mut` and assignment.
