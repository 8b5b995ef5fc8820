use crate::*;
use lab_checks::*;

pub fn checks() {
    check(
        "Every random code is a code, and any digit can be on any dial",
        || {
            let mut seen = [[false; 7]; 4];
            let (mut repeats, mut differs) = (false, false);
            for _ in 0..120 {
                let code = random_code();
                let dials = [code / 1000, code / 100 % 10, code / 10 % 10, code % 10];
                for dial in 0..4 {
                    let digit = dials[dial] as usize;
                    if digit == 0 || digit > 6 {
                        expect!(false, true, "{code}, from random_code(), is a code");
                    }
                    seen[dial][digit] = true;
                }
                repeats |= dials[0] == dials[1];
                differs |= dials[0] != dials[1];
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
            expect!(
                repeats,
                true,
                "in 120 codes, the first two dials agree at least once"
            );
            expect!(
                differs,
                true,
                "in 120 codes, the first two dials differ at least once"
            );
        },
    );
}
