title: Keys that sort
level: easy
minutes: 5
task: |
  A store keeps payments in the order of their keys' bytes. `key(account, number)` should make them
  sort by account, and within an account by payment number. It seemed to work while there was one account
  with fewer than 256 payments.

  Fix it. A key is six bytes: the two of `account` and the four of `number`, with nothing added. Put
  them in whichever order makes the keys sort correctly.
hints:
  - Keys are compared from the left, so the byte that matters most has to come first.
  - There are two faults, the order of the fields and the order of the bytes within each.
explanation: |
  Comparing bytes from the left is the same rule as a derived `Ord`. So the field that decides first
  goes first, and within each field the most significant byte leads. All of one account's keys now
  share a two-byte prefix, and a store can fetch them as one range.
