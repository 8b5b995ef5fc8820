use crate::*;
use lab_checks::*;

/// Rounded to six places, since floats that took different routes differ in their last digits.
fn round(number: f64) -> f64 {
    (number * 1e6).round() / 1e6
}

fn rounded(Vec3(x, y, z): Vec3) -> Vec3 {
    Vec3(round(x), round(y), round(z))
}

pub fn checks() {
    check("Adding, subtracting and negating work part by part", || {
        expect!(
            Vec3(1.0, 2.0, 3.0) + Vec3(4.0, 6.0, 8.0),
            Vec3(5.0, 8.0, 11.0)
        );
        expect!(
            Vec3(5.0, 7.0, 1.0) - Vec3(1.0, 2.0, 3.0),
            Vec3(4.0, 5.0, -2.0)
        );
        expect!(-Vec3(1.0, -2.0, 3.0), Vec3(-1.0, 2.0, -3.0));
    });
    check("A float scales a vector from either side", || {
        expect!(Vec3(1.0, -2.0, 3.0) * 4.0, Vec3(4.0, -8.0, 12.0));
        expect!(0.5 * Vec3(2.0, 4.0, -6.0), Vec3(1.0, 2.0, -3.0));
    });
    check("+= adds in place", || {
        given! { let mut a = Vec3(1.0, 2.0, 3.0); a += Vec3(10.0, 20.0, 30.0); }
        expect!(a, Vec3(11.0, 22.0, 33.0));
    });
    check("dot adds up three products", || {
        expect!(Vec3(1.0, 2.0, 3.0).dot(Vec3(4.0, -5.0, 7.0)), 15.0);
        expect!(Vec3(1.0, 0.0, 0.0).dot(Vec3(0.0, 1.0, 0.0)), 0.0);
    });
    check("unit keeps the direction, and makes the length 1", || {
        expect!(
            rounded(Vec3(12.0, -15.0, 16.0).unit()),
            Vec3(0.48, -0.6, 0.64)
        );
        expect!(rounded(Vec3(0.0, 0.25, 0.0).unit()), Vec3(0.0, 1.0, 0.0));
    });
}
