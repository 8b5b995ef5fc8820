use crate::*;
use lab_checks::*;

pub fn checks() {
    check("summary turns on stats, and nothing else", || {
        expect!(pulse::features(), ["stats", "summary"]);
    });
    check("What is on still works", || {
        expect!(pulse::stats::peak(&[60, 140, 90]), Some(140));
        expect!(pulse::summary(&[60, 140, 90]), "a peak of 140");
        expect!(pulse::summary(&[]), "no readings");
        expect!(pulse::is_resting(69), true);
        expect!(pulse::is_resting(70), false);
    });
    check(
        "With no features, none is listed and is_resting stays",
        || {
            expect!(bare::features(), Vec::<&str>::new());
            expect!(bare::is_resting(69), true);
        },
    );
}
