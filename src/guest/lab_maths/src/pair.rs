//! Numbers of about 100 bits, each the sum of a double and a much smaller one.
//!
//! The rounding error of a sum or product of doubles is itself a double, and plain arithmetic can
//! find it (Knuth, Dekker). Products need factors below 2^995, and an error that does not underflow.
use crate::bits::*;

/// Cranelift keeps a tuple of two in registers, but would put a struct on the stack.
pub type Pair = (f64, f64);

pub const ONE: Pair = (1.0, 0.0);

/// a + b, exactly.
#[inline(always)]
pub fn sum(a: f64, b: f64) -> Pair {
    let high = a + b;
    let from_b = high - a;
    (high, (a - (high - from_b)) + (b - from_b))
}

/// a + b, exactly, if |a| >= |b| or a is zero.
#[inline(always)]
pub fn ordered_sum(a: f64, b: f64) -> Pair {
    let high = a + b;
    (high, b - (high - a))
}

/// x rounded to 26 bits. The rest of x also fits in 26, so products of such halves are exact.
#[inline(always)]
pub fn upper_half(x: f64) -> f64 {
    let spread = x * ((1 << 27) + 1) as f64;
    spread - (spread - x)
}

/// a * b, exactly.
#[inline(always)]
pub fn product(a: f64, b: f64) -> Pair {
    let (a1, b1) = (upper_half(a), upper_half(b));
    let (a2, b2) = (a - a1, b - b1);
    let high = a * b;
    (high, (a1 * b1 - high) + a1 * b2 + a2 * b1 + a2 * b2)
}

#[inline(always)]
pub fn negate(a: Pair) -> Pair {
    (-a.0, -a.1)
}

#[inline(always)]
pub fn add(a: Pair, b: Pair) -> Pair {
    let high = sum(a.0, b.0);
    ordered_sum(high.0, high.1 + (a.1 + b.1))
}

#[inline(always)]
pub fn multiply(a: Pair, b: Pair) -> Pair {
    let high = product(a.0, b.0);
    (high.0, high.1 + (a.0 * b.1 + a.1 * b.0))
}

#[inline(always)]
pub fn divide(a: Pair, b: Pair) -> Pair {
    let high = a.0 / b.0;
    let back = product(high, b.0);
    (high, ((a.0 - back.0) - back.1 + (a.1 - high * b.1)) / b.0)
}

#[inline(always)]
pub fn rounded(a: Pair) -> f64 {
    a.0 + a.1
}

/// a * 2^k for any k, rounded only once even if the result is subnormal.
pub fn scaled(a: Pair, k: i64) -> f64 {
    let (high, low) = sum(a.0, a.1);
    if high == 0.0 {
        return high;
    }
    let (m, exponent) = decompose(high);
    match exponent + k {
        1024.. => m * INFINITY,
        k @ -1022.. => m * two_to(k),
        k @ -1075.. => {
            // Count in units of the smallest double. If that gives a tie, the low part decides.
            let units = abs(m) * two_to(k + 1074);
            let mut whole = (units + TWO_TO_52) - TWO_TO_52;
            if abs(units - whole) == 0.5 && low != 0.0 {
                whole = units + with_sign(0.5, low * m);
            }
            with_sign(from_bits(bits(whole + TWO_TO_52) - bits(TWO_TO_52)), m)
        }
        _ => m * 0.0,
    }
}
