use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Without a discount the price stands", || {
        expect!(to_pay(999, 9), 999);
    });
    check("Ten visits take 50 off", || {
        expect!(to_pay(300, 10), 250);
        expect!(to_pay(50, 40), 0);
    });
    check("A large order takes 100 off", || {
        expect!(to_pay(1000, 0), 900);
    });
    check(
        "The second discount looks at what the first has left",
        || {
            expect!(to_pay(1200, 12), 1050);
            expect!(to_pay(1020, 12), 970);
            expect!(to_pay(1049, 10), 999);
            expect!(to_pay(1050, 10), 900);
        },
    );
}
