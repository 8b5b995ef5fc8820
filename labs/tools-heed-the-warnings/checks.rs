use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Takes each amount and its fee", || {
        expect!(settle(100, &[40, 15], 2), Ok(41));
        expect!(settle(45, &[40], 5), Ok(0));
        expect!(settle(9, &[], 5), Ok(9));
    });
    check("A cancelled payment costs nothing", || {
        expect!(settle(100, &[VOID, 10, VOID], 3), Ok(87));
        expect!(settle(0, &[VOID], 3), Ok(0));
        expect!(settle(10, &[1], 3), Ok(6));
    });
    check("An overdraft is reported", || {
        expect!(settle(50, &[80, 1], 0), Err(Overdrawn));
        expect!(settle(50, &[20, 29], 1), Err(Overdrawn));
    });
}
