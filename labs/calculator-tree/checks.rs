use crate::error::Problem;
use crate::parser::parse;
use crate::*;
use lab_checks::*;

fn groups(cases: &[(&str, &str)]) {
    for (line, expected) in cases {
        let tree = parse(line).map(|expr| show(&expr));
        expect!(tree, Ok(expected.to_string()), "the tree for {line}");
    }
}

pub fn checks() {
    check("A number or a name is a value", || {
        expect!(parse("7"), Ok(Expr::Number(7.0)));
        expect!(
            parse("  x"),
            Ok(Expr::Name {
                name: "x".to_string(),
                at: 2
            })
        );
    });
    check("* and / bind more tightly than + and -", || {
        groups(&[
            ("1 + 2 * 3", "(1 + (2 * 3))"),
            ("1 / 2 - 3 / 4", "((1 / 2) - (3 / 4))"),
        ]);
    });
    check("Operators of one rule group from the left", || {
        groups(&[
            ("8 - 3 - 2 + 1", "(((8 - 3) - 2) + 1)"),
            ("8 / 4 * 2 / 3", "(((8 / 4) * 2) / 3)"),
        ]);
    });
    check("Parentheses and minus signs nest", || {
        groups(&[
            ("(1 + 2) * ((3))", "((1 + 2) * 3)"),
            ("-1 * 2 + 3", "(((-1) * 2) + 3)"),
            ("1 - --x", "(1 - (-(-x)))"),
            ("y = 2 * -(1 + x)", "y = (2 * (-(1 + x)))"),
        ]);
    });
    check("An operator keeps its offset", || {
        let product = Expr::binary(Expr::Number(2.0), Op::Divide, 7, Expr::Number(3.0));
        let sum = Expr::binary(Expr::Number(10.0), Op::Add, 3, product);
        expect!(parse("10 + 2 / 3"), Ok(sum));
    });
    check("An error points at the token that does not fit", || {
        expect!(parse(""), Err(Problem::ExpectedValue.at(0)));
        expect!(parse("1 + * 2"), Err(Problem::ExpectedValue.at(4)));
        expect!(parse("+1"), Err(Problem::ExpectedValue.at(0)));
        expect!(parse("2 * -"), Err(Problem::ExpectedValue.at(5)));
        expect!(parse("()"), Err(Problem::ExpectedValue.at(1)));
        expect!(parse("(1 + 2"), Err(Problem::ExpectedClose.at(6)));
        expect!(parse("(1 2)"), Err(Problem::ExpectedClose.at(3)));
        expect!(parse("1 + 2) * 3"), Err(Problem::ExpectedEnd.at(5)));
    });
}
