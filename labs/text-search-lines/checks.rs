use crate::*;
use lab_checks::*;
use regex::Regex;
use sift::{compile, mark, search, Hit};

fn hit(number: usize, line: &str) -> Hit {
    Hit {
        number,
        line: line.to_string(),
    }
}

pub fn checks() {
    check("compile ignores case only when it is asked to", || {
        given! { let exact = compile("Fo+", false).unwrap(); let either = compile("Fo+", true).unwrap(); }
        expect!(exact.is_match("Foo"), true);
        expect!(exact.is_match("foo"), false);
        expect!(either.is_match("fO"), true);
    });
    check("A bad pattern is an error that keeps its cause", || {
        given! { let error = compile("(fog", false).unwrap_err(); }
        expect!(error.to_string(), "bad pattern (fog");
        expect!(
            error.root_cause().is::<regex::Error>(),
            true,
            "the error from regex is the cause"
        );
    });
    check("search gives each line once, with its number", || {
        given! { let regex = Regex::new("^a|o").unwrap(); let text = " oo \nba\r\n\nab\r\no"; }
        expect!(
            search(&regex, text, false),
            [hit(1, " oo "), hit(4, "ab"), hit(5, "o")]
        );
        expect!(search(&regex, text, true), [hit(2, "ba"), hit(3, "")]);
        expect!(search(&regex, "x\n", true), [hit(1, "x")]);
        expect!(search(&regex, "", true), []);
    });
    check("mark brackets every match that is not empty", || {
        given! { let regex = Regex::new("^a|o*").unwrap(); }
        expect!(mark(&regex, "too foggy"), "t[oo] f[o]ggy");
        expect!(mark(&regex, "aoéao"), "[a][o]éa[o]");
        expect!(mark(&regex, "sun"), "sun");
    });
}
