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
    todo!("read the options in {args:?}")
}

fn run(args: &Args, input: impl BufRead, mut output: impl Write) -> io::Result<()> {
    todo!("copy lines from the input to the output, as {args:?} says")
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
