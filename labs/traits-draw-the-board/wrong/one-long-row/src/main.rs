use std::fmt;

trait Symbol {
    fn symbol(&self) -> char;
}

impl Symbol for bool {
    fn symbol(&self) -> char {
        if *self {
            '#'
        } else {
            '.'
        }
    }
}

struct Board(Vec<Vec<bool>>);

impl fmt::Display for Board {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for row in &self.0 {
            for cell in row {
                write!(f, "{}", cell.symbol())?;
            }
        }
        writeln!(f)?;
        Ok(())
    }
}

fn main() {
    let rows = vec![vec![true, true, true], vec![true, false, false]];
    print!("{}", Board(rows));
}
