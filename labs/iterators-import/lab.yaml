title: All the lines or none
level: medium
minutes: 10
task: |
  A file of opening balances has one account on each line, such as `ada=40`. Finish
  `import(text: &str) -> Result<BTreeMap<String, u64>, usize>`. `parse_line`, which reads one line,
  is written for you.

  - Lines that are empty or hold only white space are skipped.
  - If `parse_line` refuses any other line, return `Err` with the number of the first such line.
    Lines are numbered from 1, and blank ones count.
  - Otherwise return the balances. If a name comes twice, the later line wins.

  `text.lines()` is an iterator over the lines. One chain can do the whole job.
hints:
  - Number the lines before you filter out the blank ones.
  - '`parse_line(line).ok_or(number)` turns the `Option` into a `Result`. What does `collect` do with
    an iterator of those?'
explanation: |
  Each line becomes a `Result<(String, u64), usize>`. The return type tells `collect` to build a
  `Result`, which stops at the first `Err`, and inside that a map, in which a later pair replaces an
  earlier one. `filter_map` would have hidden the bad lines.
