title: The right steps in the wrong order
level: easy
minutes: 5
task: |
  `first_debits(changes, most)` should list the first `most` debits of a statement, or all of them
  if there are fewer. A debit is a change below zero. Each comes as a pair: its line number in the
  whole statement, counting from 1, and the change.

  For `[40, -70, 55, -10, -5]` and `2`, that is `[(2, -70), (4, -10)]`. The function gives something
  else. Fix it.
hints:
  - Each adapter sees only what the one before it passes on. Which items does `take` count? Which
    does `enumerate` number?
  - Number the lines first, then filter, then take. After `enumerate`, the filter receives pairs.
explanation: |
  Line numbers belong to the whole statement, so they are attached before anything is removed. The
  limit is on debits, so `take` comes after the filter. Since the chain is lazy, it still reads no
  further than the last debit that it needs. Zipping with `1..` numbers from one directly.
