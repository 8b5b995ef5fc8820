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

fn stamp(grid: &mut Grid, pattern: &str, left: usize, top: usize) {
    todo!("draw {pattern} on {grid:?} at {left}, {top}")
}

fn animate(grid: Grid, frames: usize, pause: Duration) {
    print!("{CLEAR}{}", grid.step().render());
    sleep(pause);
    todo!("show up to {frames} generations")
}

fn main() {
    let mut grid = Grid::new(42, 17);
    stamp(&mut grid, GLIDER_GUN, 1, 1);
    animate(grid, 300, Duration::from_millis(70));
}
