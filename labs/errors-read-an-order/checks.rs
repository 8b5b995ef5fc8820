use crate::*;
use lab_checks::*;

fn bad(text: &str) -> Result<u32, OrderError> {
    Err(OrderError::BadNumber(text.into()))
}

pub fn checks() {
    check("A good order has a cost", || {
        expect!(cost("3@250"), Ok(750));
        expect!(cost("0@9"), Ok(0));
    });
    check("A malformed order names its first fault", || {
        expect!(cost("3"), Err(OrderError::NoSeparator));
        expect!(cost(""), Err(OrderError::NoSeparator));
        expect!(cost("two@x"), bad("two"));
        expect!(cost("2@-1"), bad("-1"));
        expect!(cost("2@"), bad(""));
        expect!(cost("1@2@3"), bad("2@3"));
        expect!(cost("@5"), bad(""));
        expect!(cost("3 @5"), bad("3 "));
        expect!(cost("4294967296@0"), bad("4294967296"));
        expect!(cost("0@4294967296"), bad("4294967296"));
    });
    check("A product that does not fit is an error", || {
        expect!(cost("65536@65536"), Err(OrderError::TooLarge));
        expect!(cost("1@4294967295"), Ok(u32::MAX));
    });
    check("total adds, and stops at the first error", || {
        expect!(total(&[]), Ok(0));
        expect!(total(&["3@250", "2@5"]), Ok(760));
        expect!(total(&["1@1", "x@1", "7"]), bad("x"));
        expect!(total(&["1@4294967295", "1@1"]), Err(OrderError::TooLarge));
        expect!(total(&["1@4294967294", "1@1"]), Ok(u32::MAX));
        expect!(
            total(&["1@4294967295", "1@1", "7"]),
            Err(OrderError::TooLarge)
        );
    });
}
