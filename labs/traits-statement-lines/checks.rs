use crate::*;
use lab_checks::*;

struct Interest(i64);

impl Entry for Interest {
    fn label(&self) -> String {
        "interest".into()
    }
    fn change(&self) -> i64 {
        self.0
    }
}

pub fn checks() {
    check("A deposit", || {
        given! { let deposit = Deposit { memo: "gift".into(), amount: 25 }; }
        expect!(deposit.label(), "gift");
        expect!(deposit.change(), 25);
        expect!(Entry::line(&deposit), "gift: +25");
    });
    check("A fee", || {
        expect!(Fee(3).label(), "fee");
        expect!(Fee(3).change(), -3);
        expect!(Entry::line(&Fee(12)), "fee: -12");
        expect!(Entry::line(&Fee(0)), "fee waived");
        expect!(Entry::line(&Fee(1)), "fee: -1");
    });
    check("Another type gets the default line", || {
        expect!(Interest(4).line(), "interest: +4");
        expect!(Interest(-4).line(), "interest: -4");
        expect!(Interest(0).line(), "interest: +0");
    });
}
