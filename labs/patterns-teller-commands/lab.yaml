title: Understand the teller
level: medium
minutes: 12
task: |
  A teller types commands, which reach you already split into words. Finish
  `parse(words: &[&str]) -> Option<Command>`.

  | Words | Result |
  | --- | --- |
  | `balance` or `bal`, alone | `Balance` |
  | `deposit`, an amount | `Deposit` with the amount |
  | `pay`, a name, an amount | `Pay`, with no memo |
  | `pay`, a name, an amount, `for`, one or more words | `Pay`, with those words joined by spaces as the memo |

  An amount is a whole number from 1 to 10,000. Anything else gives `None`, including a command with
  words missing or left over.

  `number` is written for you, and gives `None` for a word that is not a whole number. On a slice of
  words, `join(" ")` makes one `String` with spaces between them.
hints:
  - >-
    Match on `words` with slice patterns. Text literals are patterns too, as in `["deposit", word]`,
    and `|` works inside the square brackets.
  - >-
    A helper that turns a word into a valid amount saves repetition. `Some(pence @ 1..=10_000)`
    tests the range and binds the number.
  - >-
    `rest @ ..` also matches no words at all, so the memo needs a guard. The names that you bind are
    `&&str`; `.to_string()` works on those, and so does passing one to `number`.
explanation: |
  Each arm is a picture of one line of the table, and a pattern without `..` fixes the length, so
  extra words fall through to `None`. The two forms of `pay` share one arm and differ in a second,
  smaller match. A variant with numbered fields is also a function, so `map(Command::Deposit)` is
  short for `map(|pence| Command::Deposit(pence))`.
