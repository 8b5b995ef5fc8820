title: Show what was really typed
level: easy
minutes: 4
task: |
  `complaint(typed: &str, allowed: [u32; 3]) -> String` builds a line for a programmer's log when
  some input is rejected. For the text `20` followed by a tab, it should be:

  ```text
  rejected {input: "20\t", allowed: [10, 20, 50]}
  ```

  The input is in quotation marks, with any tab, newline, backslash or quotation mark in it written
  as an escape. The braces are part of the line.

  The function does not compile. Fix its format string. You may meet a second error after the
  first.
hints:
  - >-
    A brace that should be printed has to be doubled. An array has no `Display` form.
  - >-
    You need not add quotation marks or escapes yourself. Text has a `Debug` form that does both.
explanation: |
  `{{` and `}}` are literal braces, so the string ends in three: one to close the placeholder and
  two to print. `:?` selects `Debug`, the only form that an array has. On the text it adds the
  quotation marks and makes invisible characters visible, which hand-written quotation marks around
  a `{}` would not.
