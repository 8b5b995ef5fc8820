use crate::*;
use lab_checks::*;

pub fn checks() {
    check(
        "Every random code is a code, and any digit can be on any dial",
        || {
            let mut seen = [[false; 7]; 4];
            let mut agreed = [[0; 4]; 4];
            for _ in 0..120 {
                let code = random_code();
                let dials = [code / 1000, code / 100 % 10, code / 10 % 10, code % 10];
                for dial in 0..4 {
                    let digit = dials[dial] as usize;
                    if digit == 0 || digit > 6 {
                        expect!(false, true, "{code}, from random_code(), is a code");
                    }
                    seen[dial][digit] = true;
                    for other in 0..dial {
                        if dials[other] == dials[dial] {
                            agreed[other][dial] += 1;
                        }
                    }
                }
            }
            for dial in 1..=4 {
                for digit in 1..=6 {
                    let shown = seen[dial - 1][digit];
                    expect!(
                        shown,
                        true,
                        "in 120 codes, dial {dial} shows a {digit} at least once"
                    );
                }
            }
            for (a, b) in [(1, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4)] {
                let times = agreed[a - 1][b - 1];
                expect!(
                    times > 0,
                    true,
                    "in 120 codes, dials {a} and {b} agree at least once"
                );
                expect!(
                    times < 120,
                    true,
                    "in 120 codes, dials {a} and {b} differ at least once"
                );
            }
        },
    );
}
