use crate::*;
use lab_checks::*;
use std::collections::HashSet;
use std::sync::{Barrier, Mutex, OnceLock};
use std::thread::{self, ThreadId};

static CALLERS: Mutex<Vec<ThreadId>> = Mutex::new(Vec::new());

fn odd_and_noted(amount: u64) -> bool {
    CALLERS.lock().unwrap().push(thread::current().id());
    amount % 2 == 1
}

fn waits_for_two_others(_: u64) -> bool {
    static MEETING: OnceLock<Barrier> = OnceLock::new();
    MEETING.get_or_init(|| Barrier::new(3)).wait();
    true
}

pub fn checks() {
    check("Counts slices of any length", || {
        expect!(count_flagged(&[9, 1, 9, 9], 2, |n| n > 5), 3);
        expect!(count_flagged(&[9, 1, 1, 1, 9], 1, |n| n > 5), 2);
        expect!(count_flagged(&[9, 9], 5, |n| n > 5), 2);
        expect!(count_flagged(&[], 3, |n| n > 5), 0);
    });
    check(
        "Tests each amount once, within the limit of threads",
        || {
            for workers in [1, 3, 6] {
                expect!(
                    count_flagged(&[1, 2, 3, 4, 5, 6, 7], workers, odd_and_noted),
                    4,
                    "the odd numbers from 1 to 7, counted by {workers} workers"
                );
                let callers = std::mem::take(&mut *CALLERS.lock().unwrap());
                expect!(callers.len(), 7, "the number of tests for 7 amounts");
                let used = callers.iter().collect::<HashSet<_>>().len();
                expect!(
                    used <= workers,
                    true,
                    "{used} threads is at most {workers} workers"
                );
            }
        },
    );
    check("The workers run at the same time", || {
        expect!(count_flagged(&[1, 2, 3], 3, waits_for_two_others), 3);
    });
}
