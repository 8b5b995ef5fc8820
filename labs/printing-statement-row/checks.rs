use crate::*;
use lab_checks::*;

pub fn checks() {
    check("money always has two digits of pence", || {
        expect!(money(1205), "12.05");
        expect!(money(65_000), "650.00");
        expect!(money(99), "0.99");
        expect!(money(0), "0.00");
    });
    check("money keeps the sign, even under a pound", || {
        expect!(money(-1250), "-12.50");
        expect!(money(-7), "-0.07");
        expect!(money(-1), "-0.01");
        expect!(money(i64::MIN), "-92233720368547758.08");
    });
    check("row pads both parts", || {
        expect!(row("rent", -65_000), "rent........   -650.00");
        expect!(row("", 5), "............      0.05");
        expect!(row("café", 100), "café........      1.00");
    });
    check("row cuts a long memo, but never an amount", || {
        expect!(row("refund of deposit", 1205), "refund of de     12.05");
        expect!(row("merger", 123_456_789_012), "merger......1234567890.12");
        expect!(row("twelve chars", 1), "twelve chars      0.01");
        expect!(row("crème brûlées", 1), "crème brûlée      0.01");
    });
}
