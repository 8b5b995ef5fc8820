//! Each of these is the angle of a point (x, y). Symmetry brings it to 0 <= y <= x. With c the
//! multiple of 1 / 32 nearest to y / x, the angle is atan(c) + atan(u), where
//! u = (y - c * x) / (x + c * y): an entry of a table, and a series in |u| <= 1 / 64.
use crate::{bits::*, pair::*, roots::square_root, tables::*};

const HALF_PI: Pair = (PI.0 / 2.0, PI.1 / 2.0);

/// a * c to about 79 bits, for a c of few bits. It is cheaper than `multiply`.
#[inline(always)]
fn times_short(a: Pair, c: f64) -> Pair {
    let high = upper_half(a.0);
    (high * c, (a.0 - high + a.1) * c)
}

/// atan(y / x), for 0 <= y <= x. If y / x is not tiny, x must be far from the ends of the range.
fn octant_angle(y: Pair, x: Pair) -> Pair {
    let ratio = y.0 / x.0;
    if ratio < 1e-18 {
        return (ratio, 0.0);
    }
    let (steps, n) = nearest(32.0 * ratio);
    let c = steps * (1.0 / 32.0);
    let u = divide(add(y, times_short(x, -c)), add(x, times_short(y, c)));
    let z = u.0 * u.0;
    let series = u.0 * z * (-1.0 / 3.0 + z * (1.0 / 5.0 - z * (1.0 / 7.0 - z * (1.0 / 9.0))));
    add(entry(&ARCTANGENTS, n), (u.0, u.1 + series))
}

/// The angle from 0 to pi of (x, y), or of (-x, y) if `left`. Neither x nor y is negative or NaN.
fn angle(y: Pair, x: Pair, left: bool) -> f64 {
    if y.0 > x.0 {
        let from_axis = octant_angle(x, y);
        add(HALF_PI, if left { from_axis } else { negate(from_axis) }).0
    } else if left {
        add(PI, negate(octant_angle(y, x))).0
    } else {
        octant_angle(y, x).0
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn atan2(y: f64, x: f64) -> f64 {
    let (mut up, mut across) = (abs(y), abs(x));
    let size = up + across;
    if !(size > 1e-150 && size < 1e150) {
        if size != size {
            return NAN;
        } else if size == 0.0 {
            across = 1.0;
        } else if up == INFINITY && across == INFINITY {
            (up, across) = (1.0, 1.0);
        } else {
            // Whatever underflows here is so much the smaller that the ratio would underflow too.
            let scale = two_to(if size > 1.0 { -400 } else { 400 });
            (up, across) = (up * scale, across * scale);
        }
    }
    with_sign(angle((up, 0.0), (across, 0.0), bits(x) & SIGN != 0), y)
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn atan(x: f64) -> f64 {
    atan2(x, 1.0)
}

/// sqrt(1 - x^2).
fn other_side(x: f64) -> Pair {
    square_root(add(ONE, product(x, -x)))
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn asin(x: f64) -> f64 {
    if abs(x) <= 1.0 {
        with_sign(angle((abs(x), 0.0), other_side(x), false), x)
    } else {
        NAN
    }
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn acos(x: f64) -> f64 {
    if abs(x) <= 1.0 {
        angle(other_side(x), (abs(x), 0.0), x < 0.0)
    } else {
        NAN
    }
}
