title: Anything into a report
level: easy
minutes: 7
task: |
  A row of a report holds `Field`s. Write conversions so that `Field::from` and `row.push` accept:

  | Source | Becomes |
  | --- | --- |
  | `i64`, `u32` | `Field::Number` of the same value |
  | `&str`, `String` | `Field::Text` |
  | `Option<T>`, for any `T` that converts to a `Field` | what the `T` becomes, or `Field::Blank` for `None` |

  `push` is written already. The conversion from `i64` shows the pattern.
hints:
  - Each source needs its own `impl From<…> for Field`. `i64::from` widens a `u32` safely.
  - 'One generic impl covers every option: `impl<T: Into<Field>> From<Option<T>> for Field`.'
explanation: |
  `push` asks for `Into<Field>`, and each `From` supplies that. The generic impl uses the others,
  and itself, so even an `Option<Option<u32>>` converts. There is no impl for `u64`, because not
  every one fits in an `i64`.
