use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Four digits from 1 to 6 are a code", || {
        for number in [1111, 6666, 1234, 6152] {
            expect!(is_code(number), true, "is_code({number})");
        }
    });
    check("No dial shows 0, 7, 8 or 9", || {
        for number in [1011, 1101, 1110, 7111, 1711, 1171, 1117, 2839] {
            expect!(is_code(number), false, "is_code({number})");
        }
    });
    check("A code has exactly four digits", || {
        for number in [0, 6, 666, 11111, 101234, u32::MAX] {
            expect!(is_code(number), false, "is_code({number})");
        }
    });
}
