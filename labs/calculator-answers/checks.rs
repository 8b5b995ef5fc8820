use crate::error::{Error, Problem};
use crate::parser::parse;
use crate::*;
use lab_checks::*;

fn value_of(line: &str) -> Result<f64, Error> {
    evaluate(&parse(line)?, &mut Variables::new())
}

pub fn checks() {
    check("Each operator does its arithmetic", || {
        expect!(value_of("2 + 3 * 4"), Ok(14.0));
        expect!(value_of("8 - 3"), Ok(5.0));
        expect!(value_of("7 / -2"), Ok(-3.5));
        expect!(value_of("--4"), Ok(4.0));
    });
    check("Only dividing by zero is refused", || {
        expect!(value_of("1 / (2 - 2)"), Err(Problem::DivisionByZero.at(2)));
        expect!(value_of("0 / -0"), Err(Problem::DivisionByZero.at(2)));
        expect!(value_of("0 / 0.5 + 3 * 0"), Ok(0.0));
    });
    check("The first error is the one reported", || {
        expect!(value_of("1 + a * b"), Err(Problem::UnknownName.at(4)));
        expect!(value_of("a / 0"), Err(Problem::UnknownName.at(0)));
        expect!(value_of("1 / 0 + a"), Err(Problem::DivisionByZero.at(2)));
    });
    check("A variable keeps its last good value", || {
        given! { let mut variables = Variables::new(); }
        expect!(answer("x = 3", &mut variables), "= 3");
        expect!(answer("x = x + 0.5", &mut variables), "= 3.5");
        given! { answer("x = 1 / 0", &mut variables); answer("y = z", &mut variables); }
        expect!(variables, Variables::from([("x".to_string(), 3.5)]));
    });
    check("An error of any stage is shown under its place", || {
        given! { let mut variables = Variables::new(); }
        expect!(
            answer("?", &mut variables),
            "?\n^ this character has no meaning here"
        );
        expect!(answer(" (1", &mut variables), " (1\n   ^ expected )");
        expect!(
            answer("1 / 0", &mut variables),
            "1 / 0\n  ^ division by zero"
        );
    });
}
