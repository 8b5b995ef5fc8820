use crate::*;
use lab_checks::*;

pub fn checks() {
    check("add_interest changes the caller's balances", || {
        given! { let mut balances = [1000, 259, 0]; add_interest(&mut balances, 10); }
        expect!(balances, [1100, 284, 0]);
        given! { add_interest(&mut balances, 100); }
        expect!(balances, [2200, 568, 0]);
        given! { let mut balances = [99, 199, 300]; add_interest(&mut balances, 1); }
        expect!(balances, [99, 200, 303]);
    });
    check("No interest changes nothing", || {
        given! { let mut balances = [5, 6, 7]; add_interest(&mut balances, 0); }
        expect!(balances, [5, 6, 7]);
    });
    check("note appends to the caller's log", || {
        given! { let mut log = String::from("May\n"); note(&mut log, &[1, 2, 3]); note(&mut log, &[0, 0, 9]); }
        expect!(log, "May\n[1, 2, 3]\n[0, 0, 9]\n");
    });
}
