title: A parking tariff
level: easy
minutes: 7
task: |
  A car park charges 3 pence a minute. Outside any function, declare two constants of type `u64`:

  - `PENCE_PER_MINUTE`, the price of a minute;
  - `PENCE_PER_HOUR`, the price of sixty minutes.

  Then finish `charge`. It is given the hours and the minutes as the driver typed them: text
  (`&str`) that holds a whole number, perhaps with spaces or a newline around it. Its result is the
  price in pence, so `charge("2", " 15 ")` is `405`. Nobody types anything but a number.

  `todo!()` is a placeholder that compiles, and panics if it is reached. Replace it with your own
  lines, the last of which is the result and has no semicolon.
hints:
  - >-
    A constant needs its type: `const NAME: u64 = value;`. One constant can be worked out from
    another.
  - >-
    Shadow each parameter with its number:
    `let hours: u64 = hours.trim().parse().expect("not a number");`.
explanation: |
  `PENCE_PER_HOUR` is worked out from `PENCE_PER_MINUTE` at compile time, so a new price means one
  edit. Parameters are variables and can be shadowed like any other: after each `let`, the name
  means the number and the text cannot be used by mistake. The annotations tell `parse` what to
  produce.
