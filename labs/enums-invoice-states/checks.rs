use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Part payments lower what is due", || {
        given! { let mut invoice = Invoice::new(100); }
        expect!(invoice.due(), Some(100));
        given! { invoice.pay(40); invoice.pay(0); }
        expect!(invoice.due(), Some(60));
        expect!(invoice.describe(), "60 due");
        given! { invoice.pay(59); }
        expect!(invoice.describe(), "1 due");
    });
    check("Paying enough settles it, with any change", || {
        given! { let mut exact = Invoice::new(30); exact.pay(30); }
        expect!(exact.describe(), "paid, 0 change");
        expect!(exact.due(), None);
        given! { let mut over = Invoice::new(100); over.pay(40); over.pay(75); }
        expect!(over.describe(), "paid, 15 change");
        expect!(over.due(), None);
    });
    check("A paid invoice stays as it is", || {
        given! { let mut invoice = Invoice::new(10); invoice.pay(12); invoice.pay(50); invoice.cancel("late"); }
        expect!(invoice.describe(), "paid, 2 change");
    });
    check("A cancelled invoice stays as it is", || {
        given! { let mut invoice = Invoice::new(10); invoice.pay(3); invoice.cancel("sent twice"); }
        expect!(invoice.due(), None);
        given! { invoice.pay(50); invoice.cancel("wrong address"); }
        expect!(invoice.describe(), "cancelled: sent twice");
    });
}
