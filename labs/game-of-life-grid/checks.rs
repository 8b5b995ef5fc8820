use crate::*;
use lab_checks::*;

pub fn checks() {
    check("A new grid is all dead", || {
        given! { let grid = Grid::new(4, 3); }
        expect!((grid.width, grid.height), (4, 3));
        expect!(grid.cells, vec![false; 12]);
    });
    check("Cells are stored row after row", || {
        given! { let grid = Grid::new(4, 3); }
        expect!(grid.index(0, 0), 0);
        expect!(grid.index(3, 0), 3);
        expect!(grid.index(0, 1), 4);
        expect!(grid.index(3, 2), 11);
    });
    check("Columns and rows wrap, each by itself", || {
        given! { let grid = Grid::new(4, 3); }
        expect!(grid.index(4, 0), 0);
        expect!(grid.index(9, 1), 5);
        expect!(grid.index(2, 3), 2);
        expect!(grid.index(5, 7), 5);
    });
    check("row lends one whole row", || {
        given! { let mut grid = Grid::new(3, 2); grid.set(0, 0, true); grid.set(2, 1, true); }
        expect!(grid.row(0), [true, false, false]);
        expect!(grid.row(1), [false, false, true]);
        expect!(grid.row(2), [true, false, false]);
        expect!(grid.row(5), [false, false, true]);
    });
    check("render draws a line for each row", || {
        given! { let mut grid = Grid::new(3, 2); grid.set(0, 0, true); grid.set(2, 1, true); }
        expect!(grid.render(), "#..\n..#\n");
        expect!(Grid::new(1, 3).render(), ".\n.\n.\n");
    });
}
