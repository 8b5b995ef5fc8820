//! Functions with no error to estimate: signs, comparisons, whole numbers and remainders.
use crate::bits::*;
use core::num::NonZeroU64;

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn fabs(x: f64) -> f64 {
    abs(x)
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn copysign(x: f64, y: f64) -> f64 {
    with_sign(x, y)
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn fmin(x: f64, y: f64) -> f64 {
    if x < y || y != y {
        x
    } else {
        y
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn fmax(x: f64, y: f64) -> f64 {
    if x > y || y != y {
        x
    } else {
        y
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn fdim(x: f64, y: f64) -> f64 {
    if x <= y {
        0.0
    } else {
        x - y
    }
}

/// Adding 2^52 leaves no room for a fraction, so the addition itself rounds, with ties to even.
#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn rint(x: f64) -> f64 {
    if abs(x) < TWO_TO_52 {
        with_sign((abs(x) + TWO_TO_52) - TWO_TO_52, x)
    } else {
        x
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn nearbyint(x: f64) -> f64 {
    rint(x)
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn floor(x: f64) -> f64 {
    let whole = rint(x);
    if whole > x {
        whole - 1.0
    } else {
        whole
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn ceil(x: f64) -> f64 {
    -floor(-x)
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn trunc(x: f64) -> f64 {
    with_sign(floor(abs(x)), x)
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn round(x: f64) -> f64 {
    let whole = floor(abs(x));
    with_sign(
        if abs(x) - whole >= 0.5 {
            whole + 1.0
        } else {
            whole
        },
        x,
    )
}

/// (m, e) such that x = m * 2^(e - 1075), for a finite x that is not negative.
#[inline(always)]
fn integer_form(x: f64) -> (u64, u64) {
    match bits(x) >> 52 {
        0 => (bits(x), 1),
        e => (bits(x) & FRACTION | 1 << 52, e),
    }
}

/// Long division of the two 53-bit integers, bringing down the 11 bits that a u64 has to spare.
#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn fmod(x: f64, y: f64) -> f64 {
    if abs(x) < abs(y) {
        return x;
    }
    if !(abs(x) < INFINITY && abs(y) > 0.0) {
        return NAN;
    }
    let (mut rest, from) = integer_form(abs(x));
    let (divisor, to) = integer_form(abs(y));
    // SAFETY: y is not zero. `new_unchecked` would link a check that can panic.
    let divisor: NonZeroU64 = unsafe { core::mem::transmute(divisor) };
    let mut gap = from - to;
    while gap > 11 {
        rest = (rest << 11) % divisor;
        gap -= 11;
    }
    rest = (rest << gap) % divisor;
    with_sign(rest as i64 as f64 * f64::EPSILON * from_bits(to << 52), x)
}
