#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Problem {
    BadCharacter,
    BadNumber,
    ExpectedValue,
    ExpectedClose,
    ExpectedEnd,
    UnknownName,
    DivisionByZero,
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

    pub fn message(self) -> &'static str {
        match self {
            Problem::BadCharacter => "this character has no meaning here",
            Problem::BadNumber => "this is not a number",
            Problem::ExpectedValue => "expected a number, a name or (",
            Problem::ExpectedClose => "expected )",
            Problem::ExpectedEnd => "expected an operator or the end of the line",
            Problem::UnknownName => "this name has no value",
            Problem::DivisionByZero => "division by zero",
        }
    }
}
