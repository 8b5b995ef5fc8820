title: Read without copying
level: medium
minutes: 12
task: |
  A statement is a run of entries such as `Ada:rent;Bo:books`. Write two structs that borrow from it.

  - `Entry` has the fields `payee` and `memo`, both `&str`.
  - `Reader::new(text: &str)` starts at the beginning of the text.
  - `read(&mut self)` returns the next `Entry` in an `Option`, or `None` when none is left.

  Entries are separated by `;`, and the payee is the part before an entry's first `:`, and the memo
  is the rest. Neither is trimmed. Skip any piece with no `:`, such as an empty one.

  Entries must stay usable while more are read, and after the reader has been dropped.
hints:
  - Both structs need a lifetime parameter. The reader has to remember only the text that it has not read.
  - "In `impl<'a> Reader<'a>`, return `Option<Entry<'a>>`. With `Entry<'_>`, the entry would borrow from the reader."
  - While text remains, split it at the first `;`, or take all of it if there is none. Store the rest, and
    return if the piece splits at a `:`.
explanation: |
  `'a` is the borrow of the statement, and it passes through the reader into each entry. The borrow of
  the reader has a different, elided lifetime that ends with each call, so entries can pile up and
  outlast it. No text is copied: an entry is two pointers and two lengths.
