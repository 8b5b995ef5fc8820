use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Spending adds up, right down to zero", || {
        given! { let mut spend = allowance(100); spend(30); }
        expect!(spend(20), Some(50));
        expect!(spend(50), Some(0));
        expect!(spend(1), None);
    });
    check("A refusal takes nothing off", || {
        given! { let mut spend = allowance(10); }
        expect!(spend(u64::MAX), None);
        expect!(spend(4), Some(6));
        expect!(spend(7), None);
        expect!(spend(6), Some(0));
    });
    check("Allowances are separate", || {
        given! { let mut food = allowance(50); let mut books = allowance(20); food(45); }
        expect!(books(0), Some(20));
        expect!(food(1), Some(4));
    });
}
