title: Number the invoices
kind: nucleus
level: medium
minutes: 12
task: |
  A firm keeps invoices and receipts, and numbers each kind separately. A document's key is
  `invoice:` or `receipt:` and then its id as eight big-endian bytes. The firm's name is under the
  key `firm`. The endpoints are written, and should stay as they are.

  Write `next_id(kind: Kind) -> Result<u64, String>`, which the endpoint `add` uses.

  - It gives one more than the highest id of that kind now in storage, or 1 if there is none.
  - `import` can store a document under any id, so there may be gaps, which are not filled. After
    `remove` has taken away the highest id, that id no longer counts.
  - If the highest id is `u64::MAX`, it gives an `Err` with any message, so that `add` stores
    nothing. It never panics.
hints:
  - What is the greatest key that a document of this kind could have? `key` can make it, and
    `storage::search` can look backwards from there.
  - The search can end in three ways. It finds nothing, or a key of this kind, or some other key.
    Try `set_firm`, then an invoice, then the first receipt.
  - '`found_key.strip_prefix(prefix(kind))` is `None` for a neighbour. Otherwise turn the rest into a
    `[u8; 8]` with `try_into`, read it with `u64::from_be_bytes`, and use `checked_add(1)`.'
explanation: |
  The reverse search starts at the id `u64::MAX`, so no document of the kind lies beyond it, and the
  first key that it meets is the highest. That takes one seek, however many documents there are.

  The two `let … else` lines cover the two results that mean "no documents of this kind". Either the
  search finds no key at all, or it finds a key with another prefix. Without the second, the first
  receipt would follow on from the last invoice, and the first invoice would try to read a number
  out of `firm`.

  `checked_add` matters because `import` lets a caller choose an id. In a release build, `+ 1` would
  wrap around to 0, and every later `add` would overwrite the same document.
