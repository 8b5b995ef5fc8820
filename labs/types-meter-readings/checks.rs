use crate::*;
use lab_checks::*;

pub fn checks() {
    check("used counts the units, across a rollover too", || {
        expect!(used([100, 175]), 75);
        expect!(used([9, 9]), 0);
        expect!(used([65_530, 4]), 10);
        expect!(used([1, 0]), 65_535);
    });
    check("cost is exact, however large", || {
        expect!(cost(10, 28), 280);
        expect!(cost(0, 28), 0);
        expect!(cost(u16::MAX, u32::MAX), 281_470_681_677_825);
    });
    check("credit_left stops at zero", || {
        expect!(credit_left(500, 280), 220);
        expect!(credit_left(500, 501), 0);
        expect!(credit_left(u32::MAX, 0), u32::MAX);
        expect!(credit_left(500, 499), 1);
        expect!(credit_left(500, 500), 0);
    });
    check("A cost too large for a u32 empties the credit", || {
        expect!(credit_left(500, 4_294_967_297), 0);
        expect!(credit_left(500, u64::MAX), 0);
    });
}
