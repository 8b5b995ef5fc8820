use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Sound batches are all accepted", || {
        expect!(
            apply(0, [[1, 2, 3], [4, 5, 6], [-1, -1, -1], [1, 1, 1]]),
            (21, 4)
        );
        expect!(
            apply(5, [[-5, 1, -1], [1, 1, 1], [1, 1, 1], [-2, -2, -2]]),
            (0, 4)
        );
    });
    check("A batch that dips below zero is refused whole", || {
        expect!(
            apply(10, [[4, -90, 100], [1, 1, 1], [1, 1, -99], [2, 2, 2]]),
            (19, 2)
        );
        expect!(apply(0, [[-1, 5, 5]; 4]), (0, 0));
    });
    check("A zero ends the data", || {
        expect!(
            apply(10, [[1, 1, 1], [7, 0, 7], [2, 2, 2], [3, 3, 3]]),
            (13, 1)
        );
        expect!(
            apply(10, [[5, -3, 8], [4, -90, 100], [1, 2, 2], [7, 0, 7]]),
            (25, 2)
        );
        expect!(
            apply(10, [[0, 1, 1], [1, 1, 1], [1, 1, 1], [1, 1, 1]]),
            (10, 0)
        );
        expect!(
            apply(10, [[1, 1, 0], [1, 1, 1], [1, 1, 1], [1, 1, 1]]),
            (10, 0)
        );
    });
    check(
        "A zero after a refusal in the same batch is never reached",
        || {
            expect!(
                apply(0, [[-1, 0, 1], [1, 1, 1], [1, 1, 1], [1, 1, 1]]),
                (9, 3)
            );
        },
    );
}
