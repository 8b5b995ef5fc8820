use crate::*;
use lab_checks::*;
use std::error::Error;
use std::io;
use std::num::ParseIntError;

fn message(text: &str) -> Result<Vec<Vec<u8>>, String> {
    read_map(text.as_bytes()).map_err(|error| error.to_string())
}

fn refusal(text: &str) -> Result<Vec<Vec<u8>>, String> {
    Err(text.to_owned())
}

/// The variant and its numbers, and the type of its source.
fn shape(input: &[u8]) -> Option<(String, &'static str)> {
    let error = read_map(input).err()?;
    let source = match error.source() {
        None => "no source",
        Some(source) if source.is::<io::Error>() => "io::Error",
        Some(source) if source.is::<ParseIntError>() => "ParseIntError",
        Some(_) => "another source",
    };
    let variant = match &error {
        MapError::Io(_) => "Io".to_owned(),
        MapError::BadHeight { line, .. } => format!("BadHeight at {line}"),
        MapError::Ragged {
            line,
            found,
            expected,
        } => format!("Ragged at {line}, found {found}, expected {expected}"),
        MapError::Empty => "Empty".to_owned(),
    };
    Some((variant, source))
}

pub fn checks() {
    check("A good map is read", || {
        expect!(
            message("0  255\n 7\t8\n"),
            Ok(vec![vec![0, 255], vec![7, 8]])
        );
        expect!(message("9"), Ok(vec![vec![9]]));
        expect!(message("\n"), Ok(vec![vec![]]));
    });
    check("A bad height has its line and its cause", || {
        expect!(message("1\n2\n256\nx"), refusal("line 3 has a bad height"));
        expect!(message("-1"), refusal("line 1 has a bad height"));
        expect!(
            shape(b"1 2\n3 4 x"),
            Some(("BadHeight at 2".into(), "ParseIntError"))
        );
    });
    check("Every row is as long as the first", || {
        expect!(
            message("1 2 3 4\n5 6 7 8\n1 2\nx"),
            refusal("line 3 has 2 heights, not 4")
        );
        expect!(
            message("1 2\n\n3 4"),
            refusal("line 2 has 0 heights, not 2")
        );
        expect!(
            shape(b"1\n2 3 4"),
            Some(("Ragged at 2, found 3, expected 1".into(), "no source"))
        );
    });
    check("No lines at all is an error", || {
        expect!(message(""), refusal("the map is empty"));
        expect!(shape(b""), Some(("Empty".into(), "no source")));
    });
    check("A failure to read keeps its cause", || {
        given! { let not_utf8: &[u8] = b"1\n\xff\n"; }
        expect!(shape(not_utf8), Some(("Io".into(), "io::Error")));
        expect!(
            read_map(not_utf8).unwrap_err().to_string(),
            "cannot read the map"
        );
    });
}
