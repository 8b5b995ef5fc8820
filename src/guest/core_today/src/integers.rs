use core::iter::{Product, Sum};
use core::num::{NonZero, Saturating};
use core::ops::{DivAssign, RemAssign};

use crate::__extend;

macro_rules! either_sign {
    ($($int:ty)*) => {$(
        __extend! {
            impl[] $int {
                #[inline]
                pub const fn unbounded_shl(self, rhs: u32) -> $int {
                    if rhs < <$int>::BITS { self << rhs } else { 0 }
                }

                #[inline]
                pub const fn unbounded_shr(self, rhs: u32) -> $int {
                    // Two steps shift out every bit, and leave only the sign.
                    if rhs < <$int>::BITS { self >> rhs } else { self >> (<$int>::BITS - 1) >> 1 }
                }
            }
        }
    )*};
}
either_sign!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 usize isize);

macro_rules! saturating_fold {
    ($int:ty, $trait:ident, $method:ident, $start:literal, $sign:tt) => {
        impl $trait for Saturating<$int> {
            fn $method<I: Iterator<Item = Self>>(values: I) -> Self {
                values.fold(Saturating($start), |all, value| all $sign value)
            }
        }

        impl<'a> $trait<&'a Saturating<$int>> for Saturating<$int> {
            fn $method<I: Iterator<Item = &'a Self>>(values: I) -> Self {
                values.copied().$method()
            }
        }
    };
}

macro_rules! pairs {
    ($($unsigned:ty, $signed:ty;)*) => {$(
        __extend! {
            impl[] $unsigned {
                #[inline]
                pub const fn is_multiple_of(self, rhs: $unsigned) -> bool {
                    if rhs == 0 { self == 0 } else { self % rhs == 0 }
                }

                #[inline]
                pub const fn cast_signed(self) -> $signed {
                    self as $signed
                }

                #[inline]
                pub const fn checked_signed_diff(self, rhs: $unsigned) -> Option<$signed> {
                    if self >= rhs {
                        (0 as $signed).checked_add_unsigned(self - rhs)
                    } else {
                        (0 as $signed).checked_sub_unsigned(rhs - self)
                    }
                }

                #[inline]
                pub const fn overflowing_sub_signed(self, rhs: $signed) -> ($unsigned, bool) {
                    let size = rhs.unsigned_abs();
                    if rhs < 0 { self.overflowing_add(size) } else { self.overflowing_sub(size) }
                }

                #[inline]
                pub const fn checked_sub_signed(self, rhs: $signed) -> Option<$unsigned> {
                    match self.overflowing_sub_signed(rhs) {
                        (result, false) => Some(result),
                        _ => None,
                    }
                }

                #[inline]
                pub const fn saturating_sub_signed(self, rhs: $signed) -> $unsigned {
                    let size = rhs.unsigned_abs();
                    if rhs < 0 { self.saturating_add(size) } else { self.saturating_sub(size) }
                }

                #[inline]
                pub const fn wrapping_sub_signed(self, rhs: $signed) -> $unsigned {
                    self.overflowing_sub_signed(rhs).0
                }

                #[inline]
                #[track_caller]
                pub const fn strict_sub_signed(self, rhs: $signed) -> $unsigned {
                    self.checked_sub_signed(rhs).expect("attempt to subtract with overflow")
                }

                #[inline]
                pub fn carrying_mul_add(self, rhs: $unsigned, carry: $unsigned, add: $unsigned) -> ($unsigned, $unsigned) {
                    // The greatest product leaves room for both additions.
                    let (low, high) = self.carrying_mul(rhs, carry);
                    let (low, over) = low.overflowing_add(add);
                    (low, high + over as $unsigned)
                }
            }

            impl[] $signed {
                #[inline]
                pub const fn cast_unsigned(self) -> $unsigned {
                    self as $unsigned
                }

                /// Rounds towards zero, where the old one rounded down.
                #[inline]
                pub const fn midpoint(self, rhs: $signed) -> $signed {
                    match self.checked_add(rhs) {
                        Some(sum) => sum / 2,
                        None => self / 2 + rhs / 2 + (self % 2 + rhs % 2) / 2,
                    }
                }
            }

            impl[] NonZero<$unsigned> {
                #[inline]
                pub const fn cast_signed(self) -> NonZero<$signed> {
                    NonZero::new(self.get() as $signed).unwrap()
                }

                #[inline]
                pub const fn div_ceil(self, rhs: Self) -> Self {
                    NonZero::new(self.get().div_ceil(rhs.get())).unwrap()
                }

                #[inline]
                pub const fn isqrt(self) -> Self {
                    NonZero::new(self.get().isqrt()).unwrap()
                }
            }

            impl[] NonZero<$signed> {
                #[inline]
                pub const fn cast_unsigned(self) -> NonZero<$unsigned> {
                    NonZero::new(self.get() as $unsigned).unwrap()
                }
            }
        }

        impl DivAssign<NonZero<$unsigned>> for $unsigned {
            #[inline]
            fn div_assign(&mut self, divisor: NonZero<$unsigned>) {
                *self = *self / divisor;
            }
        }

        impl RemAssign<NonZero<$unsigned>> for $unsigned {
            #[inline]
            fn rem_assign(&mut self, divisor: NonZero<$unsigned>) {
                *self = *self % divisor;
            }
        }

        saturating_fold!($unsigned, Sum, sum, 0, +);
        saturating_fold!($unsigned, Product, product, 1, *);
    )*};
}
pairs!(u8, i8; u16, i16; u32, i32; u64, i64; u128, i128; usize, isize;);

__extend! {
    impl[] u128 {
        /// Long multiplication, with digits of 64 bits.
        #[inline]
        pub fn carrying_mul(self, rhs: u128, carry: u128) -> (u128, u128) {
            let digits = |n: u128| (n as u64, (n >> 64) as u64);
            let joined = |low: u64, high: u64| u128::from(high) << 64 | u128::from(low);
            let ((a0, a1), (b0, b1), (c0, c1)) = (digits(self), digits(rhs), digits(carry));
            let (first, over) = a0.carrying_mul(b0, c0);
            let (second, third) = a1.carrying_mul_add(b0, over, c1);
            let (second, over) = a0.carrying_mul(b1, second);
            let (third, fourth) = a1.carrying_mul_add(b1, over, third);
            (joined(first, second), joined(third, fourth))
        }
    }
}
