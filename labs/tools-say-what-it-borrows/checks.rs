use crate::grid::Grid;
use crate::*;
use lab_checks::*;

pub fn checks() {
    check("The row numbers outlive the grid", || {
        given! {
            let grid = Grid::new(4, 3);
            let rows = grid.rows();
            drop(grid);
        }
        expect!(rows.collect::<Vec<_>>(), [0, 1, 2]);
    });
    check("The fitting words outlive the grid", || {
        given! {
            let grid = Grid::new(4, 3);
            let words = ["loop", "match", "if"];
            let fitting = grid.fitting(&words);
            drop(grid);
        }
        expect!(fitting.collect::<Vec<_>>(), ["loop", "if"]);
    });
}
