use crate::*;
use lab_checks::*;

pub fn checks() {
    check("The fee bands keep their edges", || {
        for (amount, fee) in [(0, 0), (99, 0), (100, 2), (999, 2), (1000, 5)] {
            expect!(standard_fee(amount), fee, "standard_fee({amount})");
        }
    });
    check("total adds amounts and fees, or fails", || {
        expect!(total(&["40", "15"], &|amount| amount / 10), Ok(60));
        expect!(total(&[], &standard_fee), Ok(0));
        expect!(total(&["40", "ten"], &standard_fee).is_err(), true);
        expect!(total(&["", "ten"], &standard_fee), "".parse::<u64>());
    });
    check("A deferred order pays no fee", || {
        expect!(
            Order {
                amounts: vec!["150"],
                deferred: true
            }
            .cost(),
            Ok(150)
        );
        expect!(
            Order {
                amounts: vec!["150"],
                deferred: false
            }
            .cost(),
            Ok(152)
        );
    });
}
