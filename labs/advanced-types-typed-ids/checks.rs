use crate::*;
use lab_checks::*;
use std::mem::size_of;

/// Implements no traits at all.
struct Vault(u64);

pub fn checks() {
    check("An id fetches its row, as often as you like", || {
        given! {
            let mut vaults = Table::new();
            let first: Id<Vault> = vaults.insert(Vault(40));
            let second = vaults.insert(Vault(7));
        }
        expect!(vaults.get(first).unwrap().0, 40);
        expect!(vaults.get(second).unwrap().0, 7);
        expect!(vaults.get(first).unwrap().0, 40);
        expect!(Table::<Vault>::new().get(second).is_none(), true);
    });
    check("Ids can be compared", || {
        given! {
            let mut vaults = Table::new();
            let (first, second) = (vaults.insert(Vault(1)), vaults.insert(Vault(1)));
            let copy = first;
        }
        expect!(first == copy, true);
        expect!(first == second, false);
        expect!(second == first, false);
    });
    check("An id is only a number", || {
        expect!(size_of::<Id<[u64; 9]>>(), size_of::<usize>());
    });
}
