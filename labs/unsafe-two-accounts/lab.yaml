title: Borrow two accounts soundly
level: medium
minutes: 8
task: |
  `pair_mut(balances: &mut [u64], a: usize, b: usize) -> Option<(&mut u64, &mut u64)>` lends out two
  elements at once, in the order asked for. It is a safe function, and it is unsound: some arguments
  cause undefined behaviour.

  Make it return `None` for every pair of indices that cannot be lent out together, and never panic.
  You may keep the `unsafe` block or find a way without it. The checks run in checked mode.
hints:
  - Try to write the `SAFETY` comment. What must be true of `a` and `b`?
  - Each must be less than the length, and two `&mut` may never refer to the same element.
explanation: |
  The block needs three facts: both indices are in bounds, and they differ. Once the function tests
  them, no argument can cause undefined behaviour. Both pointers come from a single `as_mut_ptr`
  call, because borrowing the slice again would invalidate the first. `split_at_mut` can do the job
  with no `unsafe` of your own, and Rust 1.86 added `get_disjoint_mut` for exactly this.
checked: true
