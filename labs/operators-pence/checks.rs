use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Subtraction", || {
        expect!(Pence(40) - Pence(15), Pence(25));
        expect!(Pence(15) - Pence(40), Pence(-25));
    });
    check("Negation", || {
        expect!(-Pence(40), Pence(-40));
        expect!(-Pence(-7), Pence(7));
    });
    check("Multiplication, from either side", || {
        expect!(Pence(250) * 3_i64, Pence(750));
        expect!(-2_i64 * Pence(95), Pence(-190));
        expect!(0_i64 * Pence(95), Pence(0));
        expect!(Pence(-250) * -2_i64, Pence(500));
    });
}
