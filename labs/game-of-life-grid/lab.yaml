title: A grid in one vector
level: easy
minutes: 10
task: |
  Finish four methods of `Grid`. `x` counts columns from the left and `y` counts rows from the top,
  both from 0. A width or height is always at least 1.

  - `Grid::new(width: usize, height: usize) -> Grid` makes a grid of dead cells.
  - `index(&self, x: usize, y: usize) -> usize` says where a cell is in `cells`, which holds row after
    row. The grid wraps: in a grid 4 wide, the columns 4 and 8 are column 0 again, and rows wrap in the
    same way. `get` and `set` are written for you, and use it.
  - `row(&self, y: usize) -> &[bool]` lends one row. `y` wraps here too.
  - `render(&self) -> String` draws the grid, with `#` for a live cell, `.` for a dead one, and a newline
    after every row.
hints:
  - '`vec![false; n]` makes `n` dead cells. To reach row `y`, skip `y` whole rows of `width` cells.'
  - Wrap each coordinate by itself, with `x % self.width` and `y % self.height`, before you combine them.
  - A row is `&self.cells[start..start + self.width]`, where `start` is `self.index(0, y)`. In `render`,
    loop over the rows and `push` one character for each cell.
explanation: |
  Only `index` knows how the cells are laid out and how the edges join. Every other method goes through
  it, so none can get those wrong. Wrapping the finished index with `% self.cells.len()` is not the
  same: walking off the right edge would then lead to the next row.

  `row` copies nothing. It returns a pointer into the vector and a length, and the grid cannot be changed
  while that slice is in use.
