title: Read an order without panicking
level: medium
minutes: 12
task: |
  An order is a quantity and a price with `@` between them, such as `3@250`. `cost` works for good
  orders and panics on the rest. Make it return these errors instead, the first that applies:

  | Order | Error |
  | --- | --- |
  | has no `@` | `OrderError::NoSeparator` |
  | the text before the first `@` is not a `u32` | `OrderError::BadNumber`, holding that text |
  | the text after it is not a `u32` | `OrderError::BadNumber`, holding that text |
  | the product does not fit a `u32` | `OrderError::TooLarge` |

  Then write `total(orders: &[&str]) -> Result<u32, OrderError>`, which adds up the costs in order.
  It stops at the first error, gives `TooLarge` if the sum does not fit, and gives 0 for no orders.

  `split_once('@')` gives the two sides, or `None`. `checked_mul` and `checked_add` give `None` on
  overflow.
hints:
  - '`ok_or(OrderError::NoSeparator)?` turns a `None` into an early return.'
  - Both numbers fail in the same way. Write a helper that matches on `text.parse()` and returns
    `Result<u32, OrderError>`.
  - '`*` and `+` can panic too. In the loop, `sum.checked_add(cost(order)?)` gives an `Option` that
    needs an `ok_or` and a `?` of its own.'
explanation: |
  There were four ways to panic. Three were calls to `unwrap`, and the fourth was the
  multiplication, which can overflow. Each now returns an error. The last line of `cost` needs
  neither `?` nor `Ok`, because `ok_or` already gives the `Result` that the function returns.
