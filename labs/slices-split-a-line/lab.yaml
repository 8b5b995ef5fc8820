title: Take a line apart
level: medium
minutes: 12
task: |
  A payment arrives as a line such as `Ada Byron → émile zola`. Write two functions.

  `cut(line: &str, mark: char) -> (&str, &str)` returns the text before the first `mark` and the
  text after it, each trimmed of whitespace at both ends. If there is no `mark`, it returns the
  whole line, trimmed, and an empty slice. The mark may be any character.

  `initials(name: &str) -> String` returns the first character of each word, followed by a dot, with
  its case unchanged. Words are separated by any amount of whitespace. So `émile zola` gives
  `é.z.`, and a name with no words gives an empty string.
hints:
  - >-
    In `cut`, loop over `line.char_indices()` and return as soon as you meet the mark. The second
    part starts where the mark ends, which is not always one byte later.
  - >-
    `mark.len_utf8()` is the mark's size in bytes. The literal `""` is a `&str` like any other.
  - >-
    In `initials`, loop over `name.split_whitespace()`. To get only the first character of a word,
    loop over `word.chars()` and `break` after one iteration.
explanation: |
  `cut` returns two views of its input and copies nothing, while `initials` makes new text and so
  returns a `String`. The solution's `.take(1)` ends the inner loop after one iteration, as a
  `break` would. Once you have met `Option`, `line.split_once(mark)` will do the search in `cut` for
  you.
