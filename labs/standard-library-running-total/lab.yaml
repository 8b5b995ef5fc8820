title: Total the till roll
level: easy
minutes: 5
task: |
  The program should read whole numbers from standard input, one on each line, and print their
  total. It rejects every line. Fix it.

  - Ignore spaces around a number, and skip blank lines.
  - For any other line that is not an `i64`, print `skipped:`, a space and the trimmed line, as in
    `skipped: ten`. Then carry on.
  - At the end of the input, print `total:`, a space and the sum, as in `total: 50`.

  All of this goes to standard output.
hints:
  - Print `line` with `{:?}` in each iteration. What is in it that you did not expect?
  - '`read_line` keeps the newline and appends to what was there. Either `trim` and `clear`, or loop
    over `io::stdin().lines()`.'
explanation: |
  `lines` gives a fresh `String` for each line and ends with the input, which removes both the stale
  buffer and the test for `Ok(0)`. A blank line is not the end, so it gets `continue` and not
  `break`.
runs:
  - { name: Adds the lines, stdin: "40\n15\n-5\n", stdout: 'total: 50' }
  - name: Copes with spaces, blanks, words and no final newline
    stdin: "  7 \n\n ten \r\n3"
    stdout: "skipped: ten\ntotal: 10"
  - name: Takes any i64, and skips other numbers
    stdin: "5000000000\n \n1.5\n9223372036854775808\n1 2\n-5000000001\n"
    stdout: "skipped: 1.5\nskipped: 9223372036854775808\nskipped: 1 2\ntotal: -1"
  - { name: No input totals zero, stdin: '', stdout: 'total: 0' }
