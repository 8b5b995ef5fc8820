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
        let cells = vec![false; width * height];
        Grid {
            width,
            height,
            cells,
        }
    }

    /// Where a cell is in `cells`. Past an edge, the grid starts again.
    fn index(&self, x: usize, y: usize) -> usize {
        (y % self.height) * self.width + x % self.width
    }

    pub fn get(&self, x: usize, y: usize) -> bool {
        self.cells[self.index(x, y)]
    }

    pub fn set(&mut self, x: usize, y: usize, alive: bool) {
        let index = self.index(x, y);
        self.cells[index] = alive;
    }

    pub fn row(&self, y: usize) -> &[bool] {
        let start = self.index(0, y);
        &self.cells[start..start + self.width]
    }

    pub fn render(&self) -> String {
        let mut text = String::new();
        for y in 0..self.height {
            for &alive in self.row(y) {
                text.push(if alive { '#' } else { '.' });
            }
            text.push('\n');
        }
        text
    }

    /// How many of the eight cells around this one are alive.
    pub fn neighbours(&self, x: usize, y: usize) -> usize {
        let mut count = 0;
        // On a grid that wraps, `width - 1` steps right end one step to the left.
        for dy in [self.height - 1, 0, 1] {
            for dx in [self.width - 1, 0, 1] {
                if (dx, dy) != (0, 0) && self.get(x + dx, y + dy) {
                    count += 1;
                }
            }
        }
        count
    }

    /// The next generation.
    pub fn step(&self) -> Grid {
        let mut next = Grid::new(self.width, self.height);
        for y in 0..self.height {
            for x in 0..self.width {
                let around = self.neighbours(x, y);
                next.set(x, y, around == 3 || (around == 2 && self.get(x, y)));
            }
        }
        next
    }
}

fn main() {
    let mut grid = Grid::new(6, 5);
    for (x, y) in [(1, 0), (2, 1), (0, 2), (1, 2), (2, 2)] {
        grid.set(x, y, true);
    }
    for _ in 0..5 {
        println!("{}", grid.render());
        grid = grid.step();
    }
}
