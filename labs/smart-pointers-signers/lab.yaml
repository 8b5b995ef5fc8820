title: Who must sign
level: easy
minutes: 6
task: |
  A `Policy` says whose signatures a payment needs: one person's, `Both` of two smaller policies, or
  `Either` of them. The type does not compile. Fix it, and finish the method.

  - `signer(name)`, `both(a, b)` and `either(a, b)` keep their signatures. The checks build policies
    only through them.
  - `met_by(&self, signed: &[&str]) -> bool` says whether the people in `signed` satisfy the policy.
    Policies nest to any depth, and `Either` is also met when both of its sides are.
hints:
  - A variant cannot hold a `Policy` inline, but it can hold a pointer to one.
  - Use `Box<Policy>` in the variants and `Box::new` in the two functions. `met_by` is a `match` that
    calls itself on each side.
explanation: |
  With boxes, a `Policy` has a fixed size however deep the tree is. Each node has exactly one owner,
  its parent, so nothing needs counting. The recursive method has the same shape as the type, and
  calls through the boxes without any `*`.
