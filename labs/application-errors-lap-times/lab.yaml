title: Fail so that people and scripts understand
level: medium
minutes: 15
task: |
  The tool `laps FILE` prints the best lap time in a file that has a whole number of seconds on each
  line. It works, but its errors say too little.

  Give the errors of `best_lap(path: &str) -> anyhow::Result<u32>` context, keeping each original
  error as the cause. With `{:#}` they read like this, where lines count from 1:

  | When | Chain |
  | --- | --- |
  | The file cannot be read | `cannot read monza.txt: ` and the `io::Error` |
  | A line is not a `u32`; the first such line | `line 2 of monza.txt: ` and the `ParseIntError` |
  | The file has no lines | `monza.txt has no laps` |

  Then finish `report(error: &anyhow::Error) -> (String, u8)`, which gives the line to print and the exit
  code. The line is `laps: ` and then the whole chain, on one line. The code depends on the type of
  the original error, however much context has been added, and never on the words of a message:

  | Original error | Code |
  | --- | --- |
  | `Usage` | 2 |
  | An `io::Error` of the kind `NotFound` | 3 |
  | Anything else, including other kinds of `io::Error` | 1 |
hints:
  - '`with_context(|| format!(…))` works on a `Result` and on an `Option`, once `anyhow::Context` is in scope.'
  - '`{error}` gives only the outermost message. `{error:#}` gives the chain.'
  - '`error.is::<Usage>()` and `error.downcast_ref::<io::Error>()` both look through context. Compare
    the `kind()` of the second with `io::ErrorKind::NotFound`.'
explanation: |
  `best_lap` says what it was doing, and decides nothing about printing or exiting. `report` makes those
  decisions in one place, and returns them as values, which is why it can be tested.

  The two halves depend on each other. Had `best_lap` formatted the `io::Error` into a new message, the
  text would look the same, but `downcast_ref` would find nothing, and a script could no longer tell a
  missing file from a damaged one.
