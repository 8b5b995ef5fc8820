title: Close the vault in time
level: medium
minutes: 5
task: |
  `open_vault` gives you a `Vault`, which stays open for as long as the value lives and closes when
  it is dropped. `pay` keeps it open while the slow receipt is being printed, and it should not.

  Change `pay` so that `pay(40)` prints these lines in this order, and likewise for any amount. The cash
  must still come from the vault.

  ```text
  vault opened
  took 40
  vault closed
  receipt for 40
  ```

  `src/vault.rs` is locked. You need not read it; it uses features from later lessons.
hints:
  - Nothing calls "close". On which line does `vault` go out of scope now?
  - A pair of braces makes a scope anywhere, and a block can end in a value for a `let` outside it.
    Moving the vault into a function that does nothing would end its life too.
explanation: |
  The inner block owns the vault, so the vault is dropped at that block's closing brace. The block's
  value, an integer, is copied out to `cash`. The other common fix is `drop(vault);`. There is no
  magic in `drop`: it is a standard function with an empty body, which takes ownership of its
  argument and lets it go out of scope. Files and locks are released in just this way.
locked: [src/vault.rs]
