title: Keep the string alive
level: medium
minutes: 6
task: |
  `src/sys.rs` stands in for a C library. Its `count_digits` takes a pointer to a C string. The safe
  wrapper, `digits_in(text: &str) -> Option<usize>`, passes it a pointer to freed memory.

  Fix the wrapper. It returns the count, or `None` if `text` contains a zero byte, which a C string
  cannot hold. The checks run in checked mode.
hints:
  - '`pointer` has no lifetime. Who owns the `CString`, and on which line is it dropped?'
  - Bind the `CString` to a variable, and call `as_ptr` on that. `.ok()?` deals with the zero byte.
explanation: |
  The `CString` was a temporary, dropped at the end of its `let` statement, and a raw pointer does
  not keep anything alive. With a name, it lives until the function returns. Passing `text.as_ptr()`
  directly is not a fix: a `&str` has no terminator, so C would read on past its end.
checked: true
locked: [src/sys.rs]
