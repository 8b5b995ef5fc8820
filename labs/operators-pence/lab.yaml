title: Sums that make sense
level: easy
minutes: 7
task: |
  `Pence` can be added already. Give it these operators too, each with a `Pence` as its result:

  - `a - b`, for two `Pence`;
  - `-a`;
  - `a * n` and `n * a`, where `n` is an `i64`.

  Multiplying two `Pence` must stay a compile error. You need not handle overflow.
hints:
  - The traits are `Sub`, `Neg` and `Mul`, with the methods `sub`, `neg` and `mul`.
  - The left operand is the type after `for`. So `n * a` needs `impl Mul<Pence> for i64`.
explanation: |
  Each operator and each order of operands is an impl of its own. The one for `i64` swaps the
  operands and calls the other, so the rule is written once. Nothing implements
  `Mul<Pence> for Pence`, and so the compiler refuses to multiply money by money.
rejects:
  - name: Money cannot be multiplied by money
    code: let _ = Pence(2) * Pence(3);
    errors: [E0308, E0277, E0369]
