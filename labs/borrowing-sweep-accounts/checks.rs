use crate::*;
use lab_checks::*;

pub fn checks() {
    check("move_up_to moves the limit, or all there is", || {
        given! { let (mut from, mut to) = (80, 5); }
        expect!(move_up_to(&mut from, &mut to, 50), 50);
        expect!((from, to), (30, 55));
        expect!(move_up_to(&mut from, &mut to, 50), 30);
        expect!((from, to), (0, 85));
    });
    check("sweep moves what is above the amount to keep", || {
        given! { let mut accounts = [130, 20, 100, 175]; let mut savings = 7; }
        expect!(sweep(&mut accounts, &mut savings, 100), 105);
        expect!((accounts, savings), ([100, 20, 100, 100], 112));
        expect!(sweep(&mut accounts, &mut savings, 0), 320);
        expect!((accounts, savings), ([0, 0, 0, 0], 432));
    });
    check("poorest points into the caller's array", || {
        given! { let mut accounts = [9, 8, 7, 3]; *poorest(&mut accounts) += 50; }
        expect!(accounts, [9, 8, 7, 53]);
        given! { let mut accounts = [1, 8, 7, 3]; *poorest(&mut accounts) = 0; }
        expect!(accounts, [0, 8, 7, 3]);
        given! { let mut accounts = [9, 4, 3, 4]; *poorest(&mut accounts) += 50; }
        expect!(accounts, [9, 4, 53, 4]);
    });
    check("poorest picks the first of equals", || {
        given! { let mut accounts = [5, 2, 2, 9]; *poorest(&mut accounts) += 50; }
        expect!(accounts, [5, 52, 2, 9]);
        given! { let mut accounts = [6, 6, 6, 6]; *poorest(&mut accounts) += 50; }
        expect!(accounts, [56, 6, 6, 6]);
    });
}
