use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Lends the two elements, in the order asked for", || {
        expect!(pair_mut(&mut [50, 5, 20], 0, 1), Some((&mut 50, &mut 5)));
        given! {
            let mut balances = [50, 5, 20];
            let (from, to) = pair_mut(&mut balances, 2, 0).unwrap();
            *from -= 5;
            *to += 5;
        }
        expect!(balances, [55, 5, 15]);
        expect!(pair_mut(&mut [50, 5, 20], 0, 2), Some((&mut 50, &mut 20)));
    });
    check("Never lends one element twice", || {
        expect!(pair_mut(&mut [50, 5], 1, 1).is_none(), true);
        expect!(pair_mut(&mut [50, 5], 0, 0).is_none(), true);
    });
    check("Never reaches past the end", || {
        expect!(pair_mut(&mut [50, 5], 0, 2).is_none(), true);
        expect!(pair_mut(&mut [50, 5], 2, 0).is_none(), true);
        expect!(pair_mut(&mut [50, 5], usize::MAX, 0).is_none(), true);
        expect!(pair_mut(&mut [], 0, 1).is_none(), true);
        expect!(pair_mut(&mut [50, 5], 0, usize::MAX).is_none(), true);
    });
}
