pub use old::collections::*;

use core::ops::{Bound, RangeBounds};

core_today::__extend! {
    impl[T] VecDeque<T> {
        pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
            if predicate(self.front_mut()?) { self.pop_front() } else { None }
        }

        pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
            if predicate(self.back_mut()?) { self.pop_back() } else { None }
        }

        pub fn push_front_mut(&mut self, value: T) -> &mut T {
            self.insert_mut(0, value)
        }

        pub fn push_back_mut(&mut self, value: T) -> &mut T {
            self.insert_mut(self.len(), value)
        }

        #[track_caller]
        pub fn insert_mut(&mut self, index: usize, value: T) -> &mut T {
            self.insert(index, value);
            &mut self[index]
        }
    }

    impl[T] LinkedList<T> {
        pub fn push_front_mut(&mut self, elt: T) -> &mut T {
            self.push_front(elt);
            self.front_mut().unwrap()
        }

        pub fn push_back_mut(&mut self, elt: T) -> &mut T {
            self.push_back(elt);
            self.back_mut().unwrap()
        }
    }

    impl[K: Ord, V] BTreeMap<K, V> {
        pub fn extract_if<F, R>(&mut self, range: R, pred: F) -> btree_map::ExtractIf<'_, K, V, R, F>
        where
            R: RangeBounds<K>,
            F: FnMut(&K, &mut V) -> bool,
        {
            btree_map::ExtractIf { walk: Walk::new(self, range), pred }
        }
    }

    impl[T: Ord] BTreeSet<T> {
        pub fn extract_if<F, R>(&mut self, range: R, pred: F) -> btree_set::ExtractIf<'_, T, R, F>
        where
            R: RangeBounds<T>,
            F: FnMut(&T) -> bool,
        {
            // SAFETY: the page's set is nothing but a map whose values have no bytes.
            let map = unsafe { &mut *core::ptr::from_mut(self).cast() };
            btree_set::ExtractIf { walk: Walk::new(map, range), pred }
        }
    }
}

/// Goes once through a range of a map, and can remove what it meets.
struct Walk<'a, K, V, R> {
    cursor: btree_map::CursorMut<'a, K, V>,
    range: R,
}

impl<'a, K: Ord, V, R: RangeBounds<K>> Walk<'a, K, V, R> {
    fn new(map: &'a mut BTreeMap<K, V>, range: R) -> Self {
        let cursor = map.lower_bound_mut(range.start_bound());
        Walk { cursor, range }
    }

    fn extract(&mut self, mut wanted: impl FnMut(&K, &mut V) -> bool) -> Option<(K, V)> {
        loop {
            let (key, value) = self.cursor.peek_next()?;
            if !(Bound::Unbounded, self.range.end_bound()).contains(key) {
                return None;
            }
            if wanted(key, value) {
                return self.cursor.remove_next();
            }
            self.cursor.next();
        }
    }
}

pub mod btree_map {
    pub use old::collections::btree_map::*;

    use super::{RangeBounds, Walk};

    #[must_use = "iterators are lazy and do nothing unless consumed"]
    pub struct ExtractIf<'a, K, V, R, F> {
        pub(super) walk: Walk<'a, K, V, R>,
        pub(super) pred: F,
    }

    impl<K: Ord, V, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool> Iterator
        for ExtractIf<'_, K, V, R, F>
    {
        type Item = (K, V);

        fn next(&mut self) -> Option<(K, V)> {
            self.walk.extract(&mut self.pred)
        }
    }
}

pub mod btree_set {
    pub use old::collections::btree_set::*;

    use super::{RangeBounds, Walk};

    #[must_use = "iterators are lazy and do nothing unless consumed"]
    pub struct ExtractIf<'a, T, R, F> {
        pub(super) walk: Walk<'a, T, (), R>,
        pub(super) pred: F,
    }

    impl<T: Ord, R: RangeBounds<T>, F: FnMut(&T) -> bool> Iterator for ExtractIf<'_, T, R, F> {
        type Item = T;

        fn next(&mut self) -> Option<T> {
            Some(self.walk.extract(|value, ()| (self.pred)(value))?.0)
        }
    }
}
