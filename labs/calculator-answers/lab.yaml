title: Answer, or point at the mistake
level: medium
minutes: 15
task: |
  Finish two functions in `src/main.rs`, then press Run and use your calculator. `Variables` is another name for
  `HashMap<String, f64>`, and `Expr` is in `src/expr.rs`.

  `evaluate(expr: &Expr, variables: &mut Variables) -> Result<f64, Error>` works out a tree.

  - A `Name` has the value that is stored for it. If there is none, the error is `Problem::UnknownName` at the name.
  - Dividing by zero is `Problem::DivisionByZero` at the `/`.
  - A `Binary` evaluates its left side, then its right side, then itself, and stops at the first error.
  - An `Assign` stores its value under the name, replacing any other, and has that value itself. If working out the
    value fails, nothing is stored.

  `answer(line: &str, variables: &mut Variables) -> String` parses and evaluates a line. For a result, it gives `= `
  and the number as `{}` prints it, such as `= 3.5`. For an error of any stage it gives two lines, with no newline at
  the end: the input, and then `^` under the error's offset, a space, and `problem.message()`.

  ```text
  1 / (2 - 2)
    ^ division by zero
  ```
hints:
  - '`match expr` with an arm for each variant. `left` is a `&Box<Expr>` there, and can be passed to `evaluate` as it is.'
  - '`variables.get(name).copied().ok_or(Problem::UnknownName.at(*at))` looks a name up. Dividing a float by zero does not
    panic, so test `right == 0.0` yourself.'
  - '`parse(line).and_then(|expr| evaluate(&expr, variables))` runs all the stages. `" ".repeat(error.at)` is the space before
    the `^`.'
explanation: |
  `evaluate` has the shape of the type: one arm for each variant, and a recursive call for each box. It only borrows
  the tree, so the same tree could be evaluated again with other variables. Each `?` abandons the whole calculation,
  which is why a failed assignment never reaches `insert`.

  All three stages return the same `Error`, so one piece of code can display any of them.
locked: [src/error.rs, src/expr.rs, src/parser.rs, src/token.rs]
runs:
  - name: A session remembers its variables, and survives a mistake
    stdin: "r = 2.5\n3 * r *\nr * r\n"
    stdout: |
      Type a sum, such as 2 * (3 + 4), or set a variable, such as r = 2.5
      = 2.5
      3 * r *
             ^ expected a number, a name or (
      = 6.25
