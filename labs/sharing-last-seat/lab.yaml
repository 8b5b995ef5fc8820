title: Sell the last seat once
level: medium
minutes: 10
task: |
  `reserve(free: &AtomicU64, wanted: u64) -> bool` takes `wanted` seats from the count and returns
  `true`. If there are too few, it changes nothing and returns `false`.

  Every operation in it is atomic, and yet under load it sells the same seat twice, and the count
  wraps around to an enormous number. Fix it, so that the count is never wrong, even for a moment,
  and a request is refused only when there really are too few seats.
hints:
  - What can another thread do between the `load` and the `fetch_sub`?
  - '`compare_exchange(seen, seen - wanted, SeqCst, SeqCst)` subtracts only if nothing has changed.'
  - A failed exchange does not mean that the seats are gone. Loop, and check again with the value in
    the `Err`.
explanation: |
  The exchange succeeds only if the count is still the one that was checked, which makes the check
  and the subtraction one step. When it fails, some other thread has changed the count, so the loop
  decides afresh with the new value. Giving up at the first failure would turn customers away while
  seats were free.
