use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Nothing costs nothing", || {
        expect!(postage(0, false), 0);
        expect!(postage(0, true), 0);
    });
    check("Each band has its price, up to its edge", || {
        expect!(postage(1, false), 90);
        expect!(postage(100, false), 90);
        expect!(postage(101, false), 320);
        expect!(postage(2000, false), 320);
        expect!(postage(2001, false), 750);
    });
    check("Express adds 200", || {
        expect!(postage(50, true), 290);
        expect!(postage(9000, true), 950);
        expect!(postage(500, true), 520);
    });
}
