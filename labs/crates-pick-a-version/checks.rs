use crate::*;
use lab_checks::*;

pub fn checks() {
    check("From 1.0, the major number must match", || {
        for (candidate, wanted) in [
            (Version(1, 4, 2), true),
            (Version(1, 4, 3), true),
            (Version(1, 10, 0), true),
            (Version(1, 4, 1), false),
            (Version(1, 3, 9), false),
            (Version(2, 4, 2), false),
            (Version(0, 4, 2), false),
        ] {
            expect!(
                accepts(Version(1, 4, 2), candidate),
                wanted,
                "accepts(Version(1, 4, 2), {candidate:?})"
            );
        }
        expect!(accepts(Version(3, 0, 0), Version(3, 1, 0)), true);
        expect!(accepts(Version(1, 0, 0), Version(1, 1, 1)), true);
    });
    check(
        "Before 1.0, the first number that is not zero must match",
        || {
            expect!(accepts(Version(0, 9, 2), Version(0, 9, 2)), true);
            expect!(accepts(Version(0, 1, 2), Version(0, 1, 10)), true);
            expect!(accepts(Version(0, 9, 2), Version(0, 9, 1)), false);
            expect!(accepts(Version(0, 9, 2), Version(0, 10, 2)), false);
            expect!(accepts(Version(0, 9, 2), Version(1, 9, 2)), false);
            expect!(accepts(Version(0, 0, 3), Version(0, 0, 3)), true);
            expect!(accepts(Version(0, 0, 3), Version(0, 0, 4)), false);
            expect!(accepts(Version(0, 0, 3), Version(0, 0, 2)), false);
            expect!(accepts(Version(0, 0, 3), Version(0, 1, 3)), false);
            expect!(accepts(Version(0, 0, 3), Version(1, 0, 3)), false);
        },
    );
    let release = |major, minor, yanked| Release {
        version: Version(major, minor, 0),
        yanked,
    };
    check(
        "With no lock, the newest that fits and is not yanked",
        || {
            given! { let releases = [release(1, 2, false), release(1, 5, false), release(2, 0, false), release(1, 6, true), release(1, 3, false)]; }
            expect!(
                choose(Version(1, 2, 0), None, &releases),
                Some(Version(1, 5, 0))
            );
            expect!(choose(Version(1, 6, 0), None, &releases), None);
            expect!(choose(Version(1, 0, 0), None, &[]), None);
        },
    );
    check("The lock holds while it is accepted", || {
        given! { let releases = [release(1, 2, false), release(1, 3, true), release(1, 5, false)]; }
        expect!(
            choose(Version(1, 0, 0), Some(Version(1, 2, 0)), &releases),
            Some(Version(1, 2, 0))
        );
        expect!(
            choose(Version(1, 0, 0), Some(Version(1, 3, 0)), &releases),
            Some(Version(1, 3, 0))
        );
        expect!(
            choose(Version(1, 4, 0), Some(Version(1, 2, 0)), &releases),
            Some(Version(1, 5, 0))
        );
        expect!(
            choose(Version(0, 7, 0), Some(Version(1, 2, 0)), &releases),
            None
        );
    });
}
