use crate::*;
use lab_checks::*;

pub fn checks() {
    check("The constants hold the two prices", || {
        expect!(PENCE_PER_MINUTE, 3u64);
        expect!(PENCE_PER_HOUR, 180u64);
    });
    check("Hours and minutes are both charged", || {
        expect!(charge("1", "0"), 180);
        expect!(charge("0", "7"), 21);
        expect!(charge("24", "59"), 4497);
        expect!(charge("0", "0"), 0);
    });
    check("Spaces and newlines around a number are ignored", || {
        expect!(charge("2", " 15 "), 405);
        expect!(charge(" 3\n", "1"), 543);
        expect!(charge("1 ", "\n90\n"), 450);
    });
}
