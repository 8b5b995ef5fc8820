title: The next generation
level: medium
minutes: 12
task: |
  Add the rules to `Grid`, in `src/main.rs`. You may assume that a grid is at least 3 by 3.

  - `neighbours(&self, x: usize, y: usize) -> usize` counts the live cells among the eight that touch
    this one, diagonals included. A cell is not its own neighbour. The edges wrap, so the left column
    touches the right one, and the top row touches the bottom one.
  - `step(&self) -> Grid` returns the next generation, of the same size. A live cell stays alive with 2 or
    3 live neighbours. A dead cell comes alive with exactly 3. Every other cell is dead.
hints:
  - '`x - 1` panics when `x` is 0. `get` already wraps, so `x + self.width - 1` is the column to the left.'
  - Nest two loops, over `[self.height - 1, 0, 1]` and `[self.width - 1, 0, 1]`, and add those to `y` and
    `x`. Skip the pair in which both are 0.
  - In `step`, make a new grid. For each cell, read only from `self` and write only to the new grid.
explanation: |
  `step` takes `&self`, so it could not change the old generation even by accident. Every cell is judged
  by the same picture, whatever the order of the loops. The three rules come down to one condition: three
  neighbours always give a live cell, and two leave the cell as it was.
