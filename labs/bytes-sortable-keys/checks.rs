use crate::*;
use lab_checks::*;

pub fn checks() {
    check("A key is six bytes", || {
        expect!(key(0, 0).len(), 6);
        expect!(key(u16::MAX, u32::MAX).len(), 6);
    });
    check("One account's payments sort by number", || {
        expect!(key(1, 1) < key(1, 2), true);
        expect!(key(1, 255) < key(1, 256), true);
        expect!(key(1, 65_535) < key(1, 65_536), true);
        expect!(key(1, 0x00FF_FFFF) < key(1, u32::MAX), true);
        expect!(key(1, 0x00FF_FFFF) < key(1, 0x0100_0000), true);
    });
    check("The account decides first", || {
        expect!(key(1, u32::MAX) < key(2, 0), true);
        expect!(key(255, 7) < key(256, 7), true);
    });
}
