use anyhow::{bail, Result};

#[derive(Debug, PartialEq)]
pub struct Options {
    pub pattern: String,
    pub paths: Vec<String>,
    pub ignore_case: bool,
    pub invert: bool,
}

impl Options {
    /// `args` does not include the program's own name.
    pub fn parse(args: &[String]) -> Result<Options> {
        bail!("cannot understand {args:?} yet")
    }
}
