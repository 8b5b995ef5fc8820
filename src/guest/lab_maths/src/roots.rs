//! Each root starts as a double that is nearly right. One step of Newton's method, with the
//! residual worked out in pairs, gives the rest. Exponents are taken out first and put back last.
use crate::{bits::*, pair::*};

extern "C" {
    fn sqrt(x: f64) -> f64;
}

pub(crate) fn square_root(x: Pair) -> Pair {
    if x.0 == 0.0 {
        return x;
    }
    let root = unsafe { sqrt(x.0) };
    let back = product(root, root);
    (root, ((x.0 - back.0) - back.1 + x.1) / (2.0 * root))
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn hypot(x: f64, y: f64) -> f64 {
    let (x, y) = (abs(x), abs(y));
    if x == INFINITY || y == INFINITY {
        return INFINITY;
    }
    if !(x > 0.0 && y > 0.0) {
        return x + y;
    }
    if x + y > 1e-100 && x + y < 1e100 {
        return rounded(length(x, y));
    }
    let k = if x + y > 1.0 { 700 } else { -700 };
    scaled(length(x * two_to(-k), y * two_to(-k)), k)
}

#[inline(always)]
fn length(x: f64, y: f64) -> Pair {
    square_root(add(product(x, x), product(y, y)))
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn cbrt(x: f64) -> f64 {
    if x == 0.0 || !(abs(x) < INFINITY) {
        return x;
    }
    let (m, k) = decompose(abs(x));
    let (_, third) = nearest(k as f64 * (1.0 / 3.0));
    let a = m * two_to(k - 3 * third);
    // From 1/2 to 4, this line is within 8% of the root. Each of Halley's steps cubes the error.
    let root = halley(halley(0.73 + 0.23 * a, a), a);
    let cube = multiply(product(root, root), (root, 0.0));
    let root = root + ((a - cube.0) - cube.1) / (3.0 * root * root);
    with_sign(root * two_to(third), x)
}

#[inline(always)]
fn halley(root: f64, a: f64) -> f64 {
    let cube = root * root * root;
    root * (cube + 2.0 * a) / (2.0 * cube + a)
}
