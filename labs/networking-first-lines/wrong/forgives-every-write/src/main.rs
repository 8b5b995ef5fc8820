use std::io::{self, BufRead, Write};
use std::process::ExitCode;

#[derive(Debug, PartialEq)]
struct Args {
    lines: usize,
    number: bool,
}

#[derive(Debug, PartialEq)]
enum ArgError {
    MissingValue,
    BadValue(String),
    Unknown(String),
}

fn parse(args: &[&str]) -> Result<Args, ArgError> {
    let (mut lines, mut number) = (10, false);
    let mut args = args.iter();
    while let Some(&arg) = args.next() {
        match arg {
            "-n" | "--number" => number = true,
            "-l" | "--lines" => {
                let &value = args.next().ok_or(ArgError::MissingValue)?;
                lines = value
                    .parse()
                    .map_err(|_| ArgError::BadValue(value.into()))?;
            }
            _ => return Err(ArgError::Unknown(arg.into())),
        }
    }
    Ok(Args { lines, number })
}

fn run(args: &Args, input: impl BufRead, mut output: impl Write) -> io::Result<()> {
    for (index, line) in input.lines().take(args.lines).enumerate() {
        let line = line?;
        let written = if args.number {
            writeln!(output, "{}: {line}", index + 1)
        } else {
            writeln!(output, "{line}")
        };
        match written {
            Err(_) => return Ok(()),
            other => other?,
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    let words: Vec<String> = std::env::args().skip(1).collect();
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let args = match parse(&words) {
        Ok(args) => args,
        Err(error) => {
            eprintln!("first: {error:?}\nusage: first [--number] [--lines N]");
            return ExitCode::from(2);
        }
    };
    if let Err(error) = run(&args, io::stdin().lock(), io::stdout().lock()) {
        eprintln!("first: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
