title: A new kind of entry
level: easy
minutes: 5
task: |
  The ledger's `Entry` has gained two variants, and `change` no longer compiles. It should return
  what an entry does to the balance:

  - a `Deposit` adds its amount, and a `Withdrawal` takes its amount off;
  - a `Transfer` takes off both its amount and its fee;
  - a `Note` changes nothing.

  Fix `change`, and leave the enum as it is.
hints:
  - >-
    The error lists the patterns that are not covered. A pattern for a variant with named fields
    uses braces, as the definition does.
  - >-
    `self` is a reference, so the names in a pattern are too: add `*amount` and `*fee`.
    `Self::Note(_)` ignores the text.
explanation: |
  Each variant has its own arm. A `_ => 0` would have made the error go away, along with the money
  in every transfer. With no catch-all, the next new variant will stop the build at this `match`
  again, which is what you want.
