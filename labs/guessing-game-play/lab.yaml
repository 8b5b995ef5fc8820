title: Crack the lock
level: medium
minutes: 12
task: |
  Put the game together. `score` and `read_code` are here from the last two labs, and `main` is written
  for you. Finish two functions, then press Run and play.

  `random_code() -> u32` returns a random code, such as 3615. Each of its four digits is chosen from
  1 to 6, separately from the others, so a digit may repeat.

  `play(secret: u32)` gives the player eight tries.

  - Before each try it prints `Try 1 of 8:`, with the number of that try, and calls `read_code`.
  - For a right guess it prints `Open on try 3!`, with the number of that try, and returns.
  - For a wrong guess it prints the score, in the form `1 exact, 2 near`.
  - After the score of the eighth wrong guess, or as soon as `read_code` returns 0, it prints
    `The code was 3615.`, with the secret, and returns.
hints:
  - Build the random code one digit at a time. `code * 10 + digit` moves the digits so far one place to
    the left, and adds one more.
  - '`for attempt in 1..=8` counts the tries. `score` takes arrays, so pass both numbers through `digits`.'
  - Use `return` for a win and `break` for the end of input. Then one `println!` after the loop serves for
    both ways of losing.
explanation: |
  `play` takes the secret as a parameter and does not choose it. That is what lets a friend set the
  code, and it is also how the checks can play a game whose answer they know. Keeping chance at the edge
  of a program, with plain functions inside, makes any program easier to test.

  `rand::random_range(1111..=6666)` would be shorter, and would give numbers such as 2790, which no
  setting of the dials can match.
runs:
  - name: A game is won, and a mistyped line costs no try
    stdin: "3615\n1122\noops\n3651\n3615\n1111\n"
    stdout: |
      Type a code for a friend to crack, or just press Enter for a random one.
      Try 1 of 8:
      0 exact, 1 near
      Try 2 of 8:
      That is not a number.
      2 exact, 2 near
      Try 3 of 8:
      Open on try 3!
  - name: The eighth try can still win
    stdin: "1234\n5555\n5555\n5555\n5555\n5555\n5555\n5555\n1234\n"
    stdout: |
      Type a code for a friend to crack, or just press Enter for a random one.
      Try 1 of 8:
      0 exact, 0 near
      Try 2 of 8:
      0 exact, 0 near
      Try 3 of 8:
      0 exact, 0 near
      Try 4 of 8:
      0 exact, 0 near
      Try 5 of 8:
      0 exact, 0 near
      Try 6 of 8:
      0 exact, 0 near
      Try 7 of 8:
      0 exact, 0 near
      Try 8 of 8:
      Open on try 8!
  - name: There is no ninth try
    stdin: "1234\n5555\n5555\n5555\n5555\n5555\n5555\n5555\n5555\n1234\n"
    stdout: |
      Type a code for a friend to crack, or just press Enter for a random one.
      Try 1 of 8:
      0 exact, 0 near
      Try 2 of 8:
      0 exact, 0 near
      Try 3 of 8:
      0 exact, 0 near
      Try 4 of 8:
      0 exact, 0 near
      Try 5 of 8:
      0 exact, 0 near
      Try 6 of 8:
      0 exact, 0 near
      Try 7 of 8:
      0 exact, 0 near
      Try 8 of 8:
      0 exact, 0 near
      The code was 1234.
  - name: The game ends with its input
    stdin: "6543\n1111\n"
    stdout: |
      Type a code for a friend to crack, or just press Enter for a random one.
      Try 1 of 8:
      0 exact, 0 near
      Try 2 of 8:
      The code was 6543.
