use crate::*;
use lab_checks::*;
use std::collections::BTreeMap;

struct Slot(usize);
struct Slots([u64; 2]);

impl Store for Slots {
    type Key = Slot;
    fn get(&self, key: &Slot) -> u64 {
        self.0[key.0]
    }
    fn put(&mut self, key: &Slot, balance: u64) {
        self.0[key.0] = balance;
    }
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Name(char);

pub fn checks() {
    check("A map is a store", || {
        given! { let mut map = BTreeMap::from([('a', 50u64)]); }
        expect!(Store::get(&map, &'b'), 0);
        expect!(map.pay(&'a', &'b', 50), true);
        expect!(Store::get(&map, &'a'), 0);
        expect!(Store::get(&map, &'b'), 50);
        expect!((map.pay(&'c', &'d', 1), map.len()), (false, 2));
    });
    check("Another store gets pay", || {
        given! { let mut slots = Slots([9, 1]); }
        expect!(
            (slots.pay(&Slot(0), &Slot(1), 10), slots.0),
            (false, [9, 1])
        );
        expect!((slots.pay(&Slot(0), &Slot(1), 4), slots.0), (true, [5, 5]));
    });
    check("Paying yourself makes no money", || {
        given! { let mut slots = Slots([9, 1]); }
        expect!((slots.pay(&Slot(0), &Slot(0), 4), slots.0), (true, [9, 1]));
        expect!(
            (slots.pay(&Slot(0), &Slot(0), 10), slots.0),
            (false, [9, 1])
        );
    });
    check("Counted wraps any store", || {
        given! { let mut store = Counted { inner: Slots([9, 1]), puts: 0 }; store.put(&Slot(1), 7); store.put(&Slot(1), 8); }
        expect!(store.get(&Slot(1)), 8);
        expect!(store.inner.0, [9, 8]);
        expect!(store.puts, 2);
        expect!(
            (store.pay(&Slot(0), &Slot(1), 9), store.inner.0),
            (true, [0, 17])
        );
    });
    check("A key of a map need only be Ord and Clone", || {
        given! { let mut map = BTreeMap::<Name, u64>::new(); map.put(&Name('a'), 7); map.put(&Name('a'), 3); }
        expect!(Store::get(&map, &Name('a')), 3);
    });
}
