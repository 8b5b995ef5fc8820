title: Say which line is wrong, and why
level: medium
minutes: 12
task: |
  A height map has one row of numbers on each line, with white space between them.
  `read_map(input: impl BufRead) -> Result<Vec<Vec<u8>>, MapError>` reads one, but it panics at bad input.

  Make `MapError` implement `std::error::Error`, and make `read_map` return the first problem that it
  meets. Lines are counted from 1.

  | Variant | When | Message | `source()` |
  | --- | --- | --- | --- |
  | `Io` | Reading fails | `cannot read the map` | The `io::Error` |
  | `BadHeight` | A word is not a `u8` | `line 3 has a bad height` | The `ParseIntError` |
  | `Ragged` | A row's length differs from the first row's | `line 3 has 2 heights, not 4` | None |
  | `Empty` | There are no lines | `the map is empty` | None |

  The numbers in the messages come from the variant's fields, which must stay as they are. If one line
  has both a bad height and the wrong length, report the bad height. A blank line is a row of length 0.
hints:
  - Add `thiserror::Error` to the derive, and an `#[error("…")]` to each variant. A message can name
    fields, as in `{line}`.
  - '`#[from]` suits `Io`, so that `line?` just works. `BadHeight` also needs the line number, so build it
    with `map_err`. Its field is called `source`, which is enough to make it the cause.'
  - 'Loop over `(1..).zip(input.lines())`. Collect a row into a `Result<Vec<u8>, _>`, and then write
    `.map_err(|source| MapError::BadHeight { line, source })?`.'
explanation: |
  Each variant has what a caller would need in order to react, as fields and not as text. An editor could
  jump to `line` without taking a message apart.

  The messages leave out their causes, because `source` supplies those, and whoever prints the chain would
  otherwise show them twice. `#[error(transparent)]` would be wrong for `Io`: it would show the
  `io::Error`'s message in place of this one.
