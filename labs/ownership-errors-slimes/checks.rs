use crate::*;
use lab_checks::*;

fn after_a_round(mut slimes: Vec<u32>) -> Vec<u32> {
    split_slimes(&mut slimes);
    slimes
}

pub fn checks() {
    check("A slime splits from size 10", || {
        expect!(after_a_round(vec![10]), [5, 5]);
        expect!(after_a_round(vec![9, 0, 1]), [9, 0, 1]);
        expect!(after_a_round(vec![]).len(), 0);
    });
    check("The old slime keeps the larger half", || {
        expect!(after_a_round(vec![11]), [6, 5]);
    });
    check("New slimes go at the end, in order", || {
        expect!(after_a_round(vec![14, 3, 18, 12]), [7, 3, 9, 6, 7, 9, 6]);
    });
    check("Nothing splits twice in a round", || {
        expect!(after_a_round(vec![100]), [50, 50]);
        expect!(after_a_round(vec![25, 4, 10]), [13, 4, 5, 12, 5]);
    });
}
