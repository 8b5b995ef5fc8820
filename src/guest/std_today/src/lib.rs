//! Today's `std`, made as src/guest/core_today is.
#![feature(rustc_attrs)]
#![allow(internal_features)]

pub use std::*;

pub use alloc_today::{fmt, slice, vec};
pub use core_today::{_ffi, _u, array, cell, hint, iter, ptr, range};

mod paths;

pub mod collections;
pub mod ffi;
pub mod sync;

macro_rules! floats {
    ($($float:ident)*) => {$(
        pub mod $float {
            pub use core_today::$float::consts;
            pub use std::$float::*;
        }
    )*};
}
floats!(f32 f64);

pub mod fs {
    pub use std::fs::*;

    pub fn exists<P: AsRef<std::path::Path>>(path: P) -> std::io::Result<bool> {
        path.as_ref().try_exists()
    }
}

pub mod panic {
    pub use std::panic::PanicInfo as PanicHookInfo;
    pub use std::panic::*;
}

core_today::__extend! {
    impl[] std::panic::PanicInfo<'_> {
        #[inline]
        pub fn payload_as_str(&self) -> Option<&str> {
            let payload = self.payload();
            let owned = || payload.downcast_ref::<String>().map(String::as_str);
            payload.downcast_ref::<&str>().copied().or_else(owned)
        }
    }
}

pub mod prelude {
    pub mod v1 {
        pub use std::mem::{align_of, align_of_val, size_of, size_of_val};
        pub use std::ops::{AsyncFn, AsyncFnMut, AsyncFnOnce};
        pub use std::prelude::v1::*;
    }

    pub mod rust_2015 {
        pub use super::v1::*;
    }

    pub mod rust_2018 {
        pub use super::v1::*;
    }

    pub mod rust_2021 {
        pub use super::v1::*;
        pub use std::prelude::rust_2021::*;
    }

    pub mod rust_2024 {
        pub use super::rust_2021::*;
        pub use std::future::{Future, IntoFuture};
    }
}
