title: Money that vanishes
level: easy
minutes: 5
task: |
  `transfer` moves an amount between two balances. It reports the right errors, but a customer has
  found that a refused transfer can still cost them money. Fix it.

  - On success, `from` falls and `to` rises by `amount`.
  - If `from` holds too little, the error is `TransferError::Short`. Otherwise, if `to` would pass
    `u8::MAX`, it is `TransferError::Full`.
  - After any error, both balances are as they were.

  `checked_sub` and `checked_add` give `None` where the answer does not fit the type.
hints:
  - Suppose that the second `?` returns. What has the line above it already done?
  - Work out both new balances in local variables. Store them once nothing more can fail.
explanation: |
  Both `?` operators now come before both assignments, so the function either changes nothing or
  changes everything. Swapping the two original lines would only move the fault: the receiver would
  be paid by a sender who cannot afford it.
