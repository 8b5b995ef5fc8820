title: Shorten a memo safely
level: medium
minutes: 6
task: |
  `shorten(memo: &str, most: usize) -> &str` should return the first `most` characters of a memo, or
  the whole memo if it has no more than that. A character here means a `char`.

  It worked until a customer paid for a `café crème`. Run it to see the panic, and fix it for any
  text.
hints:
  - >-
    `most` counts characters, but `len` and the range count bytes. You need the byte position at
    which the first unwanted character starts.
  - >-
    Loop over `memo.char_indices()` and count the iterations. When you have already passed `most`
    characters, return the slice up to the current position. If the loop ends, the memo was short
    enough.
explanation: |
  Every position from `char_indices` is a boundary, so the slice cannot panic. Merely backing up to
  the nearest boundary would stop the panic but return too few characters. The solution counts with
  `enumerate`, which pairs each item with a number from 0; a `mut` counter of your own does the
  same.
