title: Cut a line into tokens
level: medium
minutes: 15
task: |
  Finish `tokenise(line: &str) -> Result<Vec<(usize, Token)>, Error>`. It gives each token with the byte
  offset at which the token starts.

  | Starts with | Takes | Token |
  | --- | --- | --- |
  | A digit from `0` to `9`, or `.` | All the digits and full stops that follow | `Number`, parsed as an `f64` |
  | An ASCII letter, of either case | All the ASCII letters and digits that follow | `Name` |
  | One of `+ - * / ( ) =` | That character | `Symbol` |
  | A space | That character | None |

  - The last token is always `End`, at the offset `line.len()`.
  - A number that does not parse, such as `1.2.3`, is `Problem::BadNumber` at its start.
  - Any other character, even a tab or an accented letter, is `Problem::BadCharacter` at its own offset.
  - If a line has several faults, report the first.

  `Problem::BadNumber.at(4)` makes an `Error`, and `prefix` is there to take a run of characters.
hints:
  - Keep an offset, `at`. `line[at..].chars().next()` is the first character that you have not handled, or
    `None` at the end.
  - '`match` on that character. For a number, `prefix(&line[at..], |c| c.is_ascii_digit() || c == ''.'')` is its
    text, and the length of that text is how far to move `at`.'
  - '`text.parse().map_err(|_| Problem::BadNumber.at(at))?` gives the number. A minus sign is always a `Symbol`:
    the parser decides what it means.'
explanation: |
  The first character decides the kind of token, and the token then takes as much as it can. That is why `x2` is
  one name, and `2x` is a number and a name. Whether those two may stand side by side is not the tokeniser's concern.

  `at` only ever moves over ASCII characters, so `line[at..]` cannot cut a character in two. For the same reason
  the offset of an error is also its column on the screen.
