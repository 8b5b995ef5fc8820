#[derive(Debug, Clone, PartialEq)]
pub struct Grid {
    width: usize,
    height: usize,
    /// Row after row, from the top. `true` is alive.
    cells: Vec<bool>,
}

impl Grid {
    /// A grid of dead cells. Both sizes are at least 1.
    pub fn new(width: usize, height: usize) -> Grid {
        todo!("make {width} by {height} dead cells")
    }

    /// Where a cell is in `cells`. Past an edge, the grid starts again.
    fn index(&self, x: usize, y: usize) -> usize {
        todo!("find column {x} of row {y}")
    }

    pub fn get(&self, x: usize, y: usize) -> bool {
        self.cells[self.index(x, y)]
    }

    pub fn set(&mut self, x: usize, y: usize, alive: bool) {
        let index = self.index(x, y);
        self.cells[index] = alive;
    }

    pub fn row(&self, y: usize) -> &[bool] {
        todo!("lend row {y}")
    }

    pub fn render(&self) -> String {
        todo!("draw each row on a line")
    }
}

fn main() {
    let mut grid = Grid::new(8, 5);
    for (x, y) in [(1, 0), (2, 1), (0, 2), (1, 2), (2, 2)] {
        grid.set(x, y, true);
    }
    print!("{}", grid.render());
}
