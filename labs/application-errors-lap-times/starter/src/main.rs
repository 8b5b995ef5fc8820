use anyhow::Result;
use std::process::ExitCode;
use std::{env, fs};

#[derive(Debug, thiserror::Error)]
#[error("expected one file name")]
struct Usage;

fn best_lap(path: &str) -> Result<u32> {
    let text = fs::read_to_string(path)?;
    let mut laps = Vec::new();
    for line in text.lines() {
        laps.push(line.parse::<u32>()?);
    }
    Ok(laps.into_iter().min().unwrap())
}

fn report(error: &anyhow::Error) -> (String, u8) {
    (error.to_string(), 1)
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
