use anyhow::Result;
use regex::Regex;

#[derive(Debug, PartialEq)]
pub struct Hit {
    /// Counted from 1.
    pub number: usize,
    pub line: String,
}

pub fn compile(pattern: &str, ignore_case: bool) -> Result<Regex> {
    todo!("compile {pattern}, where ignoring case is {ignore_case}")
}

/// The lines that match, or with `invert` those that do not.
pub fn search(regex: &Regex, text: &str, invert: bool) -> Vec<Hit> {
    todo!("look for {regex} in {text}, where inverting is {invert}")
}

/// `line`, with square brackets around each match.
pub fn mark(regex: &Regex, line: &str) -> String {
    todo!("mark each {regex} in {line}")
}
