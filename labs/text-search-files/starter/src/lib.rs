mod options;
mod search;

use anyhow::Result;
pub use options::Options;
pub use search::{compile, mark, search, Hit};

#[derive(Debug)]
pub struct Report {
    pub lines: Vec<String>,
    pub problems: Vec<anyhow::Error>,
}

impl Report {
    pub fn exit_status(&self) -> u8 {
        todo!("sum up {self:?}")
    }
}

pub fn run(options: &Options) -> Result<Report> {
    todo!("search as {options:?} say")
}
