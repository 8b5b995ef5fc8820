//! C's maths functions, for programs that are compiled to WebAssembly. The linker supplies `sqrt`.
//!
//! Each function that cannot be exact works in pairs of doubles and rounds once, at the end. Its
//! error is at most 0.52 units in the last place (ULP), so it is nearly always the nearest double.
//! Rounding is always to nearest, and there is no `errno` or exception flag.
//!
//! Cranelift compiles this crate. It unrolls nothing, so polynomials are written out. Nothing here
//! may panic, or use `%` or a method such as `floor` on a float, which call these very functions.
#![no_std]

mod bits;
mod exact;
mod exponential;
mod fused;
mod hyperbolic;
mod inverse_trig;
mod logarithm;
mod pair;
mod power;
mod roots;
mod single;
mod tables;
mod trig;

pub use {
    exact::*, exponential::*, fused::*, hyperbolic::*, inverse_trig::*, logarithm::*, power::*,
    roots::*, single::*, trig::*,
};
