//! Calls each function of lab_maths beside the system's, and prints a line of JSON about each.
mod inputs;

const RANDOM_CASES: usize = 100_000;

trait Float: Copy + Into<f64> {
    /// The position among all values of the type, so that neighbours differ by one.
    fn rank(self) -> i128;
}

impl Float for f64 {
    fn rank(self) -> i128 {
        self.abs().to_bits() as i128 * self.signum() as i128
    }
}

impl Float for f32 {
    fn rank(self) -> i128 {
        self.abs().to_bits() as i128 * self.signum() as i128
    }
}

fn is_special(x: f64) -> bool {
    x == 0.0 || !x.is_finite()
}

fn same(a: f64, b: f64) -> bool {
    a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
}

/// `both` gives our result and the system's.
fn compare<F: Float, const N: usize>(
    name: &str,
    narrow: fn(f64) -> F,
    both: &dyn Fn([F; N]) -> (F, F),
) {
    let edges = inputs::edges();
    let on_edges = (0..edges.len().pow(N as u32))
        .map(|n| std::array::from_fn(|at| edges[n / edges.len().pow(at as u32) % edges.len()]));
    let mut random = inputs::Random(1);
    let at_random = (0..RANDOM_CASES).map(|_| random.arguments()[..N].try_into().unwrap());

    let (mut distance, mut worst, mut unequal, mut faults) = (0, String::new(), 0, Vec::new());
    for (n, arguments) in at_random.chain(on_edges).enumerate() {
        let arguments = <[f64; N]>::map(arguments, narrow);
        let (ours, theirs) = both(arguments);
        let apart = (ours.rank() - theirs.rank()).abs();
        let (ours, theirs, arguments) = (ours.into(), theirs.into(), arguments.map(F::into));
        // C lets fmin and fmax return either of two zeros.
        let either = name.starts_with("fmin") || name.starts_with("fmax");
        if same(ours, theirs) || either && arguments.iter().all(|&x| x == 0.0) {
            continue;
        }
        let case = format!("{name}{arguments:?} is {ours:?}, not {theirs:?}");
        unequal += (n < RANDOM_CASES) as usize;
        if arguments.into_iter().chain([ours, theirs]).any(is_special) {
            faults.push(case);
        } else if apart > distance {
            (distance, worst) = (apart, case);
        }
    }
    faults.truncate(5);
    let equal = 1.0 - unequal as f64 / RANDOM_CASES as f64;
    println!(
        r#"{{"name":{name:?},"equal":{equal},"distance":{distance},"worst":{worst:?},"faults":{faults:?}}}"#
    );
}

macro_rules! compare {
    ($type:ty, $name:ident($($x:ident),+)) => {{
        extern "C" {
            fn $name($($x: $type),+) -> $type;
        }
        // Otherwise the compiler may put its own instructions in place of the call.
        let system = std::hint::black_box($name as unsafe extern "C" fn($($x: $type),+) -> $type);
        compare(stringify!($name), |x| x as $type, &|[$($x),+]| {
            (lab_maths::$name($($x),+), unsafe { system($($x),+) })
        });
    }};
    ($arguments:tt: $($double:ident $single:ident),+) => {$(
        compare!(f64, $double $arguments);
        compare!(f32, $single $arguments);
    )+};
}

fn main() {
    compare! { (x):
        sin sinf, cos cosf, tan tanf, asin asinf, acos acosf, atan atanf,
        sinh sinhf, cosh coshf, tanh tanhf, exp expf, exp2 exp2f, expm1 expm1f,
        log logf, log2 log2f, log10 log10f, log1p log1pf, cbrt cbrtf, fabs fabsf,
        round roundf, rint rintf, nearbyint nearbyintf, floor floorf, ceil ceilf, trunc truncf
    }
    compare! { (x, y):
        atan2 atan2f, pow powf, hypot hypotf, fmod fmodf, fdim fdimf, fmin fminf, fmax fmaxf,
        copysign copysignf
    }
    compare! { (x, y, z): fma fmaf }
}
