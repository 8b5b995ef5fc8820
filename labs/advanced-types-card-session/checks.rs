use crate::session::Session;
use lab_checks::*;

pub fn checks() {
    check("The right PIN allows withdrawals", || {
        given! { let mut open = Session::insert(1234, 50).unlock(1234).ok().unwrap(); }
        expect!(open.withdraw(20), true);
        expect!(open.withdraw(31), false);
        expect!(open.withdraw(30), true);
        expect!(open.eject(), 0);
    });
    check("A wrong PIN hands the session back", || {
        expect!(Session::insert(7, 90).unlock(8).is_err(), true);
        given! { let locked = Session::insert(7, 90).unlock(8).err().unwrap(); }
        expect!(locked.unlock(7).ok().map(|open| open.eject()), Some(90));
        expect!(Session::insert(7, 90).unlock(6).is_err(), true);
    });
    check("A locked session can be ejected", || {
        expect!(Session::insert(7, 15).eject(), 15);
    });
}
