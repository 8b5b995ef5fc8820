use std::io::{self, BufRead};
use std::num::ParseIntError;

#[derive(Debug)]
enum MapError {
    Io(io::Error),
    BadHeight {
        line: usize,
        source: ParseIntError,
    },
    Ragged {
        line: usize,
        found: usize,
        expected: usize,
    },
    Empty,
}

fn read_map(input: impl BufRead) -> Result<Vec<Vec<u8>>, MapError> {
    let mut rows = Vec::new();
    for text in input.lines() {
        let text = text.unwrap();
        let row = text.split_whitespace().map(|word| word.parse().unwrap());
        rows.push(row.collect());
    }
    Ok(rows)
}

fn main() {
    for text in ["1 2\n3 4\n", "1 2\n3 400\n"] {
        println!("{:?}", read_map(text.as_bytes()));
    }
}
