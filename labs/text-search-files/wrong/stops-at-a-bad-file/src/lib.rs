mod options;
mod search;

use anyhow::{Context, Result};
pub use options::Options;
pub use search::{compile, mark, search, Hit};

#[derive(Debug)]
pub struct Report {
    pub lines: Vec<String>,
    pub problems: Vec<anyhow::Error>,
}

impl Report {
    pub fn exit_status(&self) -> u8 {
        if !self.problems.is_empty() {
            2
        } else if self.lines.is_empty() {
            1
        } else {
            0
        }
    }
}

pub fn run(options: &Options) -> Result<Report> {
    let regex = compile(&options.pattern, options.ignore_case)?;
    let mut report = Report {
        lines: Vec::new(),
        problems: Vec::new(),
    };
    for path in &options.paths {
        match std::fs::read_to_string(path).with_context(|| format!("could not read {path}")) {
            Ok(text) => {
                for hit in search(&regex, &text, options.invert) {
                    let marked = mark(&regex, &hit.line);
                    report.lines.push(format!("{path}:{}:{marked}", hit.number));
                }
            }
            Err(problem) => return Err(problem),
        }
    }
    Ok(report)
}
