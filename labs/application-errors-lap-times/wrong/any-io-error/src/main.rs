use anyhow::{Context, Result};
use std::process::ExitCode;
use std::{env, fs, io};

#[derive(Debug, thiserror::Error)]
#[error("expected one file name")]
struct Usage;

fn best_lap(path: &str) -> Result<u32> {
    let text = fs::read_to_string(path).with_context(|| format!("cannot read {path}"))?;
    let mut laps = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        let lap = line.parse::<u32>();
        laps.push(lap.with_context(|| format!("line {number} of {path}"))?);
    }
    let best = laps.into_iter().min();
    best.with_context(|| format!("{path} has no laps"))
}

fn report(error: &anyhow::Error) -> (String, u8) {
    let code = match error.downcast_ref::<io::Error>() {
        Some(_) => 3,
        _ if error.is::<Usage>() => 2,
        _ => 1,
    };
    (format!("laps: {error:#}"), code)
}

fn run(args: &[String]) -> Result<()> {
    let [path] = args else {
        return Err(Usage.into());
    };
    println!("{}", best_lap(path)?);
    Ok(())
}

fn main() -> ExitCode {
    let args: Vec<String> = env::args().skip(1).collect();
    let Err(error) = run(&args) else {
        return ExitCode::SUCCESS;
    };
    let (line, code) = report(&error);
    eprintln!("{line}");
    ExitCode::from(code)
}
