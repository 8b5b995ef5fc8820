use crate::*;
use lab_checks::*;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

fn payee(bank: u16, code: &str) -> Payee {
    Payee {
        bank,
        code: code.into(),
    }
}

fn same_hash(a: &Payee, b: &Payee) -> bool {
    let builder = BuildHasherDefault::<DefaultHasher>::default();
    builder.hash_one(a) == builder.hash_one(b)
}

pub fn checks() {
    check("Equal payees hash equally", || {
        for (a, b) in [("gb12", "GB12"), ("aB", "Ab"), ("", "")] {
            let (a, b) = (payee(7, a), payee(7, b));
            expect!(a == b, true, "{a:?} == {b:?}");
            expect!(
                same_hash(&a, &b),
                true,
                "{a:?} and {b:?} have the same hash"
            );
        }
    });
    check("The bank and the code both count", || {
        for b in [
            payee(8, "gb12"),
            payee(7, "gb13"),
            payee(7, "fr12"),
            payee(263, "gb12"),
            payee(7, "gb21"),
        ] {
            let a = payee(7, "gb12");
            expect!(a == b, false, "{a:?} == {b:?}");
            expect!(
                same_hash(&a, &b),
                false,
                "{a:?} and {b:?} have the same hash"
            );
        }
    });
}
