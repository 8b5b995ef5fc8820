use crate::*;
use lab_checks::*;

pub fn checks() {
    check("total takes any number of amounts", || {
        expect!(total(&[4, 5, 6]), 15);
        expect!(total(&[]), 0);
    });
    check("The best run is found at the start, middle or end", || {
        expect!(best_run(&[9, 8, 1, 2], 2), [9, 8]);
        expect!(best_run(&[9, 0, 5, 6, 5, 1], 3), [5, 6, 5]);
        expect!(best_run(&[120, 95, 0, 210, 180], 2), [210, 180]);
    });
    check("The earliest of equal runs wins", || {
        expect!(best_run(&[1, 4, 0, 3, 2, 0], 2), [1, 4]);
        expect!(best_run(&[0, 0, 0], 1), [0]);
        expect!(best_run(&[0, 1, 4, 0, 3, 2], 2), [1, 4]);
    });
    check("A short list is returned whole", || {
        expect!(best_run(&[3, 4], 2), [3, 4]);
        expect!(best_run(&[3, 4], 7), [3, 4]);
        expect!(best_run(&[], 1), [0u64; 0]);
    });
}
