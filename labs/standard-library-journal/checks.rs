use crate::*;
use lab_checks::*;
use std::fs;
use std::path::Path;

fn fresh(name: &str) -> &Path {
    let _ = fs::remove_file(name);
    Path::new(name)
}

pub fn checks() {
    check("append creates the file, then adds to it", || {
        let path = fresh("may.txt");
        given! { append(path, "rent 40").unwrap(); append(path, "tea 2").unwrap(); }
        expect!(fs::read_to_string(path).unwrap(), "rent 40\ntea 2\n");
    });
    check("append reports a failure", || {
        expect!(
            append(Path::new("no-such-folder/may.txt"), "tea 2").is_err(),
            true
        );
    });
    check("entries gives the lines in order", || {
        let path = fresh("june.txt");
        given! { fs::write(path, "b 1\na 2\n").unwrap(); }
        expect!(entries(path).unwrap(), ["b 1", "a 2"]);
        given! { fs::write(path, " b 1 \n\na 2").unwrap(); }
        expect!(entries(path).unwrap(), [" b 1 ", "", "a 2"]);
    });
    check("A missing file is an empty journal", || {
        expect!(
            entries(fresh("missing.txt")).ok(),
            Some(Vec::<String>::new())
        );
    });
    check("A damaged file is an error", || {
        let path = fresh("damaged.txt");
        given! { fs::write(path, [0xff, 0xfe, b'\n']).unwrap(); }
        expect!(entries(path).is_err(), true);
    });
}
