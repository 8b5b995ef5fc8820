use anyhow::{Context, Result};
use regex::{Regex, RegexBuilder};

#[derive(Debug, PartialEq)]
pub struct Hit {
    /// Counted from 1.
    pub number: usize,
    pub line: String,
}

pub fn compile(pattern: &str, ignore_case: bool) -> Result<Regex> {
    RegexBuilder::new(pattern)
        .case_insensitive(ignore_case)
        .build()
        .with_context(|| format!("bad pattern {pattern}"))
}

/// The lines that match, or with `invert` those that do not.
pub fn search(regex: &Regex, text: &str, invert: bool) -> Vec<Hit> {
    let mut hits = Vec::new();
    for (index, line) in text.lines().enumerate() {
        if regex.is_match(line) != invert {
            hits.push(Hit {
                number: index + 1,
                line: line.to_string(),
            });
        }
    }
    hits
}

/// `line`, with square brackets around each match.
pub fn mark(regex: &Regex, line: &str) -> String {
    let mut marked = String::new();
    let mut copied = 0;
    for found in regex.find_iter(line) {
        if !found.is_empty() {
            marked.push_str(&line[copied..found.start()]);
            marked.push_str(&format!("[{}]", found.as_str()));
            copied = found.end();
        }
    }
    marked.push_str(&line[copied..]);
    marked
}
