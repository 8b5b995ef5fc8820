title: Find the edges
level: easy
minutes: 6
task: |
  `delivery(total)` in the locked `src/delivery.rs` is correct. It gives the charge for an order:

  | Total | Charge |
  | --- | --- |
  | 0 | 0 |
  | 1 to 19 | 5 |
  | 20 to 49 | 3 |
  | 50 or more | 0 |

  Write tests in `src/main.rs`. They must pass as the code stands. Then four faulty versions are put
  in its place, one at a time, and at least one test must fail for each.
hints:
  - A value from the middle of a band cannot tell where the band ends.
  - Test the first and the last total of every row of the table.
explanation: |
  Each planted bug gives the wrong answer for exactly one total, always at the end of a band. That is
  where real mistakes gather too, since `<` and `<=` differ nowhere else. The message in the loop says
  which total failed.
locked: [src/delivery.rs]
bugs:
  empty-order: an empty order is charged
  first-band: the most expensive band starts too late
  middle-band: the middle band starts too late
  free-band: free delivery starts too soon
