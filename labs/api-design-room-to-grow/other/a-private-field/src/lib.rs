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
pub struct Header {
    pub format: Format,
    pub width: u32,
    pub height: u32,
    _more: (),
}

impl Header {
    pub fn new(format: Format, width: u32, height: u32) -> Self {
        Header {
            format,
            width,
            height,
            _more: (),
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

mod seal {
    pub trait Ours {}
    impl Ours for u8 {}
    impl Ours for u16 {}
}
pub trait Channel: seal::Ours {
    const BRIGHTEST: u32;
}

impl Channel for u8 {
    const BRIGHTEST: u32 = 255;
}

impl Channel for u16 {
    const BRIGHTEST: u32 = 65_535;
}
