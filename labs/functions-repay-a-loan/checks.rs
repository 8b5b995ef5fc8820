use crate::*;
use lab_checks::*;

pub fn checks() {
    check("No debt takes no time", || {
        expect!(repay(0, 400), (0, 0));
    });
    check("Interest is added before the payment", || {
        expect!(repay(1000, 400), (3, 218));
        expect!(repay(500, 9000), (1, 505));
        expect!(repay(1000, 1000), (2, 10));
        expect!(repay(199, 500), (1, 200));
    });
    check("A last payment that is exact ends the loan", || {
        expect!(repay(1000, 1010), (1, 1010));
        expect!(repay(90, 30), (3, 30));
        expect!(repay(50, 49), (2, 1));
        expect!(repay(1, 5), (1, 1));
    });
    check("A long loan is counted in full", || {
        expect!(repay(99, 2), (50, 1));
    });
}
