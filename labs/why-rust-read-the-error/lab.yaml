title: Two errors at the till
level: easy
minutes: 3
task: |
  `change` should say how many pence a customer gets back: what they paid, less the price, less 10
  for a bag. So `change(500, 320)` is `170`. The customer always pays enough.

  The function's first line says that it takes two whole numbers and gives one back, and its last
  line, with no semicolon, is the result. Leave the first line as it is.

  Run the program, read the two errors, and fix them. The checks call `change` with several
  amounts.
hints:
  - >-
    Each error gives a line number and puts `^` under the fault. One is about a name, and the other
    about a type.
  - >-
    `"10"` in quotation marks is text, and `10` is a number. Compare the spelling of the names in
    the last line with those in the first.
explanation: |
  `E0425` means that a name is not defined, and the compiler's `help` offers the similar name
  `paid`. `E0308` means that a value has the wrong type: `bag` is declared to be a `u32`, and was
  given text. Neither mistake could reach a customer, because no program was built until both were
  fixed.
