use crate::Invoice::{Draft, Paid, Sent, Void};
use crate::*;
use lab_checks::*;

fn advanced(mut invoice: Invoice) -> Invoice {
    invoice.advance();
    invoice
}

pub fn checks() {
    check("Open invoices move on", || {
        expect!(advanced(Draft("rent".into())), Sent("rent".into()));
        expect!(advanced(Sent("tea".into())), Paid("tea".into()));
    });
    check("Finished invoices stay as they are", || {
        expect!(advanced(Paid("rent".into())), Paid("rent".into()));
        expect!(advanced(Void), Void);
    });
    check("The text is moved, never copied", || {
        let mut text = String::with_capacity(512);
        text.push_str("rent");
        let before = (text.as_ptr(), text.capacity());
        let paid = advanced(advanced(advanced(Draft(text))));
        let kept = matches!(&paid, Paid(text) if (text.as_ptr(), text.capacity()) == before);
        expect!(kept, true, "the paid invoice holds the draft's own String");
    });
}
