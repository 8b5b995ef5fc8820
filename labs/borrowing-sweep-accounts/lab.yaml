title: Sweep the accounts
level: medium
minutes: 12
task: |
  Write three functions. `main` shows how they are called, and the signatures are yours to write.
  Every amount is a `u64`, and every array is a `[u64; 4]`.

  - `move_up_to(from, to, limit)` borrows two balances mutably. It moves `limit` from the first to
    the second, or all that the first holds if that is less. It returns the amount moved.
  - `sweep(accounts, savings, keep)` borrows an array and a balance mutably. From each account it
    moves whatever is above `keep` into `savings`. It returns the total moved.
  - `poorest(accounts)` borrows an array mutably, and returns a mutable reference to its smallest
    balance, so that the caller can change it. If several are equally small, it picks the first.

  Nothing can be checked until every function exists. `todo!()` can stand in for a body that you
  have not written yet.
hints:
  - >-
    The first signature is `fn move_up_to(from: &mut u64, to: &mut u64, limit: u64) -> u64`, and the
    last ends in `-> &mut u64`.
  - >-
    `sweep` can call `move_up_to` for each account. `savings` is already a mutable reference, so
    pass it as it is: each call reborrows it.
  - >-
    In `poorest`, do not hold a mutable reference while you search. Remember the index of the
    smallest so far, and borrow once at the end with `&mut accounts[index]`.
explanation: |
  `move_up_to` can rely on `from` and `to` being different balances, since both are exclusive. In
  `sweep`, `savings` is reborrowed in each iteration and so is not used up. `poorest` searches with
  an index, which borrows nothing, and makes its one mutable reference last. The array stays
  borrowed for as long as the caller uses that result.
