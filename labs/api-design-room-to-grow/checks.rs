use crate::*;
use lab_checks::*;
use pixels::{Channel, Format, Header, Orientation};

pub fn checks() {
    check("A header can still be made, read and changed", || {
        given! { let mut header = Header::new(Format::Jpeg, 4, 3); }
        expect!(
            (header.format, header.width, header.height),
            (Format::Jpeg, 4, 3)
        );
        expect!(header.orientation(), Orientation::Landscape);
        given! { header.width = 3; }
        expect!(header.orientation(), Orientation::Landscape);
        given! { header.width = 2; }
        expect!(header.orientation(), Orientation::Portrait);
    });
    check("u8 and u16 are still channels", || {
        expect!(<u8 as Channel>::BRIGHTEST, 255);
        expect!(<u16 as Channel>::BRIGHTEST, 65_535);
    });
}
