use crate::*;
use lab_checks::*;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

static COPIES: AtomicU32 = AtomicU32::new(0);

#[derive(PartialEq, Eq, Hash)]
struct Key(u8);

impl Clone for Key {
    fn clone(&self) -> Self {
        COPIES.fetch_add(1, Relaxed);
        Key(self.0)
    }
}

pub fn checks() {
    check("String keys, by &str", || {
        given! { let mut tally = Tally::<String>::new(); tally.add("ada"); tally.add("bo"); tally.add("ada"); }
        expect!(
            [tally.count("ada"), tally.count("bo"), tally.count("")],
            [2, 1, 0]
        );
    });
    check("Vec keys, by slice", || {
        given! { let mut tally = Tally::<Vec<u8>>::new(); let bytes: &[u8] = &[1, 2]; tally.add(bytes); }
        expect!([tally.count(bytes), tally.count(&bytes[1..])], [1, 0]);
    });
    check("Only a new key is copied", || {
        given! { let mut tally = Tally::<Key>::new(); for id in [1, 2, 1, 1] { tally.add(&Key(id)); } }
        expect!(tally.count(&Key(1)), 3);
        expect!(tally.count(&Key(9)), 0);
        expect!(COPIES.load(Relaxed), 2, "the number of keys copied");
    });
}
