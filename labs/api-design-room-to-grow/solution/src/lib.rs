#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Format {
    Png,
    Jpeg,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Orientation {
    Landscape,
    Portrait,
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Header {
    pub format: Format,
    pub width: u32,
    pub height: u32,
}

impl Header {
    pub fn new(format: Format, width: u32, height: u32) -> Self {
        Header {
            format,
            width,
            height,
        }
    }

    pub fn orientation(&self) -> Orientation {
        if self.height > self.width {
            Orientation::Portrait
        } else {
            Orientation::Landscape
        }
    }
}

mod private {
    pub trait Sealed {}
    impl Sealed for u8 {}
    impl Sealed for u16 {}
}

pub trait Channel: private::Sealed {
    const BRIGHTEST: u32;
}

impl Channel for u8 {
    const BRIGHTEST: u32 = 255;
}

impl Channel for u16 {
    const BRIGHTEST: u32 = 65_535;
}
