title: Store a colour as text
level: medium
minutes: 14
task: |
  A theme file writes a colour as `"#ff8000"`, but the derives on `Colour` expect an object with three
  numbers. Keep the three fields, and change how a `Colour` is read and written, wherever it appears.

  - It is read from a string of `#` and exactly six hexadecimal digits, in either case: two each for red,
    green and blue.
  - It is written in the same form, in lower case.
  - Any other string is an error whose message contains `is not a colour`. No input may cause a panic.

  `u8::from_str_radix(text, 16)` parses hexadecimal, but it also accepts a leading `+`, which is not a digit.
hints:
  - 'Put `#[serde(try_from = "String", into = "String")]` on `Colour`, and implement `TryFrom<String>` for
    `Colour` and `From<Colour>` for `String`.'
  - Slicing a string in the middle of a character panics. Check that every byte `is_ascii_hexdigit` before
    you slice. That also rules out `+`.
  - 'The format `{:02x}` writes a byte as two hexadecimal digits in lower case.'
explanation: |
  Serde now treats a `Colour` as a `String` with a conversion on each side, and `Theme` did not have to
  change. The rest of the program sees three numbers that are known to be valid.

  The text comes from outside, so the order of the checks matters. `"#aéaaa"` has six bytes after the `#`, and
  slicing it at byte 2 would cut the `é` in half. Testing the bytes first makes the slices safe.
