use crate::*;
use lab_checks::*;
use std::rc::Rc;

fn payment(amount: u64, currency: &str, fee: u64, memo: Option<&str>) -> Payment {
    Payment {
        amount,
        currency: Rc::new(currency.to_string()),
        fee: Rc::new(fee),
        memo: memo.map(String::from),
    }
}

pub fn checks() {
    check("The memo is lent as it is", || {
        for memo in [Some("rent"), Some(""), None] {
            expect!(
                payment(1, "GBP", 0, memo).memo(),
                memo,
                "memo() when the memo is {memo:?}"
            );
        }
    });
    check("Other currencies pay the fee", || {
        for (amount, currency, fee, cost) in [
            (40, "GBP", 2, 40),
            (40, "EUR", 2, 42),
            (0, "gbp", 9, 9),
            (5, "GBPX", 1, 6),
        ] {
            expect!(
                payment(amount, currency, fee, None).cost(),
                cost,
                "cost() of {amount} {currency} with a fee of {fee}"
            );
        }
    });
}
