use crate::report;
use crate::*;
use lab_checks::*;
use std::num::ParseIntError;
use std::{fs, io};

fn best_of(path: &str, text: &str) -> anyhow::Result<u32> {
    fs::write(path, text).unwrap();
    best_lap(path)
}

fn chain(result: &anyhow::Result<u32>) -> String {
    match result {
        Ok(lap) => format!("no error, and a best lap of {lap}"),
        Err(error) => format!("{error:#}"),
    }
}

pub fn checks() {
    check("The best lap is the shortest", || {
        expect!(best_of("spa.txt", "93\n88\n101\n").ok(), Some(88));
    });
    check(
        "A file that cannot be read is named, and the cause is kept",
        || {
            let cause = fs::read_to_string("nowhere.txt").unwrap_err();
            given! { let result = best_lap("nowhere.txt"); }
            expect!(
                chain(&result),
                format!("cannot read nowhere.txt: {cause}"),
                "the chain"
            );
            expect!(
                result.unwrap_err().is::<io::Error>(),
                true,
                "the io::Error is still inside"
            );
        },
    );
    check("A bad line is named, and the cause is kept", || {
        given! { let result = best_of("monza.txt", "93\nfast\n-1\n"); }
        expect!(
            chain(&result),
            "line 2 of monza.txt: invalid digit found in string",
            "the chain"
        );
        expect!(
            result.unwrap_err().is::<ParseIntError>(),
            true,
            "the ParseIntError is still inside"
        );
        expect!(
            chain(&best_of("spa.txt", "\n90")),
            "line 1 of spa.txt: cannot parse integer from empty string"
        );
    });
    check("An empty file has no laps", || {
        expect!(chain(&best_of("imola.txt", "")), "imola.txt has no laps");
    });
    check(
        "report gives the whole chain, and a code for its type",
        || {
            given! {
                let wrapped = |error: anyhow::Error| report(&error.context("inner").context("outer"));
                let io_error = |kind| anyhow::Error::from(io::Error::new(kind, "disk"));
            }
            expect!(
                report(&Usage.into()),
                ("laps: expected one file name".into(), 2)
            );
            expect!(wrapped(Usage.into()).1, 2);
            expect!(report(&io_error(io::ErrorKind::NotFound)).1, 3);
            expect!(
                wrapped(io_error(io::ErrorKind::NotFound)),
                ("laps: outer: inner: disk".into(), 3)
            );
            expect!(wrapped(io_error(io::ErrorKind::PermissionDenied)).1, 1);
            expect!(report(&anyhow::anyhow!("expected one file name")).1, 1);
            expect!(
                report(&anyhow::anyhow!("cannot read x: No such file or directory")).1,
                1
            );
        },
    );
}
