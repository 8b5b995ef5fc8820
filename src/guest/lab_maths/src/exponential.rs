//! With x = n * ln(2) / 64 + r, e^x = 2^(n / 64) * e^r. The first factor is a power of two times
//! an entry of a table. The second is a short Taylor series, since |r| < 0.0055.
use crate::{bits::*, pair::*, tables::*};

/// ln(2) / 64. The first part is a multiple of 2^-42, so that its product with n is exact.
const STEP: Pair = (0.010830424696223417, 2.572804622327669e-14);

/// e^r - 1 - r.
#[inline(always)]
fn series(r: f64) -> f64 {
    let square = r * r;
    let late = 1.0 / 24.0 + r * (1.0 / 120.0) + square * (1.0 / 720.0 + r * (1.0 / 5040.0));
    square * (1.0 / 2.0 + r * (1.0 / 6.0) + square * late)
}

/// e^x * 2^shift, for any x.
pub(crate) fn shifted_exp(x: Pair, shift: i64) -> f64 {
    if !(abs(x.0) < 750.0) {
        return if x.0 < 0.0 { 0.0 } else { x.0 * INFINITY };
    }
    let (steps, n) = nearest(x.0 * (64.0 * LOG2_E.0));
    let r = (x.0 - steps * STEP.0, x.1 - steps * STEP.1);
    let base = entry(&POWERS_OF_TWO, n & 63);
    let rest = base.1 + base.0 * (r.0 + (r.1 + series(rounded(r))));
    let k = (n >> 6) + shift;
    if abs(x.0) < 700.0 {
        (base.0 + rest) * two_to(k)
    } else {
        scaled((base.0, rest), k)
    }
}

/// e^x - 1, for |x| <= 50. The subtraction cancels leading bits, so e^x needs more of them here.
pub(crate) fn exp_minus_one(x: f64) -> Pair {
    let (steps, n) = nearest(x * (64.0 * LOG2_E.0));
    let r = sum(x - steps * STEP.0, -steps * STEP.1);
    let (base, scale) = (entry(&POWERS_OF_TWO, n & 63), two_to(n >> 6));
    let base = (base.0 * scale, base.1 * scale);
    let growth = ordered_sum(r.0, r.1 + series(r.0));
    add(add(base, negate(ONE)), multiply(base, growth))
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn exp(x: f64) -> f64 {
    shifted_exp((x, 0.0), 0)
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn exp2(x: f64) -> f64 {
    // The result for -1075 is halfway between zero and the smallest double. Ties go to even.
    if x <= -1075.0 {
        0.0
    } else {
        shifted_exp(multiply((x, 0.0), LN_2), 0)
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn expm1(x: f64) -> f64 {
    if abs(x) < 1e-17 {
        x
    } else if abs(x) <= 50.0 {
        exp_minus_one(x).0
    } else {
        exp(x) - 1.0
    }
}
