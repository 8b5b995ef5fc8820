title: Prices that may be missing
level: medium
minutes: 8
task: |
  The methods of `Item` call `unwrap`, and panic on perfectly ordinary items. Rewrite their bodies
  so that none can panic. Combinators and `match` both work well here.

  - `price()` is the sale price if there is one, or else the list price, or `None` if there is
    neither. A price of 0 is a real price.
  - `cost(quantity)` is that price times the quantity. It is `None` if there is no price, or if the
    result does not fit a `u64`.
  - `tag()` is the item's name, or `unnamed` if it has none, then a colon and a space, and then its
    price, or `ask` if it has none. For example, `mug: 800` or `unnamed: ask`.
hints:
  - >-
    `or` chooses between two options. `checked_mul` returns an `Option` of its own, so does it go
    with `map` or with `and_then`?
  - >-
    `tag` has only `&self`, so it cannot move the name out. `self.name.as_deref()` gives an
    `Option<&str>`, which can take a literal as its default.
explanation: |
  `or` keeps the first option that is present, even when it holds zero. `and_then` joins two steps
  that can each fail into one `Option`. In `tag`, the name has a simple default and suits
  `unwrap_or`, while the two forms of the price are clearer as a `match`.
