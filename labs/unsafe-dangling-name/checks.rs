use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Counts the digits", || {
        expect!(digits_in("GB29 1234"), Some(6));
        expect!(digits_in("rent"), Some(0));
        expect!(digits_in(""), Some(0));
    });
    check("Reads no further than the text", || {
        expect!(digits_in(&"12345"[..2]), Some(2));
    });
    check("Refuses a zero byte", || {
        expect!(digits_in("12\u{0}34"), None::<usize>);
        expect!(digits_in("12\u{0}"), None::<usize>);
    });
}
