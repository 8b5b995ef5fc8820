pub use std::ffi::*;

pub mod c_str {
    pub use alloc_today::ffi::c_str::*;
    pub use core_today::ffi::c_str::*;
}

pub mod os_str {
    pub use std::ffi::{OsStr, OsString};

    use std::fmt;
    use std::path::Path;

    pub struct Display<'a>(pub(super) &'a OsStr);

    impl fmt::Display for Display<'_> {
        #[inline]
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::Display::fmt(&Path::new(self.0).display(), f)
        }
    }

    impl fmt::Debug for Display<'_> {
        #[inline]
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::Debug::fmt(self.0, f)
        }
    }
}

core_today::__extend! {
    impl[] OsStr {
        #[inline]
        pub fn display(&self) -> os_str::Display<'_> {
            os_str::Display(self)
        }
    }

    impl[] OsString {
        #[inline]
        pub fn leak<'a>(self) -> &'a mut OsStr {
            Box::leak(self.into_boxed_os_str())
        }
    }
}
