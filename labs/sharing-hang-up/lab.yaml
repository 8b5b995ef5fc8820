title: Close the tills
level: easy
minutes: 4
task: |
  `gather(tills: Vec<Vec<u64>>) -> Vec<u64>` starts a thread for each till, which sends its amounts
  down one channel. It should return every amount, sorted from low to high, for any number of tills.
  It never returns, and the page reports a deadlock.

  Find out what it is waiting for, and fix it.
hints:
  - When does iterating over a receiver end?
  - 'Count the senders: one for each till, and one more. Drop that one before you receive.'
explanation: |
  A receiver's iterator ends when the last sender is gone. The clones are dropped as their threads
  finish, but the original would have lived to the end of `gather`. Switching to `try_iter` also
  stops the hang, but it takes only what has arrived so far, and loses the rest.
