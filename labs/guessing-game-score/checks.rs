use crate::*;
use lab_checks::*;

pub fn checks() {
    check("count looks at every dial", || {
        expect!(count([1, 2, 3, 4], 1), 1);
        expect!(count([1, 2, 3, 4], 4), 1);
        expect!(count([1, 2, 3, 4], 5), 0);
        expect!(count([6, 2, 6, 6], 6), 3);
        expect!(count([2, 2, 2, 2], 2), 4);
    });
    check("A digit in its place is exact", || {
        expect!(score([1, 2, 3, 4], [1, 2, 3, 4]), (4, 0));
        expect!(score([1, 2, 3, 4], [5, 5, 6, 4]), (1, 0));
        expect!(score([1, 2, 3, 4], [5, 6, 5, 6]), (0, 0));
    });
    check("A digit in another place is near", || {
        expect!(score([1, 2, 3, 4], [1, 3, 2, 5]), (1, 2));
        expect!(score([1, 2, 3, 4], [4, 3, 2, 1]), (0, 4));
        expect!(score([5, 6, 1, 2], [6, 5, 3, 3]), (0, 2));
    });
    check("No dial is counted twice", || {
        expect!(score([1, 2, 3, 4], [1, 1, 1, 1]), (1, 0));
        expect!(score([1, 2, 3, 4], [5, 1, 1, 1]), (0, 1));
        expect!(score([5, 1, 1, 1], [1, 2, 3, 4]), (0, 1));
        expect!(score([1, 1, 2, 3], [4, 5, 1, 1]), (0, 2));
        expect!(score([2, 2, 6, 6], [2, 6, 2, 6]), (2, 2));
        expect!(score([1, 3, 4, 5], [3, 3, 6, 6]), (1, 0));
    });
}
