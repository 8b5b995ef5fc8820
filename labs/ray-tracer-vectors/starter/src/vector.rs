use std::ops::Add;

/// A point, a direction, or a colour as red, green and blue.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Vec3(pub f64, pub f64, pub f64);

impl Vec3 {
    pub fn dot(self, other: Vec3) -> f64 {
        todo!("compare the directions of {self:?} and {other:?}")
    }

    /// The same direction, with a length of 1.
    pub fn unit(self) -> Vec3 {
        todo!("divide {self:?} by its length")
    }
}

impl Add for Vec3 {
    type Output = Vec3;

    fn add(self, other: Vec3) -> Vec3 {
        Vec3(self.0 + other.0, self.1 + other.1, self.2 + other.2)
    }
}
