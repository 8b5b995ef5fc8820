use crate::*;
use lab_checks::*;

fn parse(line: &str) -> Result<Options, String> {
    let args: Vec<String> = line.split_whitespace().map(String::from).collect();
    Options::parse(&args).map_err(|error| error.to_string())
}

fn options(
    pattern: &str,
    paths: &[&str],
    ignore_case: bool,
    invert: bool,
) -> Result<Options, String> {
    let paths = paths.iter().map(|path| path.to_string()).collect();
    Ok(Options {
        pattern: pattern.to_string(),
        paths,
        ignore_case,
        invert,
    })
}

fn error(message: &str) -> Result<Options, String> {
    Err(message.to_string())
}

pub fn checks() {
    check("The pattern comes first, then the paths", || {
        expect!(parse("fog a"), options("fog", &["a"], false, false));
        expect!(
            parse("x-ray c a b-i"),
            options("x-ray", &["c", "a", "b-i"], false, false)
        );
    });
    check("Flags may come anywhere, and more than once", || {
        expect!(parse("-i fog a"), options("fog", &["a"], true, false));
        expect!(parse("fog -v a"), options("fog", &["a"], false, true));
        expect!(
            parse("-v -i fog a -i -v"),
            options("fog", &["a"], true, true)
        );
    });
    check("Nothing after -- is a flag", || {
        expect!(parse("-i -- -v a"), options("-v", &["a"], true, false));
        expect!(
            parse("fog -- -x -- -i"),
            options("fog", &["-x", "--", "-i"], false, false)
        );
    });
    check("An unknown flag is named", || {
        expect!(parse("-x fog a -y"), error("unknown flag -x"));
        expect!(parse("fog a -iv"), error("unknown flag -iv"));
        expect!(parse("fog --all a"), error("unknown flag --all"));
        expect!(parse("fog a -"), error("unknown flag -"));
        expect!(parse("-I"), error("unknown flag -I"));
    });
    check("A pattern and a path are both needed", || {
        for line in ["", "fog", "-i -v", "-i fog", "-- fog"] {
            expect!(
                parse(line),
                error("usage: sift [-i] [-v] PATTERN FILE..."),
                "parse({line:?})"
            );
        }
    });
}
