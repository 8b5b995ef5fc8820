mod vector;

use vector::Vec3;

fn main() {
    let shades = ['.', ':', '-', '=', '+', '*', '#', '@'];
    let mut lamp = Vec3(-2.0, 1.0, 2.0);
    lamp += Vec3(0.0, 1.0, 0.0) * 0.5;
    for row in 0..15 {
        let mut line = String::new();
        for column in 0..31 {
            let flat = (1.0 / 15.0) * Vec3(f64::from(column - 15), f64::from(14 - 2 * row), 0.0);
            let depth_squared = 1.0 - flat.dot(flat);
            if depth_squared < 0.0 {
                line.push(' ');
                continue;
            }
            let surface = flat + Vec3(0.0, 0.0, depth_squared.sqrt());
            let incoming = (surface - lamp).unit();
            line.push(shades[(surface.dot(-incoming) * 7.99) as usize]);
        }
        println!("{line}");
    }
}
