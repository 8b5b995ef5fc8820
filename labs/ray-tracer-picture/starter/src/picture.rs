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

    pub fn to_ppm(&self) -> Vec<u8> {
        todo!(
            "encode {} pixels as {} by {}",
            self.pixels.len(),
            self.width,
            self.height
        )
    }
}

impl Index<(usize, usize)> for Picture {
    type Output = Vec3;

    fn index(&self, place: (usize, usize)) -> &Vec3 {
        todo!("lend the pixel at {place:?}")
    }
}

impl IndexMut<(usize, usize)> for Picture {
    fn index_mut(&mut self, place: (usize, usize)) -> &mut Vec3 {
        todo!("lend the pixel at {place:?} for changing")
    }
}
