title: Keep asking until it is a code
level: medium
minutes: 10
task: |
  The starter panics as soon as the player mistypes. Press Run and type `hello` to see it. Finish
  two functions, and leave `main` as it is.

  - `is_code(number: u32) -> bool` is true when the number has exactly four digits, each from 1 to 6.
  - `read_code() -> u32` reads lines until one holds a code, and returns that code. White space around
    a number does not matter.
    - For a line that does not parse as a `u32`, an empty line included, it prints `That is not a number.`
      and reads another.
    - For a number that is not a code, it prints `Use four digits from 1 to 6.` and reads another.
    - When the input has ended, it prints nothing and returns 0.
hints:
  - '`digits(123)` is `[0, 1, 2, 3]`, so a short number fails the test on its digits. A long one, such as
    11234, needs a test of its own.'
  - Put the whole body of `read_code` in a `loop`, including `let mut line = String::new();`. `read_line`
    appends, so a string that is used again still holds the last line.
  - Keep the number that `read_line(…).expect(…)` gives, and return 0 if it is 0. Then `match` on
    `line.trim().parse()`. The `Ok(number)` arm returns the number if `is_code(number)`, and prints otherwise.
explanation: |
  There are two ways out of the loop, and both are a `return`. Everything else prints a message and
  goes round again. The test for the end of input comes first: without it the empty text would fail
  to parse, and the program would complain for ever. `parse` knows that it must make a `u32` because
  `number` is passed to `is_code`.

  Returning 0 for "no more input" works only because 0 is never a code, and the caller has to remember
  to look. [Enums and Option](/rust/enums/) shows how to say that in the type.
runs:
  - name: Codes are read one after another
    stdin: "1234\n  6611 \n5555"
    stdout: |
      Type some codes.
      dials: [1, 2, 3, 4]
      dials: [6, 6, 1, 1]
      dials: [5, 5, 5, 5]
      No more input.
  - name: Each bad line gets its message, and another chance
    stdin: "hello\n\n-1234\n1237\n0\n11234\n4321\n12 34\n"
    stdout: |
      Type some codes.
      That is not a number.
      That is not a number.
      That is not a number.
      Use four digits from 1 to 6.
      Use four digits from 1 to 6.
      Use four digits from 1 to 6.
      dials: [4, 3, 2, 1]
      That is not a number.
      No more input.
