use crate::*;
use lab_checks::*;
use std::collections::BTreeSet;

pub fn checks() {
    check("A rate holds until the next change", || {
        expect!(Rates::new().on(5), None);
        given! { let mut rates = Rates::new(); rates.set(20, 3); rates.set(10, 4); }
        expect!(rates.on(9), None);
        expect!(rates.on(10), Some(4));
        expect!(rates.on(19), Some(4));
        expect!(rates.on(20), Some(3));
        expect!(rates.on(u32::MAX), Some(3));
    });
    check("A second change on a day replaces the first", || {
        given! { let mut rates = Rates::new(); rates.set(0, 4); rates.set(0, 6); }
        expect!(rates.on(0), Some(6));
        expect!(rates.used(0, 1), BTreeSet::from([6]));
        given! { rates.set(0, 1); }
        expect!(rates.on(0), Some(1));
    });
    check("used lists every rate in force", || {
        given! { let mut rates = Rates::new(); rates.set(10, 4); rates.set(20, 5); rates.set(30, 4); }
        expect!(rates.used(0, 9), BTreeSet::<u32>::new());
        expect!(rates.used(0, 99), BTreeSet::from([4, 5]));
        expect!(rates.used(20, 29), BTreeSet::from([5]));
        expect!(rates.used(12, 12), BTreeSet::from([4]));
        expect!(rates.used(15, 20), BTreeSet::from([4, 5]));
        expect!(rates.used(5, 10), BTreeSet::from([4]));
        expect!(rates.used(19, 19), BTreeSet::from([4]));
        expect!(rates.used(u32::MAX, u32::MAX), BTreeSet::from([4]));
    });
}
