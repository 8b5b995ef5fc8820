//! Arrays, slices and std's collections.

use crate::pointers::{point_to, pointer, OWNS};
use crate::value::{self, record, Shape};
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};

impl<T> Shape for [T] {
    fn describe(&self) {
        unsafe {
            let shown = value::elements(value::SEQUENCE, self.len());
            let mut index = 0;
            while index < shown {
                value::value(self.as_ptr().add(index));
                index += 1;
            }
        }
    }
}

impl<T, const N: usize> Shape for [T; N] {
    fn describe(&self) {
        self.as_slice().describe();
    }
}

#[inline(always)]
unsafe fn buffer<T: ?Sized>(names: &str, contents: &T, length: usize, capacity: usize) {
    record(names, 3);
    value::unplaced();
    point_to::<T>(OWNS, contents, capacity > 0);
    value::count(length);
    value::count(capacity);
}

impl<T> Shape for Vec<T> {
    fn describe(&self) {
        unsafe { buffer::<[T]>("Vec ptr len cap", self, self.len(), self.capacity()) }
    }
}

impl Shape for String {
    fn describe(&self) {
        unsafe { buffer::<str>("String ptr len cap", self, self.len(), self.capacity()) }
    }
}

/// Begins a collection whose layout is private. Its entries are shown as one block of the heap,
/// which the collection's own address stands for. Gives how many of them are to follow.
unsafe fn entries<C>(names: &str, collection: &C, tag: u64, length: usize) -> usize {
    record(names, 2);
    value::count(length);
    value::unplaced();
    pointer::<C>(OWNS, collection as *const C as usize, 0, 0, length > 0);
    if length == 0 {
        return 0;
    }
    value::unplaced();
    value::elements(tag, length)
}

macro_rules! sequences {
    ($($name:ident<$($parameter:ident),*>)*) => {$(
        impl<$($parameter),*> Shape for $name<$($parameter),*> {
            fn describe(&self) {
                unsafe {
                    let names = concat!(stringify!($name), " len items");
                    let shown = entries(names, self, value::SEQUENCE, self.len());
                    for item in self.iter().take(shown) {
                        value::value(item);
                    }
                }
            }
        }
    )*};
}

sequences!(VecDeque<T> LinkedList<T> BinaryHeap<T> BTreeSet<T> HashSet<T, S>);

macro_rules! maps {
    ($($name:ident<$($parameter:ident),*>)*) => {$(
        impl<$($parameter),*> Shape for $name<$($parameter),*> {
            fn describe(&self) {
                unsafe {
                    let names = concat!(stringify!($name), " len entries");
                    let shown = entries(names, self, value::MAP, self.len());
                    for (key, item) in self.iter().take(shown) {
                        value::value(key);
                        value::value(item);
                    }
                }
            }
        }
    )*};
}

maps!(BTreeMap<K, V> HashMap<K, V, S>);

/// It owns the vector's buffer, which would otherwise seem to have been freed.
impl<T> Shape for std::vec::IntoIter<T> {
    fn describe(&self) {
        record("IntoIter rest", 1);
        unsafe {
            value::unplaced();
            point_to::<[T]>(OWNS, self.as_slice(), true);
        }
    }
}
