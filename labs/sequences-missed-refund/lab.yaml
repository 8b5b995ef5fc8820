title: The refund that got away
level: easy
minutes: 5
task: |
  `take_refunds` should remove every negative amount from `entries` and return those amounts. Both
  the refunds and the entries that remain must keep their order. Zero is not a refund.

  It works for some lists and not for others. Find out why, and fix it.
hints:
  - Follow `[5, -1, -2, 7]` by hand. After `remove(1)`, which index does `-2` have, and which index is
    looked at next?
  - Move on to the next index only when nothing was removed. Or build two new vectors, and store one of
    them in `*entries`.
explanation: |
  `remove` shifts the later elements down, so the one after a refund slid into the place that had
  just been examined. Advancing only when nothing is removed fixes that, but still shifts the tail
  once for every refund. Moving each amount into one of two vectors takes one pass and has no index
  to get wrong. `&*entries` borrows the vector that `entries` points to.
