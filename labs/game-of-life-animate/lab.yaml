title: Fire the glider gun
level: medium
minutes: 15
task: |
  The grid is finished, in `src/grid.rs`. Write the two functions that put on a show, then press Run to
  watch a glider gun.

  `stamp(grid: &mut Grid, pattern: &str, left: usize, top: usize)` draws a pattern with its top left
  corner at that column and row. Each line of the pattern is a row, and each character a column. A `#`
  makes its cell alive. Any other character leaves its cell as it was. The pattern wraps at the edges.

  `animate(grid: Grid, frames: usize, pause: Duration)` shows up to `frames` generations, starting with
  `grid` itself, which is generation 0.

  - A frame is `CLEAR`, then a line such as `generation 0`, then the rendered grid. Print nothing else.
  - Sleep for `pause` after each frame. (You may leave that out after the last.)
  - Stop early if nothing moves any more: never print a generation that equals the one just before it.
hints:
  - '`pattern.lines()` gives the rows, and `line.chars()` the characters. Add `.enumerate()` to either to get
    pairs of a position and an item: `for (dy, line) in pattern.lines().enumerate()`.'
  - '`render` already ends in a newline, so use `print!` and not `println!`. `Grid` derives `PartialEq`, so
    `==` compares two generations.'
  - Declare the parameter as `mut grid`. For each `generation in 0..frames`, print, sleep, and compute
    `let next = grid.step();`. Break if `next == grid`, and otherwise assign it to `grid`.
explanation: |
  `grid = next` moves the new generation into the variable and drops the old one. No cells are copied, and
  at most two grids exist at a time, however long the show runs. Each frame goes out in one `print!`, with the
  text already built, so the screen is not left blank while the program draws.

  The gun makes a glider every 30 generations, and the eater swallows each one. Take the eater away. This world
  wraps, so the gliders come back: watch what they do to the gun.
locked: [src/grid.rs]
