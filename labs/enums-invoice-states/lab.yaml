title: The life of an invoice
level: medium
minutes: 12
task: |
  Design a type `Invoice`. An invoice is open with an amount still due, or paid with some change to
  give back, or cancelled for a reason. An enum suits it best, with variants of your choice. Amounts
  are `u64`.

  - `Invoice::new(amount)` makes an open invoice. The amount is at least 1.
  - `pay(&mut self, amount)` lowers what is due on an open invoice. If it covers all that is due,
    the invoice becomes paid, and any excess is its change.
  - `cancel(&mut self, reason: &str)` cancels an open invoice.
  - `due(&self) -> Option<u64>` is what is due on an open invoice, and `None` for any other.
  - `describe(&self) -> String` gives text like `60 due`, `paid, 15 change` or
    `cancelled: sent twice`. An exact payment gives `paid, 0 change`.

  `pay` and `cancel` return nothing, and have no effect on an invoice that is already paid or
  cancelled.

  Nothing can be checked until every function exists. `todo!()` can stand in for a body that you
  have not written yet.
hints:
  - >-
    Three variants will do, each holding the one thing that matters in that state. Write `due` and
    `describe` first.
  - >-
    A method changes state by assigning to `*self`. In `pay`, match on `self.due()`: it gives you a
    plain number, so nothing is borrowed when you assign. An arm that does nothing is `None => {}`.
explanation: |
  An invoice cannot be both paid and cancelled, or have a reason while it is open, because no value
  of the type says so. Each change of state replaces the whole value. `due` is the one place that
  decides whether an invoice is open, and both changing methods go through it.
