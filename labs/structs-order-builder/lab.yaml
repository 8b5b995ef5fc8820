title: Build an order
level: medium
minutes: 12
task: |
  Write a builder for `Order`, so that the chains in `main` work. Its name and fields are up to you,
  and all numbers are `u64`.

  - `Order::builder(item, price)` starts one, from a `&str` and the price of one item.
  - `.quantity(n)` sets how many are ordered. The default is 1.
  - `.discount(percent)` sets a discount of up to 100 percent. The default is 0.
  - `.gift_wrap()` asks for wrapping, which costs 150 for the whole order and is never discounted.
  - `.build()` gives the `Order`.

  Options may come in any order. If one is given twice, the later call replaces the earlier.

  The order's `label` is like `3 x mug`, or `3 x mug (gift)` if it is wrapped. Its `total` is the
  price times the quantity, less the discount on that amount, plus any wrapping. The discount is
  rounded down to whole pence.

  Nothing can be checked until every function exists. `todo!()` can stand in for a body that you
  have not written yet.
hints:
  - >-
    Make a second struct with a field for each thing that can be set, and have `Order::builder`
    return it with the defaults filled in.
  - >-
    An option looks like `fn quantity(mut self, quantity: u64) -> Self`. Let it only store its
    value, and do all the arithmetic in `build`.
explanation: |
  Each option records a choice and nothing more, so order and repetition cannot matter. `build` is
  the one place that knows how a total is made. The options use update syntax here:
  `Self { quantity, ..self }` is a new builder with one field replaced, which does the same as
  assigning through `mut self`.
