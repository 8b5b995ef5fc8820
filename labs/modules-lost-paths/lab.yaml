title: Three lost paths
level: easy
minutes: 5
task: |
  This code was moved into modules and no longer compiles. Fix its paths and visibility, leaving
  each item where it is.

  - From the root, `payroll::slip::line(gross)` must work. For 1000 it gives `800 GBP`.
  - `payroll::tax` must stay out of the root's reach.
hints:
  - A module does not inherit its parent's names. Say where `tax` and `CURRENCY` are, with `super::` and
    `crate::`.
  - A child may use its ancestors' private items, so only one `pub` is missing. It is on the way down
    from `main` to `line`.
explanation: |
  `slip` was always allowed to use `tax` and `CURRENCY`, because both belong to its ancestors. It
  only lacked their paths. Going down is different: `main` is outside `payroll`, so `slip` has to be
  public. Making `tax` public as well would fix nothing, and give it away.
rejects:
  - name: tax is still private
    code: payroll::tax(100);
    errors: [E0603]
