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
    reduced_sine(n + ahead, Pair(r.0, r.1 - steps * STEP_4))
}

/// Counts turns in integers, after Payne and Hanek. With x = m * 2^e, the bits of 1 / (2 * pi)
/// down to 2^-e give only whole turns. The next 192 give the fraction of a turn to 128 bits, and
/// no double is so near a multiple of pi / 2 that more than 64 of those cancel.
fn huge_sine(x: f64, ahead: i64) -> Pair {
    if !(abs(x) < INFINITY) {
        return Pair(NAN, NAN);
    }
    let m = (bits(x) & FRACTION | 1 << 52) as u128;
    let first = (bits(abs(x)) >> 52) as i64 - 1075 + 64;
    let turn = (m * turn_bits(first) << 64)
        .wrapping_add(m * turn_bits(first + 64))
        .wrapping_add(m * turn_bits(first + 128) >> 64);
    let turn = if x < 0.0 { !turn } else { turn };
    // Read as signed, what follows the top seven bits is the distance to the nearest step.
    let n = (turn.wrapping_add(1 << 120) >> 121) as i64;
    let rest = (turn << 7) as i128;
    let high = (rest >> 84) as i64 as f64 * two_to(-44);
    let middle = ((rest >> 42) as i64 & ((1 << 42) - 1)) as f64 * two_to(-86);
    let low = (rest as i64 & ((1 << 42) - 1)) as f64 * two_to(-128);
    let steps = add(sum(high, middle), Pair(low, 0.0));
    reduced_sine(n + ahead, multiply(steps, Pair(PI.0 / 64.0, PI.1 / 64.0)))
}

/// The 64 bits of `TURNS_PER_RADIAN` that start at this position.
fn turn_bits(from: i64) -> u128 {
    let (word, shift) = (from >> 6, from & 63);
    let (high, low) = (
        entry(&TURNS_PER_RADIAN, word),
        entry(&TURNS_PER_RADIAN, word + 1),
    );
    (high << shift | low >> 1 >> (63 - shift)) as u128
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
