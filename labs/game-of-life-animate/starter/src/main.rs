mod grid;

use grid::Grid;
use std::thread::sleep;
use std::time::Duration;

/// Wipes the console, and goes to its top left corner.
const CLEAR: &str = "\x1b[2J\x1b[H";

/// Found by Bill Gosper in 1970.
const GLIDER_GUN: &str = "\
........................#
......................#.#
............##......##............##
...........#...#....##............##
##........#.....#...##
##........#...#.##....#.#
..........#.....#.......#
...........#...#
............##";

/// Swallows a glider, and is left as it was.
const EATER: &str = "##\n#.#\n..#\n..##";

fn stamp(grid: &mut Grid, pattern: &str, left: usize, top: usize) {
    todo!("draw {pattern} on {grid:?} at {left}, {top}")
}

fn animate(grid: Grid, frames: usize, pause: Duration) {
    print!("{CLEAR}{}", grid.step().render());
    sleep(pause);
    todo!("show up to {frames} generations")
}

fn main() {
    let mut grid = Grid::new(42, 18);
    stamp(&mut grid, GLIDER_GUN, 1, 0);
    stamp(&mut grid, EATER, 28, 13);
    animate(grid, 300, Duration::from_millis(70));
}
