//! Today's `alloc`, made as src/guest/core_today is.
#![no_std]
#![feature(
    btree_cursors,
    negative_impls,
    rustc_attrs,
    slice_range,
    with_negative_coherence
)]
#![allow(internal_features)]

extern crate alloc as old;

pub use old::*;

mod conversions;

pub mod collections;
pub mod vec;

pub mod ffi {
    pub use old::ffi::*;

    pub mod c_str {
        pub use old::ffi::{CString, FromVecWithNulError, IntoStringError, NulError};
    }
}

pub mod fmt {
    pub use core_today::fmt::{from_fn, FromFn};
    pub use old::fmt::*;
}

pub mod slice {
    pub use core_today::slice::GetDisjointMutError;
    pub use old::slice::*;
}
