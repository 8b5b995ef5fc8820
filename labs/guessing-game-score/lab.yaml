title: Score a guess
level: medium
minutes: 10
task: |
  The lock has four dials, and each shows a digit from 1 to 6. Finish the two functions that judge a
  guess. You may assume that every digit is in that range.

  - `count(code: [u32; 4], digit: u32) -> u32` says how many dials of `code` show `digit`.
  - `score(secret: [u32; 4], guess: [u32; 4]) -> (u32, u32)` returns `(exact, near)`. `exact` counts
    the dials on which the two agree. `near` counts the other digits of the guess that the secret has
    on another dial. No dial of the secret or of the guess is counted twice.

  | Secret | Guess | Score |
  | --- | --- | --- |
  | 1234 | 1325 | `(1, 2)` |
  | 1234 | 1111 | `(1, 0)` |
  | 1123 | 4511 | `(0, 2)` |

  `a.min(b)` is the smaller of two numbers.
hints:
  - For `exact`, loop over the indexes `0..4` and compare the two arrays at each.
  - For each digit from 1 to 6, the codes share as many as the code with fewer of that digit has.
    `count` gives you both numbers.
  - Add up `count(secret, digit).min(count(guess, digit))` over `1..=6`. That total includes the exact
    dials, so `near` is the total minus `exact`.
explanation: |
  Searching the secret for each digit of the guess counts one dial several times when a digit
  repeats. Counting by digit avoids that with no need to cross anything off: the smaller of the two
  counts is how many pairs can be made. Every exact dial is one of those pairs, so `shared - exact`
  can never go below zero, which would be a panic for a `u32`.
