use crate::*;
use lab_checks::*;

const TWO: [u8; 17] = [
    2, 0, 44, 1, 0, 0, 3, 0, 0xC2, 0xA3, b'4', 0, 0, 0, 255, 0, 0,
];

pub fn checks() {
    check("Whole batches are decoded", || {
        expect!(decode(&[0, 0]), Ok(vec![]));
        let expected = vec![(300, "£4".to_string()), (0xFF00_0000, String::new())];
        expect!(decode(&TWO), Ok(expected), "decode(&{TWO:?})");
        expect!(
            decode(&[1, 0, 1, 2, 3, 4, 0, 0]),
            Ok(vec![(0x0403_0201, String::new())])
        );
    });
    check("A length uses both of its bytes", || {
        given! { let mut bytes = vec![1, 0, 7, 0, 0, 0, 1, 1]; bytes.extend([b'a'; 257]); }
        expect!(decode(&bytes).map(|batch| batch[0].1.len()), Ok(257));
    });
    check("A batch cut anywhere is too short", || {
        for end in 0..TWO.len() {
            let bytes = &TWO[..end];
            expect!(decode(bytes), Err(BadBatch::TooShort), "decode(&{bytes:?})");
        }
        expect!(decode(&[0, 1]), Err(BadBatch::TooShort));
    });
    check("Bad text and spare bytes are refused", || {
        expect!(
            decode(&[2, 0, 7, 0, 0, 0, 1, 0, 0xFF]),
            Err(BadBatch::NotText)
        );
        expect!(decode(&[0, 0, 0]), Err(BadBatch::LeftOver));
        expect!(
            decode(&[1, 0, 7, 0, 0, 0, 1, 0, b'a', b'b']),
            Err(BadBatch::LeftOver)
        );
        expect!(
            decode(&[1, 0, 7, 0, 0, 0, 1, 0, 0xFF, 0]),
            Err(BadBatch::NotText)
        );
    });
}
