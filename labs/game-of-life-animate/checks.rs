use crate::*;
use lab_checks::*;
use std::time::{Duration, Instant};

fn grid(rows: &[&str]) -> Grid {
    let mut grid = Grid::new(rows[0].len(), rows.len());
    for (y, row) in rows.iter().enumerate() {
        for (x, cell) in row.bytes().enumerate() {
            if cell == b'#' {
                grid.set(x, y, true);
            }
        }
    }
    grid
}

/// What `animate` prints, with the escape sequence made readable.
fn shown(grid: Grid, frames: usize) -> String {
    printed(|| animate(grid, frames, Duration::ZERO)).replace("\x1b[2J\x1b[H", "<CLEAR>")
}

pub fn checks() {
    check("stamp draws a pattern at its place", || {
        given! { let mut world = Grid::new(5, 4); stamp(&mut world, ".#\n\n#.#", 2, 1); }
        expect!(world.render(), ".....\n...#.\n.....\n..#.#\n");
    });
    check("Only a # changes a cell", || {
        given! { let mut world = grid(&["#.#..."]); stamp(&mut world, ".o ·#", 0, 0); }
        expect!(world.render(), "#.#.#.\n");
    });
    check("A pattern wraps at the edges", || {
        given! { let mut world = Grid::new(4, 3); stamp(&mut world, "##\n##", 3, 2); }
        expect!(world.render(), "#..#\n....\n#..#\n");
    });
    check("animate shows as many frames as it is asked for", || {
        given! { let blinker = grid(&["....", "###.", "....", "...."]); }
        let (flat, upright) = ("....\n###.\n....\n....\n", ".#..\n.#..\n.#..\n....\n");
        let frames = format!(
            "<CLEAR>generation 0\n{flat}<CLEAR>generation 1\n{upright}<CLEAR>generation 2\n{flat}"
        );
        expect!(
            shown(blinker.clone(), 3),
            frames,
            "what animate(blinker, 3, …) prints"
        );
        expect!(shown(blinker, 0), "", "what animate(blinker, 0, …) prints");
    });
    check("It stops when nothing moves", || {
        given! { let lonely = grid(&["...", ".#.", "..."]); }
        let frames = "<CLEAR>generation 0\n...\n.#.\n...\n<CLEAR>generation 1\n...\n...\n...\n";
        expect!(
            shown(lonely, 4),
            frames,
            "what animate(lonely, 4, …) prints"
        );
        given! { let block = grid(&["##..", "##..", "....", "...."]); }
        let frames = "<CLEAR>generation 0\n##..\n##..\n....\n....\n";
        expect!(shown(block, 3), frames, "what animate(block, 3, …) prints");
    });
    check("It pauses between frames", || {
        given! { let line = grid(&["...", "###", "..."]); let pause = Duration::from_millis(500); }
        let start = Instant::now();
        printed(|| animate(line, 3, pause));
        expect!(
            start.elapsed() >= 2 * pause,
            true,
            "animate(line, 3, pause) takes at least two pauses"
        );
    });
}
