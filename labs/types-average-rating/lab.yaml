title: An honest average
level: easy
minutes: 4
task: |
  Three reviewers each give a score from 0 to 255. `average` should give their mean, fraction
  included: `average(1, 2, 2)` is about `1.667`, and `average(200, 200, 200)` is `200.0`.

  It compiles, but it loses the fraction, and high scores make it panic. Fix its body; the last
  line, with no semicolon, is the result. The checks compare to three decimal places.
hints:
  - >-
    In which type are the additions and the division done? The cast applies only to their result.
  - >-
    Convert each score before adding, with `f64::from(a)` or `a as f64`. A float is divided by
    `3.0`, not by `3`.
explanation: |
  Both bugs came from converting last. The sum was a `u8`, so it overflowed above 255, and the
  division was between integers, so it dropped the fraction. `f64::from` accepts a `u8` because
  every `u8` fits exactly.
