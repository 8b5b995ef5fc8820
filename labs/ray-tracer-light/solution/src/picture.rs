use crate::vector::Vec3;
use std::ops::{Index, IndexMut};

pub struct Picture {
    width: usize,
    height: usize,
    /// Row after row, from the top.
    pixels: Vec<Vec3>,
}

impl Picture {
    /// A black picture.
    pub fn new(width: usize, height: usize) -> Picture {
        let pixels = vec![Vec3(0.0, 0.0, 0.0); width * height];
        Picture {
            width,
            height,
            pixels,
        }
    }

    fn offset(&self, (x, y): (usize, usize)) -> usize {
        assert!(
            x < self.width && y < self.height,
            "({x}, {y}) is outside the picture"
        );
        y * self.width + x
    }

    pub fn to_ppm(&self) -> Vec<u8> {
        let mut bytes = format!("P6\n{} {}\n255\n", self.width, self.height).into_bytes();
        for &Vec3(red, green, blue) in &self.pixels {
            for part in [red, green, blue] {
                bytes.push((part.clamp(0.0, 1.0) * 255.0).round() as u8);
            }
        }
        bytes
    }
}

impl Index<(usize, usize)> for Picture {
    type Output = Vec3;

    fn index(&self, place: (usize, usize)) -> &Vec3 {
        &self.pixels[self.offset(place)]
    }
}

impl IndexMut<(usize, usize)> for Picture {
    fn index_mut(&mut self, place: (usize, usize)) -> &mut Vec3 {
        let offset = self.offset(place);
        &mut self.pixels[offset]
    }
}
