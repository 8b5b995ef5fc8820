pub use core::ptr::*;

use core::marker::FnPtr;
use core::num::NonZero;

pub fn fn_addr_eq<T: FnPtr, U: FnPtr>(f: T, g: U) -> bool {
    f.addr() == g.addr()
}

pub const fn with_exposed_provenance<T>(addr: usize) -> *const T {
    addr as *const T
}

pub const fn with_exposed_provenance_mut<T>(addr: usize) -> *mut T {
    addr as *mut T
}

macro_rules! pointers {
    ($($kind:tt $as_array:ident $null:ident)*) => {$(
        crate::__extend! {
            impl[T: ?Sized] *$kind T {
                pub fn expose_provenance(self) -> usize {
                    self.cast::<()>() as usize
                }

                pub const unsafe fn as_ref_unchecked<'a>(self) -> &'a T {
                    &*self
                }

                pub const unsafe fn offset_from_unsigned(self, origin: *const T) -> usize where T: Sized {
                    self.sub_ptr(origin)
                }

                pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: *$kind U) -> usize {
                    self.cast::<u8>().sub_ptr(origin.cast::<u8>())
                }
            }

            impl[T] *$kind [T] {
                pub const fn $as_array<const N: usize>(self) -> Option<*$kind [T; N]> {
                    if self.len() == N { Some(self.cast()) } else { None }
                }
            }
        }

        impl<T> Default for *$kind T {
            fn default() -> Self {
                $null()
            }
        }
    )*};
}
pointers!(const as_array null mut as_mut_array null_mut);

crate::__extend! {
    impl[T: ?Sized] *mut T {
        pub const unsafe fn as_mut_unchecked<'a>(self) -> &'a mut T {
            &mut *self
        }
    }

    impl[T: ?Sized] NonNull<T> {
        pub const fn from_ref(r: &T) -> NonNull<T> {
            NonNull::new(from_ref(r).cast_mut()).unwrap()
        }

        pub const fn from_mut(r: &mut T) -> NonNull<T> {
            NonNull::new(from_mut(r)).unwrap()
        }

        pub fn expose_provenance(self) -> NonZero<usize> {
            NonZero::new(self.as_ptr().expose_provenance()).unwrap()
        }

        pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: NonNull<U>) -> usize {
            self.as_ptr().byte_offset_from_unsigned(origin.as_ptr())
        }
    }

    impl[T] NonNull<T> {
        pub const fn without_provenance(addr: NonZero<usize>) -> NonNull<T> {
            NonNull::new(without_provenance_mut(addr.get())).unwrap()
        }

        pub fn with_exposed_provenance(addr: NonZero<usize>) -> NonNull<T> {
            NonNull::new(with_exposed_provenance_mut(addr.get())).unwrap()
        }

        pub const unsafe fn offset_from_unsigned(self, subtracted: NonNull<T>) -> usize {
            self.as_ptr().sub_ptr(subtracted.as_ptr())
        }
    }

    impl[T] NonNull<[T]> {
        pub const fn is_empty(self) -> bool {
            self.len() == 0
        }
    }
}
