title: Read the command line
level: medium
minutes: 12
task: |
  In `src/lib.rs`, finish `Options::parse(args: &[String]) -> anyhow::Result<Options>`. The arguments
  do not include the program's name.

  - An argument that starts with `-` is a flag. `-i` sets `ignore_case` and `-v` sets `invert`. Flags may
    come anywhere among the other arguments, and may be repeated.
  - The first `--` ends the flags. It is not kept, and nothing after it is a flag, not even another `--`.
  - Any other flag, such as `-x`, `-iv` or a lone `-`, is an error with the message `unknown flag -x`,
    which names the first such flag.
  - Of the arguments that are not flags, the first is the `pattern`, and the rest are the `paths`, in order.
  - If the flags are all known but there is no pattern or no path, the error is
    `usage: sift [-i] [-v] PATTERN FILE...`.
hints:
  - Go through the arguments once. Keep three `bool`s, one of which says whether you have passed `--`, and a
    vector of the words that are not flags.
  - A `String` cannot be matched against literals, but `match arg.as_str()` can. `bail!` takes the same
    arguments as `format!`, and returns the error.
  - After the loop, fail if there are fewer than two words. Otherwise `words.remove(0)` is the pattern, and
    what is left in the vector is the paths.
explanation: |
  `parse` takes a slice and does not call `std::env::args` itself. So a test can hand it any command line,
  which is exactly what the checks do. After it has run, the rest of the program deals with an `Options`,
  and never has to ask again whether there is a pattern.

  Without `--` there would be no way to search for `-v`, or in a file whose name starts with a hyphen.
locked: [src/main.rs]
