//! x * y + z with one rounding, on a machine that has no such instruction.
//!
//! The exact result is a sum of three doubles. The two small ones are added with rounding to odd,
//! which records in the last bit that something was lost. The final addition then cannot mistake
//! a near tie for a tie (Boldo and Melquiond).
use crate::{bits::*, pair::*};

/// a + b if that is exact, and otherwise whichever neighbour has an odd last bit.
#[inline(always)]
fn odd_sum(a: f64, b: f64) -> f64 {
    let (high, low) = sum(a, b);
    // The error is NaN if the sum is not finite.
    if abs(low) > 0.0 {
        let rounded_away = (bits(high) ^ bits(low)) >> 63;
        from_bits((bits(high) - rounded_away) | 1)
    } else {
        high
    }
}

#[inline(always)]
fn fuse(x: f64, y: f64, z: f64) -> Pair {
    let exact = product(x, y);
    let total = sum(exact.0, z);
    (total.0, odd_sum(total.1, exact.1))
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn fma(x: f64, y: f64, z: f64) -> f64 {
    if abs(x * y) > 1e-250 && abs(x) + abs(y) + abs(z) < 1e150 {
        rounded(fuse(x, y, z))
    } else {
        extreme_fma(x, y, z)
    }
}

/// Keeps the exponents apart from the arithmetic, where they could overflow or underflow.
fn extreme_fma(x: f64, y: f64, z: f64) -> f64 {
    if x == 0.0 || y == 0.0 || !(abs(x) < INFINITY && abs(y) < INFINITY) {
        return x * y + z;
    }
    if z == 0.0 {
        return x * y;
    }
    if !(abs(z) < INFINITY) {
        return z;
    }
    let (mx, kx) = decompose(x);
    let (my, ky) = decompose(y);
    let (mz, kz) = decompose(z);
    let gap = match kz - (kx + ky) {
        60.. => return z,
        gap @ -120.. => gap,
        // Below the product's last bit, only the sign of z matters.
        _ => -120,
    };
    scaled(fuse(mx, my, mz * two_to(gap)), kx + ky)
}

/// The product is exact as a double. Rounding the sum to nearest twice could be wrong.
#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn fmaf(x: f32, y: f32, z: f32) -> f32 {
    odd_sum(x as f64 * y as f64, z as f64) as f32
}
