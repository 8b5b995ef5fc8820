title: Arithmetic in three dimensions
level: easy
minutes: 12
task: |
  `main` draws a lit ball in text, but it does not compile, because `Vec3` has only `+`. Add the rest in
  `src/vector.rs`. Here `a` and `b` are `Vec3`s and `s` is an `f64`.

  | Expression | Result |
  | --- | --- |
  | `a - b` | Each part of `b` subtracted from that part of `a` |
  | `-a` | Each part negated |
  | `a * s` and `s * a` | Each part multiplied by `s` |
  | `a += b` | `a` becomes `a + b` |
  | `a.dot(b)` | An `f64`: multiply the parts in pairs, and add the three products |
  | `a.unit()` | `a` divided by its length, which is the square root of `a.dot(a)`. Assume that it is not zero |
hints:
  - The traits are `Sub`, `Neg`, `Mul` and `AddAssign`, all in `std::ops`. `Add` is there as a model.
  - '`a * s` needs `impl Mul<f64> for Vec3`. In `s * a` the left operand is the float, so that is `impl Mul<Vec3> for f64`.'
  - '`AddAssign` has no `Output`, and its method is `fn add_assign(&mut self, other: Vec3)`. `unit` is
    `self * (1.0 / self.dot(self).sqrt())`.'
explanation: |
  `+`, `-` and `*` take their operands by value. That is convenient only because `Vec3` is `Copy`: `self.dot(self)` uses
  one vector twice, and nothing is moved. Later operators are built from earlier ones, so each formula is written once.

  There is no `Vec3 * Vec3`. It could mean the dot product, the cross product or multiplying part by part, and an
  operator that leaves the reader guessing is worse than a method with a name.
locked: [src/main.rs]
