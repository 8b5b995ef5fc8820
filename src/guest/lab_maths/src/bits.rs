//! A double's sign, exponent and fraction.
// In Rust 1.78, `to_bits` and `from_bits` go through a call that Cranelift would not remove.
#![allow(unknown_lints, unnecessary_transmutes)]

pub const INFINITY: f64 = f64::INFINITY;
pub const NAN: f64 = f64::NAN;
pub const SIGN: u64 = 1 << 63;
pub const FRACTION: u64 = (1 << 52) - 1;
/// Every double from here up is a whole number.
pub const TWO_TO_52: f64 = (1u64 << 52) as f64;

#[inline(always)]
pub fn bits(x: f64) -> u64 {
    unsafe { core::mem::transmute(x) }
}

#[inline(always)]
pub fn from_bits(bits: u64) -> f64 {
    unsafe { core::mem::transmute(bits) }
}

#[inline(always)]
pub fn abs(x: f64) -> f64 {
    from_bits(bits(x) & !SIGN)
}

#[inline(always)]
pub fn with_sign(x: f64, of: f64) -> f64 {
    from_bits(bits(x) & !SIGN | bits(of) & SIGN)
}

/// 2^k, for k from -1022 to 1023.
#[inline(always)]
pub fn two_to(k: i64) -> f64 {
    from_bits(((k + 1023) as u64) << 52)
}

/// The whole number nearest to x, as both types, for |x| < 2^31. Adding 1.5 * 2^52 rounds x and
/// leaves the result in the low bits, which is cheaper than a cast that has to saturate.
#[inline(always)]
pub fn nearest(x: f64) -> (f64, i64) {
    let shifted = x + 1.5 * TWO_TO_52;
    (shifted - 1.5 * TWO_TO_52, bits(shifted) as i32 as i64)
}

/// (m, k) such that x = m * 2^k and 1 <= |m| < 2, for a finite x that is not zero.
pub fn decompose(x: f64) -> (f64, i64) {
    let (raw, bias) = if abs(x) < f64::MIN_POSITIVE {
        (bits(x * TWO_TO_52), 1023 + 52)
    } else {
        (bits(x), 1023)
    };
    let m = from_bits(raw & (SIGN | FRACTION) | 1023 << 52);
    (m, (raw >> 52 & 0x7ff) as i64 - bias)
}
