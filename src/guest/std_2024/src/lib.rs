//! Today's `std`, as edition 2024 sees it.
#![feature(with_negative_coherence)]

pub use std_today::*;

pub mod env {
    pub use std::env::*;

    use std::ffi::OsStr;

    pub unsafe fn set_var<K: AsRef<OsStr>, V: AsRef<OsStr>>(key: K, value: V) {
        std::env::set_var(key, value);
    }

    pub unsafe fn remove_var<K: AsRef<OsStr>>(key: K) {
        std::env::remove_var(key);
    }
}

/// In earlier editions `boxed.into_iter()` must go on giving references, so they do without this.
impl<T> IntoIterator for Box<[T]> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        self.into_vec().into_iter()
    }
}
