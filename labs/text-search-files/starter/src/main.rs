use sift::Options;
use std::process::ExitCode;

const SAMPLE: &str = "\
06:00 Left harbour in light fog
09:30 Fog lifted, wind 12 knots
13:15 Two whales off the port bow
18:40 Wind 30 knots and rising
";

/// A lab's Run button gives no arguments, so without any they are asked for.
fn arguments() -> std::io::Result<Vec<String>> {
    let mut args: Vec<String> = std::env::args().skip(1).collect();
    if args.is_empty() {
        if !std::path::Path::new("ship.log").exists() {
            std::fs::write("ship.log", SAMPLE)?;
        }
        println!("Type the arguments, such as: -i fog|wind ship.log lost.log");
        let mut line = String::new();
        std::io::stdin().read_line(&mut line)?;
        for word in line.split_whitespace() {
            args.push(word.to_string());
        }
    }
    Ok(args)
}

fn search_and_print() -> anyhow::Result<u8> {
    let report = sift::run(&Options::parse(&arguments()?)?)?;
    for line in &report.lines {
        println!("{line}");
    }
    for problem in &report.problems {
        eprintln!("sift: {problem:#}");
    }
    Ok(report.exit_status())
}

fn main() -> ExitCode {
    match search_and_print() {
        Ok(status) => ExitCode::from(status),
        Err(error) => {
            eprintln!("sift: {error:#}");
            ExitCode::from(2)
        }
    }
}
