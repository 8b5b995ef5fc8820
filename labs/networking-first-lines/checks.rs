use crate::run;
use crate::*;
use lab_checks::*;
use std::io::{self, ErrorKind, Write};

fn args(lines: usize, number: bool) -> Args {
    Args { lines, number }
}

/// What was written, and what was left unread.
fn copied(args: Args, text: &str) -> (String, String) {
    let (mut input, mut output) = (text.as_bytes(), Vec::new());
    run(&args, &mut input, &mut output).expect("run should succeed");
    (
        String::from_utf8_lossy(&output).into(),
        String::from_utf8_lossy(input).into(),
    )
}

struct Failing(ErrorKind);

impl io::Read for Failing {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(self.0.into())
    }
}

impl Write for Failing {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(self.0.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub fn checks() {
    check("Options are read in any order", || {
        expect!(parse(&[]), Ok(args(10, false)));
        expect!(parse(&["-n", "--lines", "3"]), Ok(args(3, true)));
        expect!(parse(&["-l", "0", "--number"]), Ok(args(0, true)));
        expect!(
            parse(&["--lines", "3", "-l", "70000"]),
            Ok(args(70000, false))
        );
        expect!(parse(&["-n", "-n"]), Ok(args(10, true)));
    });
    check("The first mistake is reported", || {
        expect!(parse(&["-n", "-l"]), Err(ArgError::MissingValue));
        expect!(parse(&["--lines"]), Err(ArgError::MissingValue));
        expect!(
            parse(&["--lines", "-n"]),
            Err(ArgError::BadValue("-n".into()))
        );
        expect!(
            parse(&["-l", "-1", "-x"]),
            Err(ArgError::BadValue("-1".into()))
        );
        expect!(parse(&["-x", "-l"]), Err(ArgError::Unknown("-x".into())));
        expect!(parse(&["-l", "3", "4"]), Err(ArgError::Unknown("4".into())));
    });
    check("The first lines are copied", || {
        expect!(copied(args(2, false), " a\n\nc\n").0, " a\n\n");
        expect!(copied(args(5, true), "a\nb").0, "1: a\n2: b\n");
        expect!(copied(args(0, true), "a\n").0, "");
        expect!(copied(args(3, false), "").0, "");
    });
    check("No further line is read", || {
        expect!(
            copied(args(1, false), "a\nb\nc\n").1,
            "b\nc\n",
            "what is left of three lines after one is copied"
        );
        expect!(
            copied(args(0, false), "a\n").1,
            "a\n",
            "what is left of one line after none is copied"
        );
    });
    check("Only a broken pipe is forgiven", || {
        for number in [false, true] {
            let outcome = |kind| {
                run(&args(2, number), &b"a\n"[..], Failing(kind)).map_err(|error| error.kind())
            };
            expect!(outcome(ErrorKind::BrokenPipe), Ok(()));
            for kind in [
                ErrorKind::PermissionDenied,
                ErrorKind::ConnectionReset,
                ErrorKind::TimedOut,
            ] {
                expect!(
                    outcome(kind),
                    Err(kind),
                    "the result when writing fails with {kind:?}"
                );
            }
        }
        let mut input = &b"a\nb\n"[..];
        let _ = run(&args(2, false), &mut input, Failing(ErrorKind::BrokenPipe));
        expect!(
            input,
            b"b\n",
            "what is left of two lines after the first could not be written"
        );
        let not_utf8 = run(&args(2, false), &b"\xff\n"[..], Vec::new());
        expect!(
            not_utf8.map_err(|error| error.kind()),
            Err(ErrorKind::InvalidData),
            "the result for input that is not UTF-8"
        );
        let broken = io::BufReader::new(Failing(ErrorKind::BrokenPipe));
        expect!(
            run(&args(2, false), broken, Vec::new()).map_err(|error| error.kind()),
            Err(ErrorKind::BrokenPipe),
            "the result when it is reading that fails with BrokenPipe"
        );
    });
}
