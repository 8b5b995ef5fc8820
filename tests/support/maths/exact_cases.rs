//! Results that are known without the system's help. The program panics at the first wrong one.
use lab_maths::*;
use std::f64::consts::*;

fn main() {
    for base in 2..200u64 {
        let powers = (0..).map_while(|n| Some((n, base.checked_pow(n).filter(|&p| p < 1 << 53)?)));
        for (n, power) in powers {
            let sign = if n % 2 == 0 { 1.0 } else { -1.0 };
            assert_eq!(pow(base as f64, n as f64), power as f64);
            assert_eq!(pow(-(base as f64), n as f64), sign * power as f64);
        }
    }
    let mut power = 5e-324;
    for n in (-1074..1024).map(f64::from) {
        assert_eq!([pow(2.0, n), exp2(n), log2(power)], [power, power, n]);
        power *= 2.0;
    }
    for n in -307..=308i32 {
        let power: f64 = format!("1e{n}").parse().unwrap();
        assert_eq!(log10(power), n as f64);
        if n.abs() <= 22 {
            assert_eq!(pow(10.0, n as f64), power);
        }
    }
    for n in (1..100_000).map(f64::from) {
        assert_eq!(
            [cbrt(n * n * n), cbrt(-n * n * n), pow(n * n, 0.5)],
            [n, -n, n]
        );
        assert_eq!(hypot(n * n - 1.0, 2.0 * n), n * n + 1.0);
    }
    assert_eq!(
        [exp(1.0), log(E), log(2.0), log(10.0)],
        [E, 1.0, LN_2, LN_10]
    );
    assert_eq!(
        [acos(-1.0), asin(1.0), atan(1.0)],
        [PI, FRAC_PI_2, FRAC_PI_4]
    );
    assert_eq!([sin(FRAC_PI_2), cos(PI)], [1.0, -1.0]);

    // No double is nearer to a multiple of pi / 2. The value was worked out to 1,500 bits.
    assert_eq!(
        cos(6381956970095103.0 * exp2(797.0)),
        -4.687165924254628e-19
    );

    // The product is a tie between two singles, and z is too small to show in a double's sum.
    let x = 4097.0;
    assert_eq!(
        [fmaf(x, x, 1e-20), fmaf(x, x, -1e-20)],
        [16785410.0, 16785408.0]
    );
}
