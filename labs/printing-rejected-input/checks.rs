use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Plain input is quoted, inside braces", || {
        expect!(
            complaint("15", [10, 20, 50]),
            r#"rejected {input: "15", allowed: [10, 20, 50]}"#
        );
        expect!(
            complaint("", [1, 2, 3]),
            r#"rejected {input: "", allowed: [1, 2, 3]}"#
        );
    });
    check("Special characters are written as escapes", || {
        expect!(
            complaint("20\t", [10, 20, 50]),
            r#"rejected {input: "20\t", allowed: [10, 20, 50]}"#
        );
        expect!(
            complaint("\"5\"\n", [0, 0, 5]),
            r#"rejected {input: "\"5\"\n", allowed: [0, 0, 5]}"#
        );
        expect!(
            complaint("a\\b", [1, 2, 3]),
            r#"rejected {input: "a\\b", allowed: [1, 2, 3]}"#
        );
    });
}
