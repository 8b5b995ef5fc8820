//! x^y = e^(y * ln(x)), with the exponent held as a pair. The rest is C's list of special cases.
use crate::{bits::*, exact::rint, exponential::shifted_exp, logarithm::ln, pair::*};

/// For a finite x above zero that is not 1. A huge y spoils only the low part, which is then unused.
#[inline(always)]
fn positive_power(x: f64, y: f64) -> f64 {
    shifted_exp(multiply(ln(x), (y, 0.0)), 0)
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn pow(x: f64, y: f64) -> f64 {
    if y == 2.0 {
        x * x
    } else if x > 0.0 && x < INFINITY && x != 1.0 {
        positive_power(x, y)
    } else {
        unusual_power(x, y)
    }
}

fn unusual_power(x: f64, y: f64) -> f64 {
    if x == 1.0 || y == 0.0 {
        return 1.0;
    }
    if x != x || y != y {
        return NAN;
    }
    let whole = rint(y) == y;
    let size = if x == 0.0 || abs(x) == INFINITY {
        if (x == 0.0) == (y > 0.0) {
            0.0
        } else {
            INFINITY
        }
    } else if !whole {
        return NAN;
    } else if x == -1.0 {
        1.0
    } else {
        positive_power(-x, y)
    };
    let odd = whole && rint(0.5 * y) != 0.5 * y;
    if odd {
        with_sign(size, x)
    } else {
        size
    }
}
