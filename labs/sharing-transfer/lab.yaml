title: Transfer without deadlock
level: hard
minutes: 15
task: |
  A `Bank` has a mutex for each account, so that unrelated transfers need not wait for each other.
  Its method `transfer(&self, from: usize, to: usize, amount: u64) -> bool` can deadlock. Fix it,
  and keep the `accounts` field as it is.

  - It moves the money and returns `true`, or changes nothing and returns `false`.
  - It refuses if the payer has too little, or if `from` and `to` are the same.
  - Many threads may call it at once, in any direction. It never deadlocks, overdraws or loses
    money.

  Both indices are always valid, and balances are far too small to overflow.
hints:
  - There are two deadlocks. One needs only a single thread.
  - Refuse `from == to` before you lock anything. Then lock the lower index first, whichever way the
    money goes.
  - Declare `let (mut payer, mut payee);` and assign the two guards in the branches of
    `if from < to`.
explanation: |
  Every thread takes the lower-numbered lock first, so two threads can never each hold the lock that
  the other wants. The balance is checked and changed under the same guard, so nobody can spend it
  in between. Taking the money under one lock, releasing it, and paying in under the other also
  avoids deadlock. The price is a moment in which the money is in neither account, which an audit
  could observe.
