//! With x = n * pi / 64 + r, sin(x) = S * cos(r) + C * sin(r). S and C are the sine and cosine of
//! n * pi / 64, from a table, and |r| < 0.025 needs only short Taylor series. The cosine of x is
//! the same sum, 32 entries further on.
use crate::{bits::*, pair::*, tables::*};

/// pi / 64 in four parts. The first three are multiples of 2^-32, 2^-58 and 2^-86, so that their
/// products with an n below 2^25 are exact.
const STEP_1: f64 = 0.049087385181337595;
const STEP_2: f64 = 3.100292592095322e-11;
const STEP_3: f64 = -1.5559363223374718e-18;
const STEP_4: f64 = -5.948403006310396e-27;
/// The limit on |x| that keeps n below 2^25.
const MODERATE: f64 = 1.6e6;

/// sin(x + ahead * pi / 64). It is NaN if x is not finite.
#[inline(always)]
fn sine(x: f64, ahead: i64) -> Pair {
    if !(abs(x) < MODERATE) {
        return huge_sine(x, ahead);
    }
    let (steps, n) = nearest(x * (64.0 / PI.0));
    let r = sum(x - steps * STEP_1 - steps * STEP_2, -steps * STEP_3);
    reduced_sine(n + ahead, (r.0, r.1 - steps * STEP_4))
}

/// Counts turns in integers, after Payne and Hanek. With x = m * 2^e, the bits of 1 / (2 * pi)
/// down to 2^-e give only whole turns. The next 192 give the fraction of a turn to 128 bits, and
/// no double is so near a multiple of pi / 2 that more than 64 of those cancel.
fn huge_sine(x: f64, ahead: i64) -> Pair {
    if !(abs(x) < INFINITY) {
        return (NAN, NAN);
    }
    let m = bits(x) & FRACTION | 1 << 52;
    let first = (bits(abs(x)) >> 52) as i64 - 1075 + 64;
    let (w1, w2, w3) = (
        turn_bits(first),
        turn_bits(first + 64),
        turn_bits(first + 128),
    );
    let lower = m.wrapping_mul(w2).wrapping_add(high_word(m, w3));
    let carry = (lower < m.wrapping_mul(w2)) as u64;
    let upper = m.wrapping_mul(w1).wrapping_add(high_word(m, w2) + carry);
    let (upper, lower) = if x < 0.0 {
        (!upper, !lower)
    } else {
        (upper, lower)
    };
    // Read as signed, what follows the top seven bits is the distance to the nearest step.
    let n = (upper.wrapping_add(1 << 56) >> 57) as i64;
    let high = ((upper << 7) as i64 >> 20) as f64 * two_to(-44);
    let middle = ((upper & 0x1fff) << 32 | lower >> 32) as i64 as f64 * two_to(-89);
    let low = (lower & 0xffff_ffff) as i64 as f64 * two_to(-121);
    let steps = add(sum(high, middle), (low, 0.0));
    reduced_sine(n + ahead, multiply(steps, (PI.0 / 64.0, PI.1 / 64.0)))
}

/// a * b / 2^64, for a < 2^53. Cranelift would call a library function to multiply a `u128`.
fn high_word(a: u64, b: u64) -> u64 {
    let (a1, a2, b1, b2) = (a >> 32, a & 0xffff_ffff, b >> 32, b & 0xffff_ffff);
    let middle = a2 * b1 + (a2 * b2 >> 32);
    a1 * b1 + (middle >> 32) + ((a1 * b2 + (middle & 0xffff_ffff)) >> 32)
}

/// The 64 bits of `TURNS_PER_RADIAN` that start at this position.
fn turn_bits(from: i64) -> u64 {
    let (word, shift) = (from >> 6, from & 63);
    let (high, low) = (
        entry(&TURNS_PER_RADIAN, word),
        entry(&TURNS_PER_RADIAN, word + 1),
    );
    high << shift | low >> 1 >> (63 - shift)
}

/// sin(n * pi / 64 + r).
fn reduced_sine(n: i64, r: Pair) -> Pair {
    let (s, c) = (entry(&SINES, n & 127), entry(&SINES, (n + 32) & 127));
    let z = r.0 * r.0;
    let sin_rest = r.0 * z * (-1.0 / 6.0 + z * (1.0 / 120.0 - z * (1.0 / 5040.0)));
    let cos_rest = z * (-1.0 / 2.0 + z * (1.0 / 24.0 - z * (1.0 / 720.0 - z * (1.0 / 40320.0))));
    let slope = multiply(c, r);
    let most = ordered_sum(s.0, slope.0);
    ordered_sum(
        most.0,
        (most.1 + slope.1 + s.1) + (c.0 * sin_rest + s.0 * cos_rest),
    )
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn sin(x: f64) -> f64 {
    if abs(x) < 1e-9 {
        x
    } else {
        sine(x, 0).0
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn cos(x: f64) -> f64 {
    sine(x, 32).0
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn tan(x: f64) -> f64 {
    if abs(x) < 1e-9 {
        x
    } else {
        rounded(divide(sine(x, 0), sine(x, 32)))
    }
}
