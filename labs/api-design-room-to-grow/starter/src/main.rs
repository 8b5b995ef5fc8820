use pixels::{Channel, Format, Header, Orientation};

fn shades<C: Channel>() -> u32 {
    C::BRIGHTEST + 1
}

fn main() {
    let mut header = Header::new(Format::Png, 640, 480);
    header.height *= 2;
    match header.orientation() {
        Orientation::Landscape => println!("{:?}, lying down", header.format),
        Orientation::Portrait => println!("{:?}, standing up", header.format),
    }
    println!("{} or {} shades", shades::<u8>(), shades::<u16>());
}
