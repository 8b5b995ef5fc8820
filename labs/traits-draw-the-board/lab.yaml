title: Draw the board
level: medium
minutes: 9
task: |
  A board is a `Vec<Vec<bool>>`: a list of rows, in which `true` is a wall. The starter tries to
  implement `Display` for that type, and the orphan rule refuses it. Do it in two steps that are allowed.

  - Define a trait `Symbol` with one required method, `symbol(&self) -> char`. Implement it for `bool`:
    `#` for `true`, and `.` for `false`.
  - Define a newtype `Board`, a tuple struct that wraps a `Vec<Vec<bool>>`, and implement `Display` for
    it. Each row is shown as the symbols of its cells, followed by a newline. Rows may differ in length.
    An empty row is just its newline, and a board with no rows shows nothing.

  `main` cannot print the bare vector, so wrap `rows` in a `Board` there too.
hints:
  - An `impl` is allowed when the trait or the type is yours. In the first step the trait is, and in the
    second the type is.
  - 'The newtype is `struct Board(Vec<Vec<bool>>);`. Inside its `fmt`, the rows are `&self.0`.'
  - 'In `impl Symbol for bool`, `self` is a `&bool`, so test `*self`. In `fmt`, write each cell with
    `write!(f, "{}", cell.symbol())?`, end each row with `writeln!(f)?`, and finish with `Ok(())`.'
explanation: |
  These are the two ways to add behaviour to a type from another crate. Your own trait can be
  implemented for it directly, as `Symbol` is for `bool`. A standard trait cannot, so `Board` wraps the
  vector in a type that is yours. No other crate can name either of them without depending on yours,
  so no other crate can have written the same `impl`.
