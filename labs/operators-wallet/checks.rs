use crate::*;
use lab_checks::*;

fn wallet(amounts: &[(&'static str, u64)]) -> Wallet {
    Wallet(amounts.iter().copied().collect())
}

pub fn checks() {
    check("a += &b", || {
        given! { let mut a = wallet(&[("GBP", 40), ("JPY", 9)]); a += &wallet(&[("EUR", 15), ("GBP", 2)]); }
        expect!(a, wallet(&[("EUR", 15), ("GBP", 42), ("JPY", 9)]));
    });
    check("a + &b", || {
        expect!(
            wallet(&[("GBP", 1)]) + &wallet(&[("GBP", 2)]),
            wallet(&[("GBP", 3)])
        );
        expect!(wallet(&[]) + &wallet(&[("EUR", 5)]), wallet(&[("EUR", 5)]));
        expect!(
            wallet(&[("JPY", 9)]) + &wallet(&[("EUR", 0)]),
            wallet(&[("EUR", 0), ("JPY", 9)])
        );
    });
    check("&a + &b", || {
        given! { let a = wallet(&[("GBP", 4)]); }
        expect!(&a + &a, wallet(&[("GBP", 8)]));
        expect!(&a + &wallet(&[]), wallet(&[("GBP", 4)]));
        expect!(
            &a + &wallet(&[("EUR", 5)]),
            wallet(&[("EUR", 5), ("GBP", 4)])
        );
    });
}
