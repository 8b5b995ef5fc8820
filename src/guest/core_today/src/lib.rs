//! Today's `core`: the page's own, with what has been added to it since. A module here takes the
//! place of the old one of the same name. Every function is generic or `#[inline]`, so that the
//! crate needs no machine code of its own.
#![no_std]
#![feature(
    const_fn_floating_point_arithmetic,
    const_mut_refs,
    const_precise_live_drops,
    const_ptr_sub_ptr,
    decl_macro,
    fn_ptr_trait,
    negative_impls,
    one_sided_range,
    ptr_sub_ptr,
    rustc_attrs,
    slice_ptr_get,
    slice_take,
    step_trait,
    utf8_chunks,
    waker_getters,
    with_negative_coherence
)]
#![allow(internal_features)]
#![rustc_coherence_is_core]

pub use core::*;

/// Adds methods to a type of the old library.
#[doc(hidden)]
pub macro __extend {
    ($(impl [$($generics:tt)*] $owner:ty { $($member:item)* })*) => {
        $(impl<$($generics)*> $owner { $(#[rustc_allow_incoherent_impl] $member)* })*
    }
}

mod floats;
mod integers;
mod others;
mod respelled;
mod tuples;

pub mod cell;
pub mod fmt;
pub mod iter;
pub mod ptr;
pub mod range;
pub mod slice;

pub use floats::{f32, f64};
#[doc(hidden)]
pub use respelled::__Captures;

pub mod array {
    pub use core::array::*;

    pub fn repeat<T: Clone, const N: usize>(val: T) -> [T; N] {
        let mut copies = core::iter::repeat_n(val, N);
        from_fn(|_| copies.next().unwrap())
    }
}

pub mod ffi {
    pub use core::ffi::*;

    pub mod c_str {
        pub use core::ffi::{CStr, FromBytesUntilNulError, FromBytesWithNulError};
    }
}

pub mod hint {
    pub use core::hint::*;

    #[inline]
    pub const fn cold_path() {}

    pub fn select_unpredictable<T>(condition: bool, true_val: T, false_val: T) -> T {
        if condition {
            true_val
        } else {
            false_val
        }
    }
}

pub mod prelude {
    pub mod v1 {
        pub use core::mem::{align_of, align_of_val, size_of, size_of_val};
        pub use core::ops::{AsyncFn, AsyncFnMut, AsyncFnOnce};
        pub use core::prelude::v1::*;
    }

    pub mod rust_2015 {
        pub use super::v1::*;
    }

    pub mod rust_2018 {
        pub use super::v1::*;
    }

    pub mod rust_2021 {
        pub use super::v1::*;
        pub use core::prelude::rust_2021::*;
    }

    pub mod rust_2024 {
        pub use super::rust_2021::*;
        pub use core::future::{Future, IntoFuture};
    }
}
