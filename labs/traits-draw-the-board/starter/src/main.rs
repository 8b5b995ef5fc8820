use std::fmt;

impl fmt::Display for Vec<Vec<bool>> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "a board of {} rows", self.len())
    }
}

fn main() {
    let rows = vec![vec![true, true, true], vec![true, false, false]];
    print!("{}", rows);
}
