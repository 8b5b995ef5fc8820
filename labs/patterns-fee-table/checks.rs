use crate::*;
use lab_checks::*;

pub fn checks() {
    check(
        "Nothing has no fee, even when it is the lucky number",
        || {
            expect!(fee(false, 0, 777), 0);
            expect!(fee(true, 0, 0), 0);
        },
    );
    check("The lucky number costs 1 for everyone", || {
        expect!(fee(false, 777, 777), 1);
        expect!(fee(true, 777, 777), 1);
        expect!(fee(false, 9000, 9000), 1);
    });
    check("Members pay 0 or 10", || {
        expect!(fee(true, 1, 777), 0);
        expect!(fee(true, 1000, 777), 0);
        expect!(fee(true, 1001, 777), 10);
    });
    check("Others pay 25 or a fortieth", || {
        expect!(fee(false, 1, 777), 25);
        expect!(fee(false, 1000, 777), 25);
        expect!(fee(false, 4039, 777), 100);
        expect!(fee(false, 1039, 777), 25);
        expect!(fee(false, 1040, 777), 26);
    });
}
