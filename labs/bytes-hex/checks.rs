use crate::*;
use lab_checks::*;

const EVERY_DIGIT: [u8; 8] = [0x01, 0x23, 0x45, 0x67, 0x89, 0xab, 0xcd, 0xef];

pub fn checks() {
    check("Each byte is two digits", || {
        expect!(to_hex(&[10, 255, 0, 16]), "0aff0010");
        expect!(to_hex(&[]), "");
        expect!(
            to_hex(&EVERY_DIGIT),
            "0123456789abcdef",
            "to_hex(&{EVERY_DIGIT:?})"
        );
    });
    check("Either case is read", || {
        expect!(from_hex("0aFf0010"), Some(vec![10, 255, 0, 16]));
        expect!(from_hex(""), Some(vec![]));
        for text in ["0123456789abcdef", "0123456789ABCDEF"] {
            expect!(
                from_hex(text),
                Some(EVERY_DIGIT.to_vec()),
                "from_hex({text:?})"
            );
        }
    });
    check("Anything else is refused", || {
        for text in [
            "a", "abc", "0g", "0x10", " 1", "€1", "é", "+1", "/0", "0:", "@0", "G0", "0`",
        ] {
            expect!(from_hex(text), None::<Vec<u8>>, "from_hex({text:?})");
        }
    });
}
