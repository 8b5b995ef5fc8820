use crate::*;
use lab_checks::*;

pub fn checks() {
    check(
        "roll_call names each artist once, in the order first played",
        || {
            expect!(
                roll_call(&["Nina", "Ella", "Ella", "Nina", "Miles"]),
                "Nina, Ella, Miles"
            );
            expect!(roll_call(&["Ella"]), "Ella");
            expect!(roll_call(&[]), "");
        },
    );
    check("A binge is three or more in a row", || {
        expect!(binges(&["A", "A", "B", "A"]), []);
        expect!(
            binges(&["C", "C", "C", "A", "B", "B", "B", "B", "C", "C", "C"]),
            [("C", 3), ("B", 4), ("C", 3)]
        );
        expect!(binges(&[]), []);
    });
    check("The chart is by plays, and then by name", || {
        given! { let plays = ["E", "D", "Z", "C", "Z", "B", "M", "A", "M", "Z"]; }
        expect!(
            chart(&plays, 7),
            [
                ("Z", 3),
                ("M", 2),
                ("A", 1),
                ("B", 1),
                ("C", 1),
                ("D", 1),
                ("E", 1)
            ]
        );
        expect!(chart(&plays, 3), [("Z", 3), ("M", 2), ("A", 1)]);
    });
    check("The chart can be short or empty", || {
        expect!(chart(&["A", "A"], 5), [("A", 2)]);
        expect!(chart(&["A"], 0), []);
        expect!(chart(&[], 3), []);
    });
}
