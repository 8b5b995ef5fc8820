title: Find the lines
level: medium
minutes: 15
task: |
  Finish three functions in `src/lib.rs`.

  - `compile(pattern: &str, ignore_case: bool) -> anyhow::Result<Regex>` makes the regular expression. For
    an invalid pattern such as `(fog`, the error's message is `bad pattern (fog`, and the error from `regex`
    is kept as its cause.
  - `search(regex: &Regex, text: &str, invert: bool) -> Vec<Hit>` gives each line that has a match, once, in
    order. With `invert`, it gives the lines that have none. Lines are numbered from 1, and a `Hit` does not
    include the line ending, whether that is `\n` or `\r\n`.
  - `mark(regex: &Regex, line: &str) -> String` puts square brackets around every match in the line, so that
    `o+` turns `too foggy` into `t[oo] f[o]ggy`. An empty match, which `o*` finds between any two other letters,
    gets no brackets.
hints:
  - '`RegexBuilder::new(pattern).case_insensitive(ignore_case).build()` gives a `Result`. Import `RegexBuilder`,
    and `anyhow::Context` so that you can call `with_context` on it.'
  - '`text.lines().enumerate()` removes both kinds of line ending, and counts from 0. A line is wanted when
    `regex.is_match(line) != invert`.'
  - In `mark`, remember how far you have copied. For each match that is not empty, push
    `&line[copied..found.start()]`, then the match in brackets, and set `copied` to `found.end()`. Push the rest
    after the loop.
explanation: |
  `search` and `mark` borrow a `Regex` that was compiled once. Neither knows about files or flags, so each can
  be tested with a string literal. Matching line by line also makes `^` and `$` mean the start and end of a line.

  `start` and `end` are byte offsets, which is what slicing a string needs, and a `Regex` never puts one in the
  middle of a character. Replacing the matched text with `line.replace(…)` would also mark places where the
  same letters appear but the pattern does not match.
locked: [src/main.rs]
