title: Make a bad maze impossible
level: medium
minutes: 14
task: |
  Anybody can write a `Maze` with its exit outside the walls. In `src/maze.rs`, make a builder the only
  way to get one. `src/main.rs` is locked, and shows it in use.

  - `Maze::builder(width: u32, height: u32)` starts it.
  - Its options `start(x, y)` and `exit(x, y)` take `u32`s, take and return the builder by value, and can come
    in any order. If one is given twice, the later counts. The start is `(0, 0)` by default, and the exit
    is the opposite corner, `(width - 1, height - 1)`.
  - `build()` gives a `Result<Maze, MazeError>`, with the first of these errors that applies:
    1. `TooSmall`, if the width or the height is less than 2;
    2. `Outside`, if the start or the exit has an `x` that is not below the width, or a `y` that is not below the height;
    3. `NoJourney`, if the start and the exit are the same.
  - The getters `size()`, `start()` and `exit()` borrow the maze, and each gives a `(u32, u32)`. The size is
    width and then height.
  - The maze keeps its three fields, but code outside the module cannot reach them.

  No arguments may cause a panic.
hints:
  - Let the options only record what was asked for, and do all the checking in `build`. Then their order
    cannot matter.
  - '`width - 1` overflows for a width of 0. Keep the exit as an `Option` in the builder, and work out the
    default after you have checked the size.'
  - 'A closure saves repeating the test: `let inside = |(x, y): (u32, u32)| x < width && y < height;`.'
explanation: |
  Privacy is what turns the checks into a guarantee. With a public field, a caller could build a valid
  maze and then move its exit, and every function that takes a `Maze` would have to check again.

  The builder also leaves room to grow. A later version can add `.seed(…)` with a default, and no
  existing call has to change. A fifth parameter of a `new` function would break them all.
locked: [src/main.rs]
rejects:
  - { name: The size is private, code: 'let maze = crate::maze::Maze::builder(3, 3).build().unwrap(); let _ = maze.size;', errors: [E0616] }
  - { name: The start is private, code: 'let maze = crate::maze::Maze::builder(3, 3).build().unwrap(); let _ = maze.start;', errors: [E0616] }
  - { name: The exit is private, code: 'let maze = crate::maze::Maze::builder(3, 3).build().unwrap(); let _ = maze.exit;', errors: [E0616] }
