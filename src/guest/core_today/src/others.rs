//! Methods of types whose modules have gained nothing else.

use core::alloc::{Layout, LayoutError};
use core::hash::BuildHasherDefault;
use core::net::{Ipv4Addr, Ipv6Addr};
use core::ptr::{self, NonNull};
use core::sync::atomic::*;
use core::task::{RawWaker, RawWakerVTable, Waker};
use core::time::Duration;

use crate::__extend;

impl char {
    pub const MAX_LEN_UTF8: usize = 4;
    pub const MAX_LEN_UTF16: usize = 2;
}

__extend! {
    impl[T] Option<T> {
        pub fn is_none_or(self, f: impl FnOnce(T) -> bool) -> bool {
            self.map_or(true, f)
        }
    }

    impl[H] BuildHasherDefault<H> {
        pub const fn new() -> Self {
            // SAFETY: it has no bytes.
            unsafe { core::mem::zeroed() }
        }
    }

    impl[] Duration {
        #[inline]
        #[track_caller]
        pub const fn from_nanos_u128(nanos: u128) -> Duration {
            let seconds = nanos / 1_000_000_000;
            assert!(seconds <= u64::MAX as u128, "overflow in `Duration::from_nanos_u128`");
            Duration::new(seconds as u64, (nanos % 1_000_000_000) as u32)
        }
    }

    impl[] Ipv4Addr {
        #[inline]
        pub const fn from_octets(octets: [u8; 4]) -> Ipv4Addr {
            Ipv4Addr::from_bits(u32::from_be_bytes(octets))
        }
    }

    impl[] Ipv6Addr {
        #[inline]
        pub const fn from_octets(octets: [u8; 16]) -> Ipv6Addr {
            Ipv6Addr::from_bits(u128::from_be_bytes(octets))
        }

        #[inline]
        pub const fn from_segments([a, b, c, d, e, f, g, h]: [u16; 8]) -> Ipv6Addr {
            Ipv6Addr::new(a, b, c, d, e, f, g, h)
        }
    }

    impl[] Layout {
        #[inline]
        pub const fn dangling_ptr(&self) -> NonNull<u8> {
            NonNull::new(ptr::without_provenance_mut(self.align())).unwrap()
        }

        /// The last element has no padding after it, where the old one gave it some.
        #[inline]
        pub const fn repeat(&self, n: usize) -> Result<(Layout, usize), LayoutError> {
            let stride = self.pad_to_align().size();
            let size = match n {
                0 => 0,
                _ => stride.saturating_mul(n - 1).saturating_add(self.size()),
            };
            match Layout::from_size_align(size, self.align()) {
                Ok(layout) => Ok((layout, stride)),
                Err(error) => Err(error),
            }
        }
    }

    impl[] Waker {
        #[inline]
        pub const unsafe fn new(data: *const (), vtable: &'static RawWakerVTable) -> Waker {
            Waker::from_raw(RawWaker::new(data, vtable))
        }

        #[inline]
        pub fn data(&self) -> *const () {
            self.as_raw().data()
        }

        #[inline]
        pub fn vtable(&self) -> &'static RawWakerVTable {
            self.as_raw().vtable()
        }
    }
}

macro_rules! ratios {
    ($($name:ident $float:ty),*) => {
        __extend! {
            impl[] Duration {$(
                /// Divides nanoseconds, where the old one divided seconds and rounded otherwise.
                #[inline]
                pub const fn $name(self, rhs: Duration) -> $float {
                    #[inline]
                    const fn nanos(time: Duration) -> $float {
                        time.as_secs() as $float * 1e9 + time.subsec_nanos() as $float
                    }
                    nanos(self) / nanos(rhs)
                }
            )*}
        }
    };
}
ratios!(div_duration_f32 f32, div_duration_f64 f64);

macro_rules! atomics {
    ($($atomic:ident $(<$pointee:ident>)?: $value:ty,)*) => {
        __extend! {$(
            impl[$($pointee)?] $atomic $(<$pointee>)? {
                pub fn try_update(
                    &self,
                    set_order: Ordering,
                    fetch_order: Ordering,
                    f: impl FnMut($value) -> Option<$value>,
                ) -> Result<$value, $value> {
                    self.fetch_update(set_order, fetch_order, f)
                }

                pub fn update(
                    &self,
                    set_order: Ordering,
                    fetch_order: Ordering,
                    mut f: impl FnMut($value) -> $value,
                ) -> $value {
                    let (Ok(old) | Err(old)) = self.fetch_update(set_order, fetch_order, |old| Some(f(old)));
                    old
                }
            }
        )*}
    };
}
atomics! {
    AtomicU8: u8, AtomicU16: u16, AtomicU32: u32, AtomicU64: u64, AtomicUsize: usize,
    AtomicI8: i8, AtomicI16: i16, AtomicI32: i32, AtomicI64: i64, AtomicIsize: isize,
    AtomicBool: bool, AtomicPtr<T>: *mut T,
}
