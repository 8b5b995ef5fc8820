use crate::*;
use lab_checks::*;

const MAX: u64 = u64::MAX;

/// At most four batches, so that an iterator that never ends is shown and not waited for.
fn up_to_four(first: u64, last: u64, size: u64) -> Vec<(u64, u64)> {
    (&Backlog { first, last, size })
        .into_iter()
        .take(4)
        .collect()
}

fn gives(first: u64, last: u64, size: u64, batches: &[(u64, u64)]) {
    expect!(
        up_to_four(first, last, size),
        batches,
        "up to four batches of Backlog {{ first: {first}, last: {last}, size: {size} }}"
    );
}

pub fn checks() {
    check("Batches cover the heights exactly", || {
        gives(1, 7, 3, &[(1, 3), (4, 6), (7, 7)]);
        gives(0, 3, 2, &[(0, 1), (2, 3)]);
        gives(5, 5, 10, &[(5, 5)]);
        gives(6, 5, 1, &[]);
        gives(9, 2, 3, &[]);
    });
    check("The largest heights do not overflow", || {
        gives(MAX - 2, MAX, 2, &[(MAX - 2, MAX - 1), (MAX, MAX)]);
        gives(7, 9, MAX, &[(7, 9)]);
        gives(0, MAX, MAX, &[(0, MAX - 1), (MAX, MAX)]);
    });
    check("It stays finished", || {
        given! { let backlog = Backlog { first: 1, last: 2, size: 5 }; let mut batches = (&backlog).into_iter(); }
        expect!(
            [batches.next(), batches.next(), batches.next()],
            [Some((1, 2)), None, None]
        );
        given! { let backlog = Backlog { first: MAX, last: MAX, size: 1 }; let mut batches = (&backlog).into_iter(); }
        expect!(
            [batches.next(), batches.next(), batches.next()],
            [Some((MAX, MAX)), None, None]
        );
    });
    check("Batches are made on demand", || {
        gives(0, MAX, 1, &[(0, 0), (1, 1), (2, 2), (3, 3)]);
    });
}
