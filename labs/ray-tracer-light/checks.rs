use crate::scene::{reflect, Ray, Scene, Sphere, NEAR};
use crate::vector::Vec3;
use crate::*;
use lab_checks::*;

/// Rounded to six places, since floats that took different routes differ in their last digits.
fn round(number: f64) -> f64 {
    (number * 1e6).round() / 1e6
}

fn rounded(Vec3(x, y, z): Vec3) -> Vec3 {
    Vec3(round(x), round(y), round(z))
}

fn sphere(centre: Vec3, radius: f64) -> Sphere {
    Sphere {
        centre,
        radius,
        colour: Vec3(1.0, 1.0, 1.0),
        shine: 0.0,
    }
}

/// A ray in the direction of the z axis.
fn ray_from(x: f64, y: f64, z: f64) -> Ray {
    Ray {
        origin: Vec3(x, y, z),
        direction: Vec3(0.0, 0.0, 1.0),
    }
}

/// A scene with the sun straight overhead.
fn noon(spheres: &[(Vec3, f64)]) -> Scene {
    let spheres = spheres
        .iter()
        .map(|&(centre, radius)| sphere(centre, radius))
        .collect();
    Scene {
        spheres,
        sun: Vec3(0.0, 1.0, 0.0),
    }
}

pub fn checks() {
    check("A ray hits the near side, or misses", || {
        given! { let ball = sphere(Vec3(0.0, 0.0, 10.0), 5.0); }
        expect!(ball.hit(ray_from(0.0, 0.0, 0.0)).map(round), Some(5.0));
        expect!(ball.hit(ray_from(3.0, 0.0, -1.0)).map(round), Some(7.0));
        expect!(ball.hit(ray_from(0.0, 5.0, 0.0)).map(round), Some(10.0));
        expect!(ball.hit(ray_from(0.0, 5.01, 0.0)), None);
        given! { let slanted = Ray { origin: Vec3(-6.0, -8.0, 10.0), direction: Vec3(0.6, 0.8, 0.0) }; }
        expect!(ball.hit(slanted).map(round), Some(5.0));
    });
    check("Only distances greater than NEAR count", || {
        given! { let ball = sphere(Vec3(0.0, 0.0, 10.0), 5.0); }
        expect!(ball.hit(ray_from(0.0, 0.0, 20.0)), None);
        expect!(ball.hit(ray_from(0.0, 0.0, 12.0)).map(round), Some(3.0));
        expect!(ball.hit(ray_from(0.0, 0.0, 14.9999996)), None);
        expect!(
            ball.hit(ray_from(0.0, 0.0, 4.9999996)).map(round),
            Some(10.0)
        );
        expect!(
            ball.hit(ray_from(0.0, 0.0, 4.999998)).map(round),
            Some(0.000002)
        );
        given! { let speck = sphere(Vec3(0.0, 0.0, 0.0), NEAR); }
        expect!(speck.hit(ray_from(0.0, 0.0, 0.0)), None);
    });
    check(
        "nearest finds the closest hit, wherever it is in the list",
        || {
            given! { let row = noon(&[(Vec3(0.0, 0.0, 20.0), 3.0), (Vec3(0.0, 0.0, 8.0), 1.0), (Vec3(0.0, 0.0, 11.0), 5.0), (Vec3(0.0, 0.0, 30.0), 2.0)]); }
            for (x, z, expected) in [
                (0.0, 0.0, Some((6.0, 5.0))),
                (0.0, 25.0, Some((3.0, 2.0))),
                (9.0, 0.0, None),
            ] {
                let found = row
                    .nearest(ray_from(x, 0.0, z))
                    .map(|(distance, sphere)| (round(distance), sphere.radius));
                expect!(
                    found,
                    expected,
                    "the distance and radius from row.nearest(ray_from({x:?}, 0.0, {z:?}))"
                );
            }
        },
    );
    check(
        "Sunlight depends on the angle, and is never negative",
        || {
            given! { let empty = noon(&[]); let point = Vec3(0.0, 0.0, 0.0); }
            expect!(round(empty.sunlight(point, Vec3(0.0, 1.0, 0.0))), 1.0);
            expect!(round(empty.sunlight(point, Vec3(0.8, 0.6, 0.0))), 0.6);
            expect!(round(empty.sunlight(point, Vec3(0.8, -0.6, 0.0))), 0.0);
        },
    );
    check("Only a sphere on the way to the sun casts a shadow", || {
        given! { let two = noon(&[(Vec3(0.0, -9.0, 0.0), 1.0), (Vec3(0.0, 5.0, 0.0), 1.0)]); let tilted = Vec3(0.8, 0.6, 0.0); }
        expect!(round(two.sunlight(Vec3(0.0, 0.0, 0.0), tilted)), 0.0);
        expect!(round(two.sunlight(Vec3(2.0, 0.0, 0.0), tilted)), 0.6);
        expect!(round(two.sunlight(Vec3(0.8, 5.6, 0.0), tilted)), 0.6);
    });
    check("reflect reverses only the part along the normal", || {
        expect!(
            rounded(reflect(Vec3(0.6, -0.8, 0.0), Vec3(0.0, 1.0, 0.0))),
            Vec3(0.6, 0.8, 0.0)
        );
        expect!(
            rounded(reflect(Vec3(0.0, 0.0, 1.0), Vec3(0.6, 0.0, -0.8))),
            Vec3(0.96, 0.0, -0.28)
        );
    });
}
