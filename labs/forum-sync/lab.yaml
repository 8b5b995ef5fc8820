title: A change log, and the whole forum
kind: nucleus
app: forum
level: hard
minutes: 30
locked: [src/lib.rs, src/model.rs]
task: |
  This is the finished nucleus of the last lab, with one more endpoint,
  `changes(after: u64, limit: u32) -> Result<Vec<Change>, String>`. Finish `log.rs`, and see that
  every write is logged.

  - Each record that is created, updated or deleted adds one `Change`, with the `Action` and the
    record's key as `store::key` makes it. Slugs, links and counters are not records.
  - Deleting an article logs each of its comments, in any order, and then the article.
  - A refused call logs nothing.
  - Entries are numbered 1, 2, 3 and so on without a gap, also across an upgrade. Each is stored
    under `log:` and its number as eight big-endian bytes.
  - `changes` gives the entries whose numbers are greater than `after`, oldest first: `limit` of
    them or as many as there are, but never more than 100. Any `after` and any `limit` are allowed.

  Then press **Deploy**, and use the forum. Until the log works, it shows you the call that failed.
hints:
  - All three kinds of record are written by the same three functions in `store.rs`. Log there, and
    nothing can be forgotten or logged too early.
  - '`store::next_number("log")` is a counter that survives an upgrade, and `store::write` stores a
    `Change`. Mind that `after + 1` can overflow.'
  - |
    In `page`, call `storage::get_range(key(first), Direction::Forward, limit)` with the limit cut
    to `MOST_ENTRIES`. It runs on into the keys that follow the log, so use `take_while` to keep
    those that start with `log:`, and decode their values.
explanation: |
  The log is written in `store.rs`, beside the write that it describes. By then every check has
  passed, so a refused call logs nothing. The comments of a deleted article go through
  `store::delete` like any other record, so they are logged without a line of their own. Logging in
  the endpoints would have missed them, and they would have stayed in the index forever.

  `page` is the pagination lab again, with an entry's number as the cursor. `checked_add` covers the
  one cursor that nothing can follow, and `min` keeps a caller from making `get_range` panic.
