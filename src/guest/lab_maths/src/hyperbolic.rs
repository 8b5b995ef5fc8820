//! Formulas in e^x - 1, which keep their precision near zero. Past 25, e^-x is too small to count.
use crate::{bits::*, exponential::*, pair::*};

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn sinh(x: f64) -> f64 {
    if abs(x) < 1e-9 {
        x
    } else if abs(x) < 25.0 {
        let e = exp_minus_one(abs(x));
        with_sign(0.5 * add(e, divide(e, add(e, ONE))).0, x)
    } else {
        with_sign(shifted_exp((abs(x), 0.0), -1), x)
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn cosh(x: f64) -> f64 {
    if abs(x) < 25.0 {
        let e = add(exp_minus_one(abs(x)), ONE);
        0.5 * add(e, divide(ONE, e)).0
    } else {
        shifted_exp((abs(x), 0.0), -1)
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn tanh(x: f64) -> f64 {
    if abs(x) >= 25.0 {
        with_sign(1.0, x)
    } else if abs(x) >= 1e-9 {
        let e = exp_minus_one(2.0 * abs(x));
        with_sign(rounded(divide(e, add(e, (2.0, 0.0)))), x)
    } else {
        x
    }
}
