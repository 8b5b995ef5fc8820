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
    for (dy, line) in pattern.lines().enumerate() {
        for (dx, symbol) in line.chars().enumerate() {
            if symbol == '#' {
                grid.set(left + dx, top + dy, true);
            }
        }
    }
}

fn animate(mut grid: Grid, frames: usize, pause: Duration) {
    for generation in 0..frames {
        print!("{CLEAR}generation {generation}\n{}", grid.render());
        let next = grid.step();
        if next == grid {
            break;
        }
        grid = next;
    }
    sleep(pause);
}

fn main() {
    let mut grid = Grid::new(42, 18);
    stamp(&mut grid, GLIDER_GUN, 1, 0);
    stamp(&mut grid, EATER, 28, 13);
    animate(grid, 300, Duration::from_millis(70));
}
