use std::io::{self, BufRead};
use std::num::ParseIntError;

#[derive(Debug, thiserror::Error)]
enum MapError {
    #[error("cannot read the map")]
    Io(#[from] io::Error),
    #[error("line {line} has a bad height")]
    BadHeight { line: usize, source: ParseIntError },
    #[error("line {line} has {found} heights, not {expected}")]
    Ragged {
        line: usize,
        found: usize,
        expected: usize,
    },
    #[error("the map is empty")]
    Empty,
}

fn read_map(input: impl BufRead) -> Result<Vec<Vec<u8>>, MapError> {
    let mut rows: Vec<Vec<u8>> = Vec::new();
    for (line, text) in (0..).zip(input.lines()) {
        let row: Result<Vec<u8>, _> = text?.split_whitespace().map(str::parse).collect();
        let row = row.map_err(|source| MapError::BadHeight { line, source })?;
        let found = row.len();
        let expected = rows.first().map_or(found, Vec::len);
        if found != expected {
            return Err(MapError::Ragged {
                line,
                found,
                expected,
            });
        }
        rows.push(row);
    }
    if rows.is_empty() {
        return Err(MapError::Empty);
    }
    Ok(rows)
}

fn main() {
    for text in ["1 2\n3 4\n", "1 2\n3 400\n"] {
        println!("{:?}", read_map(text.as_bytes()));
    }
}
