mod picture;
mod scene;
mod vector;

use picture::Picture;
use scene::{Ray, Scene, Sphere};
use vector::Vec3;

const WIDTH: usize = 480;
const HEIGHT: usize = 270;
/// Each pixel is the average of this many rays across and down. Try 2, for smooth edges.
const SAMPLES: usize = 1;

/// A ball that rests on the ground.
fn ball(x: f64, z: f64, radius: f64, colour: Vec3, shine: f64) -> Sphere {
    Sphere {
        centre: Vec3(x, radius, z),
        radius,
        colour,
        shine,
    }
}

fn main() -> std::io::Result<()> {
    let ground = Sphere {
        centre: Vec3(0.0, -1000.0, 0.0),
        radius: 1000.0,
        colour: Vec3(0.85, 0.75, 0.55),
        shine: 0.15,
    };
    let scene = Scene {
        spheres: vec![
            ground,
            ball(0.0, 5.5, 1.2, Vec3(0.6, 0.6, 0.7), 0.8),
            ball(-2.0, 4.6, 0.75, Vec3(1.0, 0.15, 0.1), 0.2),
            ball(1.9, 4.2, 0.6, Vec3(0.1, 0.4, 1.0), 0.2),
            ball(-0.5, 3.3, 0.3, Vec3(0.1, 0.8, 0.3), 0.2),
        ],
        sun: Vec3(-1.0, 1.1, -0.7).unit(),
    };

    let eye = Vec3(0.0, 1.3, 0.0);
    let (across, down) = ((WIDTH * SAMPLES) as f64, (HEIGHT * SAMPLES) as f64);
    let share = 1.0 / (SAMPLES * SAMPLES) as f64;
    let mut picture = Picture::new(WIDTH, HEIGHT);
    for y in 0..HEIGHT * SAMPLES {
        for x in 0..WIDTH * SAMPLES {
            let direction =
                Vec3(x as f64 - across / 2.0, down * 0.38 - y as f64, down * 1.2).unit();
            let ray = Ray {
                origin: eye,
                direction,
            };
            picture[(x / SAMPLES, y / SAMPLES)] += share * scene.trace(ray, 4);
        }
    }
    std::fs::write("spheres.ppm", picture.to_ppm())
}
