use crate::*;
use lab_checks::*;

pub fn checks() {
    check("It stops at the first success", || {
        given! { let mut replies = vec![Ok("late".to_string()), Ok("fresh".to_string()), Err(())]; }
        expect!(
            retry(5, || replies.pop().unwrap(), || panic!("gave up")),
            "fresh"
        );
        expect!(replies.len(), 1);
        given! { let mut replies = vec![Ok("last".to_string()), Err(())]; }
        expect!(
            retry(2, || replies.pop().unwrap(), || "gave up".to_string()),
            "last"
        );
    });
    check("It gives up after the last attempt", || {
        for times in [0, 1, 4] {
            let mut calls = 0;
            let cached = String::from("old");
            let attempt = || {
                calls += 1;
                Err(())
            };
            expect!(
                retry(times, attempt, || cached),
                "old",
                "retry({times}, ..) when every attempt fails"
            );
            expect!(calls, times, "attempts made by retry({times}, ..)");
        }
    });
}
