mod grid;

use grid::Grid;

fn main() {
    let mut grid = Grid::new(5, 2);
    for row in grid.rows() {
        grid.write(row, ".");
    }
    let words = ["crate", "borrow", "impl"];
    for (row, word) in grid.fitting(&words).enumerate() {
        grid.write(row, word);
    }
    println!("{:?}", grid.lines);
}
