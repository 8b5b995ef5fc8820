title: What the warning knows
level: easy
minutes: 4
task: |
  `order_total` should give the cost of an order: `price` for each of `quantity` items, plus
  `postage` once, less `voucher` once. So `order_total(200, 3, 90, 50)` is `640`. A voucher is never
  worth more than the items.

  The program compiles and runs, but the total is wrong. There are two mistakes. A warning points to
  one. The compiler cannot see the other, so use **Check** and compare the expected result with the
  one that you got.

  Change only the lines between the braces of `order_total`. The last of them, with no semicolon, is
  the result.
hints:
  - >-
    The warning names a value that the function is given and never uses. Its `help` would silence
    the warning and leave the total wrong.
  - >-
    Look at the parentheses. How many times is the postage charged for three items?
explanation: |
  The unused `voucher` was a real bug, and renaming it `_voucher`, as the compiler suggests, would
  only have hidden it. The postage was inside the multiplication, which is perfectly legal Rust. The
  compiler checks that a program is well formed; it takes tests to check that it does what you
  meant.
