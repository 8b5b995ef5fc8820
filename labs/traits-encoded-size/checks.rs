use crate::*;
use lab_checks::*;

struct Signature;

impl Size for Signature {
    fn size(&self) -> usize {
        64
    }
}

pub fn checks() {
    check("Strings count bytes", || {
        expect!(String::new().size(), 4);
        expect!(String::from("£5").size(), 7);
    });
    check("Options and pairs", || {
        expect!(None::<u64>.size(), 1);
        expect!(Some(7u64).size(), 9);
        expect!((1u8, 2u64).size(), 9);
    });
    check("Vectors count every element", || {
        expect!(Vec::<u64>::new().size(), 4);
        expect!(vec![1u8, 2, 3].size(), 7);
        expect!(vec![Some(1u64), None].size(), 14);
    });
    check("They nest, around a type with a size of 64", || {
        expect!(vec![(0u8, Some(vec![Signature, Signature]))].size(), 138);
    });
}
