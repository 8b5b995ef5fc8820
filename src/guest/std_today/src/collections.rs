pub use alloc_today::collections::{btree_map, btree_set};
pub use std::collections::*;

use std::borrow::Borrow;
use std::hash::{BuildHasher, Hash};

core_today::__extend! {
    impl[K: Eq + Hash, V, S: BuildHasher] HashMap<K, V, S> {
        #[track_caller]
        pub fn get_disjoint_mut<Q, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
        where
            K: Borrow<Q>,
            Q: Hash + Eq + ?Sized,
        {
            // Entries are compared, not keys: a faulty `Eq` must not lead to two references.
            let found = ks.map(|key| self.get_mut(key).map(std::ptr::from_mut));
            for (count, value) in found.iter().enumerate() {
                let repeated = value.is_some() && found[..count].contains(value);
                assert!(!repeated, "duplicate keys found");
            }
            // SAFETY: the values are all different, and the map stays borrowed.
            found.map(|value| Some(unsafe { &mut *value? }))
        }

        pub unsafe fn get_disjoint_unchecked_mut<Q, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
        where
            K: Borrow<Q>,
            Q: Hash + Eq + ?Sized,
        {
            self.get_disjoint_mut(ks)
        }
    }
}
