title: Paying yourself
level: medium
minutes: 7
task: |
  The `type` line makes `Account` a short name for `Rc<RefCell<u64>>`, a balance that cards can share.
  `transfer(from, to, amount)` moves money and returns `true`, or returns `false` and changes nothing
  if `from` holds less than `amount`.

  It panics when both cards belong to the same account. Fix it. Such a transfer follows the same
  rule as any other: it succeeds if the balance covers it, and the balance ends as it began. No
  balance in the checks is large enough to overflow.
hints:
  - When the two `Rc`s point at one cell, how many guards does that cell have by the second line?
  - Use each guard within a single statement, so that it is dropped before the next is made. Beware
    of reading both balances first and writing them afterwards.
explanation: |
  Two `&mut u64` parameters could never refer to the same number, but two `Rc`s can, and the
  compiler no longer rules it out. Each statement here makes a guard and drops it at its semicolon,
  so the borrows never overlap. The credit reads the balance after the debit, which is why paying
  yourself creates no money. Testing `Rc::ptr_eq` after the check for funds works too.
