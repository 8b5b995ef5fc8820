title: Three demands that are too strong
level: hard
minutes: 12
task: |
  This search over memos asks too much of its callers in three places. Fix the signatures; no body
  needs to change.

  - `containing(word)` must accept a word borrowed from a local `String`, and return a boxed
    `Matcher` that borrows it.
  - `search(memos, matcher)` must accept such a matcher, and its results must stay usable after the
    matcher and its word are dropped.
  - `matches_number(matcher, number)` does not compile. It makes the text itself, and tests that. Keep
    it generic over any `M` that implements `Test<&str>` for text of any lifetime.
hints:
  - "`Box<dyn Matcher>` means `Box<dyn Matcher + 'static>`. Say instead that the object may borrow for as long as `word` does."
  - The results of `search` point only into the memos, so the matcher should not share their lifetime.
  - "No lifetime that a caller could choose is short enough for a local variable. Remove `'a` from the parameters of `matches_number`, and use `for<'a>` in its bound."
explanation: |
  `+ '_` lets the boxed object borrow from the only input, by the second elision rule. In `search`,
  the matcher is only consulted, so it gets a lifetime of its own. It needs no `+ '_`, because
  `&'m dyn Matcher` already means `&'m (dyn Matcher + 'm)`. `matches_number` lends the test a local
  variable, and no caller can name the lifetime of that borrow. `for<'a>` asks for a test that
  accepts every lifetime, including that one.
