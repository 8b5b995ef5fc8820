title: Undo unless committed
level: hard
minutes: 14
task: |
  A `Draft` is a guard that adds entries to a ledger, and takes them out again unless it is committed.

  - `Draft::begin(&mut ledger)` starts one on a `Vec<i64>`, which may hold entries already.
  - `add(&mut self, amount)` appends an entry.
  - `commit(self)` ends the draft and keeps its entries.
  - If a draft ends in any other way, by going out of scope or in a panic, the ledger is left with
    exactly the entries that it had at `begin`.

  At present every entry is kept. Fix that. You may add fields.
hints:
  - Entries are only ever appended, so the length at `begin` is all that you need to remember.
    `Vec::truncate` cuts a vector back to a length.
  - '`commit` takes `self`, so the destructor runs at the end of `commit` too. So `commit` has to
    record, in a field, that there is nothing to undo.'
explanation: |
  The destructor always cuts the ledger back to `keep`. Committing moves that mark to the end, so the
  cut removes nothing; a `committed` flag would do as well. Undoing is what happens by default, so no
  early return or panic can leave half of a transfer in the ledger.
