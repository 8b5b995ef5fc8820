use crate::*;
use lab_checks::*;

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

pub fn checks() {
    check(
        "All eight neighbours count, and the cell itself does not",
        || {
            expect!(grid(&["###", "###", "###"]).neighbours(1, 1), 8);
            expect!(grid(&["...", ".#.", "..."]).neighbours(1, 1), 0);
            expect!(grid(&["#..#", "...#", ".#.#", "####"]).neighbours(1, 1), 2);
        },
    );
    check("The edges wrap", || {
        given! { let corners = grid(&["#...#", ".....", ".....", "#...#"]); }
        expect!(corners.neighbours(0, 0), 3);
        expect!(corners.neighbours(4, 3), 3);
        expect!(corners.neighbours(0, 1), 2);
        expect!(corners.neighbours(2, 0), 0);
    });
    check("The rules hold for every number of neighbours", || {
        let around = [
            (0, 0),
            (1, 0),
            (2, 0),
            (0, 1),
            (2, 1),
            (0, 2),
            (1, 2),
            (2, 2),
        ];
        for (alive, kind) in [(true, "live"), (false, "dead")] {
            let mut grid = Grid::new(3, 3);
            grid.set(1, 1, alive);
            for count in 0..=8 {
                let lives = count == 3 || (alive && count == 2);
                expect!(
                    grid.step().get(1, 1),
                    lives,
                    "whether a {kind} cell with {count} live neighbours is alive after step()"
                );
                if let Some(&(x, y)) = around.get(count) {
                    grid.set(x, y, true);
                }
            }
        }
    });
    check("Every cell changes at the same moment", || {
        given! { let blinker = grid(&[".....", ".....", ".###.", ".....", "....."]); }
        expect!(
            blinker.step().render(),
            ".....\n..#..\n..#..\n..#..\n.....\n"
        );
    });
    check("A pattern carries on across the edges", || {
        given! { let blinker = grid(&["##...#", "......", "......", "......"]); }
        expect!(blinker.step().render(), "#.....\n#.....\n......\n#.....\n");
        given! { let block = grid(&["#...#", ".....", ".....", "#...#"]); }
        expect!(block.step().render(), block.render());
    });
}
