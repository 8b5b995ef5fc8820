//! With x = 2^k * c * (1 + r), where c is one of 128 points from 1 to 2, ln(x) is
//! k * ln(2) + ln(c) + ln(1 + r): a product, an entry of a table, and a series in |r| <= 1 / 256.
//! The sum has about 69 good bits, because `pow` multiplies its error by up to 745.
use crate::{bits::*, pair::*, tables::*};

/// ln(2). The first part is a multiple of 2^-42, as in the table, so that their sum is exact.
const STEP: Pair = (0.6931471805598903, 5.497923018708371e-14);
/// 1 / ln(10).
const LOG10_E: Pair = (0.4342944819032518, 1.098319650216765e-17);

/// ln(x), for a finite x above zero.
pub(crate) fn ln(x: f64) -> Pair {
    let (raw, bias) = if x < f64::MIN_POSITIVE {
        (bits(x * TWO_TO_52), 1023 + 52)
    } else {
        (bits(x), 1023)
    };
    // Rounding may carry into the exponent, so an x on either side of 1 has k = 0 and c = 1.
    let point = (raw + (1 << 44)) >> 45;
    let exponent = point >> 7;
    let c = from_bits((point & 127) << 45 | 1023 << 52);
    let offset = from_bits(raw + (1023 << 52) - (exponent << 52)) - c;

    let inverse = 1.0 / c;
    let r = offset * inverse;
    let r1 = upper_half(r);
    let r2 = (offset - r1 * c) * inverse;
    let r = r1 + r2;
    let square = r * r;
    let late = 1.0 / 7.0 - r * (1.0 / 8.0) + square * (1.0 / 9.0);
    let middle = 1.0 / 5.0 - r * (1.0 / 6.0) + square * late;
    let series = square * r * (1.0 / 3.0 - r * (1.0 / 4.0) + square * middle);

    let k = (exponent as i64 - bias) as f64;
    let base = entry(&LOGARITHMS, (point & 127) as i64);
    let linear = ordered_sum(k * STEP.0 + base.0, r1);
    let quadratic = ordered_sum(linear.0, -0.5 * r1 * r1);
    let rest = (k * STEP.1 + base.1) + (linear.1 + quadratic.1) + (r2 - 0.5 * r2 * (r1 + r));
    ordered_sum(quadratic.0, rest + series)
}

/// Every logarithm of an x that is not both finite and above zero.
fn at_edge(x: f64) -> f64 {
    if x == 0.0 {
        -INFINITY
    } else if x < 0.0 {
        NAN
    } else {
        x
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn log(x: f64) -> f64 {
    if x > 0.0 && x < INFINITY {
        ln(x).0
    } else {
        at_edge(x)
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn log2(x: f64) -> f64 {
    if x > 0.0 && x < INFINITY {
        rounded(multiply(ln(x), LOG2_E))
    } else {
        at_edge(x)
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn log10(x: f64) -> f64 {
    if x > 0.0 && x < INFINITY {
        rounded(multiply(ln(x), LOG10_E))
    } else {
        at_edge(x)
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn log1p(x: f64) -> f64 {
    if abs(x) < 1e-7 {
        x - x * x * (1.0 / 2.0 - x * (1.0 / 3.0))
    } else if x > -1.0 && x < INFINITY {
        let whole = sum(1.0, x);
        let most = ln(whole.0);
        most.0 + (most.1 + whole.1 / whole.0)
    } else {
        at_edge(1.0 + x)
    }
}
