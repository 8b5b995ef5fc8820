title: Two names for one note
level: easy
minutes: 8
task: |
  On a piano, C sharp and D flat are the same key. A `Note` has a `letter`, a `shift` (1 for sharp, −1
  for flat, 0 for neither) and an `octave`. Its method `key`, which is written for you, gives the
  number of the piano key that plays it. Implement two traits for `Note`.

  - `PartialEq`: two notes are equal when they are played by the same key, however they are written.
  - `Display`: the letter, then `#` for a sharp or `b` for a flat or nothing for neither, and then the
    octave. For example, `C#4`, `Db4` and `A0`.
hints:
  - '`#[derive(PartialEq)]` would compare the letters, and C is not D. Write
    `impl PartialEq for Note` yourself, with the method `fn eq(&self, other: &Self) -> bool`.'
  - '`eq` can call `key` on both notes. For `Display`, the method is
    `fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result`, after `use std::fmt;`.'
  - 'Use a `match` on `self.shift` to choose `"#"`, `"b"` or `""`, and end with
    `write!(f, "{}{sign}{}", self.letter, self.octave)`.'
explanation: |
  A derived `eq` compares how a note is written, and this task is about how it sounds. Comparing
  `key()` also gets the awkward cases right, such as B sharp, which is the C of the next octave. You
  wrote one method of each trait, and gained more: `!=` and `contains` from `PartialEq`, and
  `to_string` from `Display`.
