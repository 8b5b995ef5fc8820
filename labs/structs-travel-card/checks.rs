use crate::*;
use lab_checks::*;

pub fn checks() {
    check("A new card is empty, and top-ups add up", || {
        given! { let card = Card::new(400); }
        expect!(card.credit(), 0);
        given! { let mut card = card; card.top_up(300); card.top_up(50); }
        expect!(card.credit(), 350);
    });
    check("Charges stop at the cap, until a new day", || {
        given! { let mut card = Card::new(400); card.top_up(1000); }
        expect!((card.ride(175), card.credit()), (true, 825));
        expect!((card.ride(300), card.credit()), (true, 600));
        expect!((card.ride(175), card.credit()), (true, 600));
        given! { card.new_day(); }
        expect!((card.ride(175), card.credit()), (true, 425));
        expect!((card.ride(300), card.credit()), (true, 200));
    });
    check("A refused ride changes nothing", || {
        given! { let mut card = Card::new(200); card.top_up(100); }
        expect!((card.ride(150), card.credit()), (false, 100));
        given! { card.top_up(100); }
        expect!((card.ride(150), card.credit()), (true, 50));
        given! { let mut card = Card::new(200); card.top_up(100); }
        expect!((card.ride(101), card.credit()), (false, 100));
    });
    check("The credit need only cover the capped charge", || {
        given! { let mut card = Card::new(200); card.top_up(200); }
        expect!((card.ride(900), card.credit()), (true, 0));
        expect!((card.ride(900), card.credit()), (true, 0));
    });
}
