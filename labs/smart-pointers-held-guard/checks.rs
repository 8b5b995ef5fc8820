use crate::*;
use lab_checks::*;
use std::cell::RefCell;
use std::rc::Rc;

fn account(balance: u64) -> Account {
    Rc::new(RefCell::new(balance))
}

pub fn checks() {
    check("Between two accounts", || {
        given! { let (ada, bo) = (account(50), account(50)); }
        expect!(transfer(&ada, &bo, 51), false);
        expect!(transfer(&ada, &bo, 50), true);
        expect!((*ada.borrow(), *bo.borrow()), (0, 100));
    });
    check("Within one account", || {
        given! { let card = account(100); let spare = Rc::clone(&card); }
        expect!(transfer(&card, &spare, 40), true);
        expect!(*card.borrow(), 100);
        expect!(transfer(&card, &spare, 101), false);
        expect!(*card.borrow(), 100);
        expect!(transfer(&card, &spare, 100), true);
        expect!(*card.borrow(), 100);
    });
}
