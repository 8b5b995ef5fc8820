//! The arguments that each function is tried on.

/// Values at which some function changes its method or its kind of result, with both signs.
pub fn edges() -> Vec<f64> {
    let single = [f32::from_bits(1), f32::MIN_POSITIVE, f32::MAX].map(f64::from);
    let double = [5e-324, f64::MIN_POSITIVE, f64::MAX, f64::INFINITY, f64::NAN];
    let small = [
        0.0, 1e-300, 1e-150, 1e-17, 1e-9, 1e-7, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 25.0, 50.0,
    ];
    let overflowing = [
        709.782712893384,
        710.4758600739439,
        745.1332191019411,
        1024.0,
        1075.0,
    ];
    let large = [1.6e6, 2f64.powi(52), 2f64.powi(53), 1e22, 1e150, 1e300];
    [&single[..], &double, &small, &overflowing, &large]
        .concat()
        .into_iter()
        .flat_map(|x| [x, step(x, 1), step(x, -1)])
        .flat_map(|x| [x, -x])
        .collect()
}

/// A neighbour of x. A NaN comes out quiet, since C does not define what a signalling one does.
fn step(x: f64, by: i64) -> f64 {
    let near = f64::from_bits(x.to_bits().wrapping_add_signed(by));
    if near.is_nan() {
        f64::NAN
    } else {
        near
    }
}

pub struct Random(pub u64);

impl Random {
    /// 32 bits from a linear congruential generator.
    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1);
        self.0 >> 32
    }

    fn between(&mut self, low: i64, high: i64) -> i64 {
        low + self.word() as i64 % (high - low + 1)
    }

    fn bits(&mut self) -> u64 {
        self.word() << 32 | self.word()
    }

    /// Either sign, any fraction, and an exponent in this range.
    fn sized(&mut self, low: i64, high: i64) -> f64 {
        let exponent = (self.between(low, high) + 1023) as u64;
        f64::from_bits(self.bits() & !(0x7ff << 52) | exponent << 52)
    }

    fn value(&mut self) -> f64 {
        match self.between(0, 9) {
            0 => self.sized(-1023, 1023),
            1 => self.sized(-150, 128),
            2 => self.sized(-60, 60),
            3 => 1.0 + self.sized(-53, -4),
            4 => self.between(-400, 400) as f64 / 4.0,
            5 => self.between(1, 1 << 21) as f64 * std::f64::consts::FRAC_PI_2,
            6 => self.sized(3, 10),
            _ => self.sized(-8, 2),
        }
    }

    /// Few bits set, far apart, so that sums and products fall on and beside ties.
    fn sparse(&mut self, low: i64, high: i64) -> f64 {
        let fraction = 1 << self.between(0, 51) | 1 << self.between(24, 51);
        let x = f64::from_bits(self.sized(low, high).to_bits() >> 52 << 52 | fraction);
        step(x, self.between(-1, 1))
    }

    pub fn arguments(&mut self) -> [f64; 3] {
        let (x, y) = (self.value(), self.value());
        match self.between(0, 11) {
            // x * y + z cancels.
            0 => [x, y, step(-x * y, self.between(-2, 2))],
            // x^y is anywhere from underflow to overflow.
            1 => [x.abs(), self.sized(7, 9) / x.abs().ln(), y],
            2 => [x, x * self.sized(-6, 6), y],
            3 => [
                self.sparse(-2, 2),
                self.sparse(-2, 2),
                self.sparse(-110, 60),
            ],
            // The results are subnormal, or nearly.
            4 => [
                self.sparse(-545, -505),
                self.sparse(-545, -505),
                self.sparse(-1023, -1020),
            ],
            5 => [self.sized(-1023, -1015), self.sized(-1023, -1015), y],
            _ => [x, y, self.value()],
        }
    }
}
