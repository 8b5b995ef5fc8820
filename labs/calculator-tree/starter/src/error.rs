#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Problem {
    BadCharacter,
    BadNumber,
    ExpectedValue,
    ExpectedClose,
    ExpectedEnd,
}

#[derive(Debug, PartialEq)]
pub struct Error {
    /// The byte offset in the line, from 0.
    pub at: usize,
    pub problem: Problem,
}

impl Problem {
    pub fn at(self, at: usize) -> Error {
        Error { at, problem: self }
    }
}
