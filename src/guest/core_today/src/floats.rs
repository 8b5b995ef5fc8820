use core::mem::transmute;

macro_rules! floats {
    ($($float:ident $bits:ident)*) => {$(
        pub mod $float {
            pub use core::$float::*;

            pub mod consts {
                pub use core::$float::consts::*;

                pub const EULER_GAMMA: $float = 0.577_215_664_901_532_860_607;
                pub const GOLDEN_RATIO: $float = 1.618_033_988_749_894_848_205;
            }
        }

        crate::__extend! {
            impl[] $float {
                #[inline]
                pub const fn midpoint(self, other: $float) -> $float {
                    let sum = self + other;
                    if sum.is_infinite() { self / 2.0 + other / 2.0 } else { sum / 2.0 }
                }

                // The old library has the rest, but they use intrinsics that a constant cannot.

                #[inline]
                #[must_use = "this returns a new number and leaves the original as it is"]
                pub const fn abs(self) -> $float {
                    // SAFETY: any bits are both an integer and a float. `to_bits` is far slower here.
                    unsafe { transmute(transmute::<$float, $bits>(self) << 1 >> 1) }
                }

                #[inline]
                #[must_use = "this returns a new number and leaves the original as it is"]
                pub const fn copysign(self, sign: $float) -> $float {
                    if sign.is_sign_negative() { -self.abs() } else { self.abs() }
                }

                #[inline]
                #[must_use = "this returns a new number and leaves the original as it is"]
                pub const fn signum(self) -> $float {
                    if self.is_nan() { $float::NAN } else { $float::copysign(1.0, self) }
                }

                #[inline]
                #[must_use = "this returns the result and leaves both numbers as they are"]
                pub const fn max(self, other: $float) -> $float {
                    if self < other || self != self { other } else { self }
                }

                #[inline]
                #[must_use = "this returns the result and leaves both numbers as they are"]
                pub const fn min(self, other: $float) -> $float {
                    if other < self || self != self { other } else { self }
                }
            }
        }
    )*};
}
floats!(f32 u32 f64 u64);
