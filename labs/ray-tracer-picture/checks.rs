use crate::*;
use lab_checks::*;

pub fn checks() {
    check("A pixel keeps what is written to it", || {
        given! { let mut picture = Picture::new(3, 2); picture[(2, 0)] = Vec3(1.0, 0.0, 0.0); picture[(0, 1)] += Vec3(0.0, 0.5, 0.0); }
        expect!(picture[(2, 0)], Vec3(1.0, 0.0, 0.0));
        expect!(picture[(0, 1)], Vec3(0.0, 0.5, 0.0));
        expect!(picture[(2, 1)], Vec3(0.0, 0.0, 0.0));
    });
    check("A place outside the picture panics", || {
        given! { let mut picture = Picture::new(3, 2); }
        expect!(panics(|| picture[(3, 0)]), true);
        expect!(panics(|| picture[(0, 2)]), true);
        expect!(panics(|| picture[(3, 0)] = Vec3(1.0, 1.0, 1.0)), true);
        expect!(panics(|| picture[(0, 2)] = Vec3(1.0, 1.0, 1.0)), true);
    });
    check("The file is a header, then row after row", || {
        given! { let mut picture = Picture::new(3, 2); picture[(1, 0)] = Vec3(1.0, 0.0, 0.2); picture[(0, 1)] = Vec3(0.0, 1.0, 0.0); }
        let bytes = picture.to_ppm();
        let (header, pixels) = bytes.split_at(bytes.len().min(11));
        expect!(
            String::from_utf8_lossy(header),
            "P6\n3 2\n255\n",
            "the first 11 bytes of picture.to_ppm()"
        );
        expect!(
            pixels,
            [0, 0, 0, 255, 0, 51, 0, 0, 0, 0, 255, 0, 0, 0, 0, 0, 0, 0],
            "the bytes after the header"
        );
    });
    check("Each part is rounded, and kept between 0 and 255", || {
        given! { let mut picture = Picture::new(2, 1); picture[(0, 0)] = Vec3(0.999, 0.003, 0.001); picture[(1, 0)] = Vec3(-0.5, 1.5, 0.8); }
        expect!(
            picture.to_ppm().split_off(11),
            [255, 1, 0, 0, 255, 204],
            "the bytes after the header"
        );
    });
}
