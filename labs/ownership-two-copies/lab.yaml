title: One memo, two records
level: easy
minutes: 3
task: |
  `records` should turn one memo into two. The first is for the sender, and adds a space and `(sent)`.
  The second is for the receiver, and adds a space and `(received)`. For `rent` that is `rent (sent)`
  and `rent (received)`.

  It does not compile. Run it, read the error, and fix the function without changing its signature.
hints:
  - Which variable owns the text after the first `let`? What is left for the second?
  - Two records that end differently need two strings, so one of them has to be a clone. The clone
    must be made while `memo` still owns its text.
explanation: |
  `memo.clone()` gives the sender's record its own heap bytes and leaves `memo` usable. The second
  `let` can then move `memo`, since nothing needs it afterwards. Cloning twice would also pass, but
  would copy text that is about to be dropped anyway.
