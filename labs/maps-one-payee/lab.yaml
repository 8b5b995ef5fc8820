title: One payee, counted twice
level: medium
minutes: 7
task: |
  Two `Payee` values are equal when they have the same `bank` and the same `code`, ignoring ASCII
  case in the code. That part works. Yet a `HashSet` holds `gb12` and `GB12` as two payees.

  Fix `Payee` so that it works as a key. Keep `==` as it is, and keep the code as it was typed.
  Equal payees must hash equally, and the hash must still depend on both the bank and the code.

  `text.to_ascii_lowercase()` gives a lower-case `String`.
hints:
  - The derived `Hash` feeds in the code exactly as typed. Which law does that break?
  - 'Take `Hash` out of the `derive` and write `fn hash<H: Hasher>(&self, hasher: &mut H)`. Feed it the
    bank, and a form of the code that is the same for all equal payees.'
explanation: |
  The set looks in the slot that the hash chooses, so it seldom got as far as comparing the two
  spellings. Hashing the lower-case form makes `Hash` ignore just what `==` ignores. Leaving out the
  code altogether would obey the law too, but every payee of one bank would then collide, and lookups
  would be no quicker than searching a list.
