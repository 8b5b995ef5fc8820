title: Make a bad sort code impossible
level: easy
minutes: 8
task: |
  A sort code identifies a bank branch by six digits. In `src/sort_code.rs`, `SortCode` is only an
  alias, so any string passes for one. Make it a newtype.

  - `sort_code::parse(text: &str) -> Option<SortCode>` accepts exactly six ASCII digits, and nothing
    else.
  - `SortCode` implements `Display`, in pairs: `040075` is shown as `04-00-75`.
  - Outside its module, a `String` is not a `SortCode`, and `SortCode(…)` cannot be called.
hints:
  - '`pub struct SortCode(String);` makes the type public and leaves its field private.'
  - Check `text.len()` and `text.bytes().all(|byte| byte.is_ascii_digit())`. Parsing it as a number
    would let `+12345` through.
explanation: |
  `parse` is the only way in, so `fmt` can slice at fixed positions with no fear of a short string
  or of cutting a character in half. That is what a validated newtype gains you: the text is checked
  once, when the value is made, and never again.
rejects:
  - name: A String is not a SortCode
    code: 'let code: sort_code::SortCode = String::from("oops");'
    errors: [E0308]
  - name: The check cannot be skipped
    code: 'let code = sort_code::SortCode(Default::default());'
    errors: [E0603, E0423]
