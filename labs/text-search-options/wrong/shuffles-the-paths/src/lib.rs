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
        let (mut ignore_case, mut invert) = (false, false);
        let mut flags_ended = false;
        let mut words = Vec::new();
        for arg in args {
            if flags_ended || !arg.starts_with('-') {
                words.push(arg.clone());
                continue;
            }
            match arg.as_str() {
                "-i" => ignore_case = true,
                "-v" => invert = true,
                "--" => flags_ended = true,
                _ => bail!("unknown flag {arg}"),
            }
        }
        if words.len() < 2 {
            bail!("usage: sift [-i] [-v] PATTERN FILE...");
        }
        let pattern = words.swap_remove(0);
        Ok(Options {
            pattern,
            paths: words,
            ignore_case,
            invert,
        })
    }
}
