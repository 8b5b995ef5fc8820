//! New implementations of old traits for old types. The negative ones tell the compiler that an
//! old, general implementation cannot apply. `TryFrom` is left out: it would need a negative `From`,
//! which error messages would offer as a conversion.

use core::ffi::CStr;
use core::pin::Pin;
use core::slice;
use old::borrow::Cow;
use old::boxed::Box;
use old::ffi::{CString, NulError};
use old::rc::Rc;
use old::string::String;
use old::sync::Arc;
use old::vec::Vec;

macro_rules! boxed_text {
    ($($part:ty),*) => {$(
        impl<'a> FromIterator<$part> for Box<str> {
            fn from_iter<I: IntoIterator<Item = $part>>(parts: I) -> Self {
                String::from_iter(parts).into()
            }
        }
    )*};
}
boxed_text!(char, &'a char, &'a str, String, Box<str>, Cow<'a, str>);

macro_rules! pointers {
    ($($pointer:ident)*) => {$(
        impl<T: Clone> From<&mut [T]> for $pointer<[T]> {
            fn from(items: &mut [T]) -> Self {
                Self::from(&*items)
            }
        }

        impl From<&mut str> for $pointer<str> {
            #[inline]
            fn from(text: &mut str) -> Self {
                Self::from(&*text)
            }
        }

        impl<T: ?Sized> Default for Pin<$pointer<T>> where $pointer<T>: Default {
            fn default() -> Self {
                // SAFETY: the value is new, so nothing else can move it.
                unsafe { Pin::new_unchecked($pointer::default()) }
            }
        }
    )*};
}
pointers!(Box Rc Arc);

macro_rules! empty {
    ($([$($item:ident)?] $shared:ty, $from:ty;)*) => {$(
        impl<$($item)?> Default for $shared {
            #[inline]
            fn default() -> Self {
                <$from>::default().into()
            }
        }
    )*};
}
empty! {
    [T] Rc<[T]>, Vec<T>; [] Rc<str>, &str; [] Rc<CStr>, &CStr;
    [T] Arc<[T]>, Vec<T>; [] Arc<str>, &str; [] Arc<CStr>, &CStr;
}

impl core::str::FromStr for CString {
    type Err = NulError;

    #[inline]
    fn from_str(text: &str) -> Result<CString, NulError> {
        CString::new(text)
    }
}

impl<T> !Iterator for [T] {}
impl<T> !Iterator for Box<[T]> {}
impl<T> !Iterator for &Box<[T]> {}
impl<T> !Iterator for &mut Box<[T]> {}

impl<'a, T> IntoIterator for &'a Box<[T]> {
    type Item = &'a T;
    type IntoIter = slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut Box<[T]> {
    type Item = &'a mut T;
    type IntoIter = slice::IterMut<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}
