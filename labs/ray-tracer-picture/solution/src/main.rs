mod picture;
mod vector;

use picture::Picture;
use vector::Vec3;

fn main() -> std::io::Result<()> {
    let (width, height) = (320, 180);
    let (dusk, orange) = (Vec3(0.1, 0.1, 0.4), Vec3(0.9, 0.4, 0.2));
    let sun = Vec3(0.3, -0.2, 1.0).unit();
    let mut picture = Picture::new(width, height);
    for y in 0..height {
        for x in 0..width {
            let down = y as f64 / height as f64;
            let view = Vec3((x as f64 - 160.0) / 200.0, (90.0 - y as f64) / 200.0, 1.0);
            picture[(x, y)] = dusk + down * (orange - dusk);
            picture[(x, y)] += Vec3(1.0, 0.8, 0.4) * view.unit().dot(sun).powi(120);
        }
    }
    std::fs::write("sunset.ppm", picture.to_ppm())
}
