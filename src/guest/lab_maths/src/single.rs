//! The functions of `f32`. A double's 29 extra bits make the second rounding all but harmless.

macro_rules! through_double {
    ($($single:ident = $double:ident($($argument:ident),+);)+) => {$(
        #[cfg_attr(not(feature = "mangled"), no_mangle)]
        pub extern "C" fn $single($($argument: f32),+) -> f32 {
            crate::$double($($argument as f64),+) as f32
        }
    )+};
}

through_double! {
    sinf = sin(x); cosf = cos(x); tanf = tan(x);
    asinf = asin(x); acosf = acos(x); atanf = atan(x); atan2f = atan2(y, x);
    sinhf = sinh(x); coshf = cosh(x); tanhf = tanh(x);
    expf = exp(x); exp2f = exp2(x); expm1f = expm1(x);
    logf = log(x); log2f = log2(x); log10f = log10(x); log1pf = log1p(x);
    powf = pow(x, y); cbrtf = cbrt(x); hypotf = hypot(x, y);
    fmodf = fmod(x, y); fdimf = fdim(x, y); fminf = fmin(x, y); fmaxf = fmax(x, y);
    roundf = round(x); rintf = rint(x); nearbyintf = nearbyint(x);
    floorf = floor(x); ceilf = ceil(x); truncf = trunc(x);
    fabsf = fabs(x); copysignf = copysign(x, y);
}

#[cfg_attr(not(feature = "mangled"), no_mangle)]
pub extern "C" fn sqrtf(x: f32) -> f32 {
    extern "C" {
        fn sqrt(x: f64) -> f64;
    }
    unsafe { sqrt(x as f64) as f32 }
}
