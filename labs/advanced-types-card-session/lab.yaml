title: No cash without a PIN
level: hard
minutes: 18
task: |
  In `src/session.rs`, a cash machine's `Session` records in a `bool` whether the PIN was entered,
  and panics if it was not. Use typestate, so that misuse does not compile. The names of the state
  types are up to you.

  - `Session::insert(pin: u16, balance: u64)` gives a locked session.
  - Only a locked session has `unlock(self, pin: u16)`. It gives `Ok` with an unlocked session, or
    for a wrong PIN `Err` with the locked one, ready for another try.
  - Only an unlocked session has `withdraw(&mut self, amount: u64) -> bool`. It refuses, and changes
    nothing, if the balance is too small.
  - Both have `eject(self) -> u64`, which gives the balance. The session cannot be used afterwards.
hints:
  - Declare two marker types, and give `Session<State>` a `PhantomData<State>` in place of the
    `bool`.
  - 'Write three `impl` blocks: for `Session<Locked>`, for `Session<Unlocked>`, and a generic one
    for `eject`.'
  - '`unlock` returns `Result<Session<Unlocked>, Self>`, and builds a new struct from the old one''s
    fields.'
explanation: |
  The flag and its assertion are gone, because a `Session<Unlocked>` can come only from a successful
  `unlock`. Whether the PIN is right is still decided at run time, and the `Result` carries that
  decision into the types. `withdraw` borrows, since it leaves the state as it was. `unlock` and
  `eject` consume, so no stale session is left behind.
rejects:
  - name: A locked session gives no cash
    code: 'session::Session::insert(1234, 50).withdraw(10);'
    errors: [E0599]
  - name: An unlocked session cannot be unlocked again
    code: |
      if let Ok(open) = session::Session::insert(1234, 50).unlock(1234) {
          open.unlock(1234);
      }
    errors: [E0599]
  - name: An ejected card gives no cash
    code: |
      if let Ok(mut open) = session::Session::insert(1234, 50).unlock(1234) {
          open.eject();
          open.withdraw(10);
      }
    errors: [E0382]
  - name: An ejected card cannot be unlocked
    code: |
      let locked = session::Session::insert(1234, 50);
      locked.eject();
      locked.unlock(1234);
    errors: [E0382]
