title: Build the tree
level: hard
minutes: 25
task: |
  In `src/parser.rs`, finish the methods `sum`, `product` and `value`. Each parses one rule, and returns
  `Result<Expr, Error>`.

  ```text
  sum     = product, then any number of: + or -, product
  product = value, then any number of: * or /, value
  value   = a number | a name | - value | ( sum )
  ```

  - Operators of the same rule group from the left: `8 - 3 - 2` is `(8 - 3) - 2`.
  - The `at` of a `Binary` is the offset of its operator, and that of a `Name` is the offset of the name.
  - `- value` is a `Negate`. Parentheses add no node of their own.
  - Where a value should start and none does, the error is `Problem::ExpectedValue`. Where a `)` should be and
    is not, it is `Problem::ExpectedClose`. Both are at the offset of the token that was found there, which may be `End`.

  `parse` is written for you. It handles `name = …`, and tokens that are left over. `Expr` is in `src/expr.rs`,
  and `Expr::binary(left, op, at, right)` does the boxing.
hints:
  - In `sum`, parse one product into `let mut left`. Then loop. `peek` at the next token, and return `left` unless it
    is `+` or `-`. Do not `take` a token that belongs to your caller.
  - After taking the operator, `left = Expr::binary(left, op, at, self.product()?);` makes the tree so far the left
    child of a new node. `product` is the same, with `value` in place of `product`.
  - In `value`, a `-` calls `self.value()` again. A `(` calls `self.sum()`, and then takes one more token, which must
    be `)`.
explanation: |
  No table says that `*` binds more tightly than `+`. It follows from who calls whom: `sum` only ever sees finished
  products. The loop gives grouping from the left, because the old `left` is moved into a box under each new node.
  Calling `sum` for the right side would group from the right, and `8 - 3 - 2` would come to 7.

  Parentheses need no node, since the shape of the tree already records them.
locked: [src/main.rs, src/error.rs, src/expr.rs, src/token.rs]
