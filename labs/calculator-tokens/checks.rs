use crate::Token::{End, Number, Symbol};
use crate::*;
use lab_checks::*;

fn name(text: &str) -> Token {
    Token::Name(text.to_string())
}

pub fn checks() {
    check("The last token is End", || {
        expect!(tokenise(""), Ok(vec![(0, End)]));
        expect!(tokenise("  7 "), Ok(vec![(2, Number(7.0)), (4, End)]));
    });
    check("A number takes all its digits", || {
        expect!(
            tokenise("90 0.25"),
            Ok(vec![(0, Number(90.0)), (3, Number(0.25)), (7, End)])
        );
        expect!(
            tokenise(".5 2."),
            Ok(vec![(0, Number(0.5)), (3, Number(2.0)), (5, End)])
        );
    });
    check(
        "A name starts with a letter, and may go on with digits",
        || {
            expect!(
                tokenise("a1B z Az Z"),
                Ok(vec![
                    (0, name("a1B")),
                    (4, name("z")),
                    (6, name("Az")),
                    (9, name("Z")),
                    (10, End)
                ])
            );
            expect!(
                tokenise("2e3"),
                Ok(vec![(0, Number(2.0)), (1, name("e3")), (3, End)])
            );
            expect!(
                tokenise("x.5"),
                Ok(vec![(0, name("x")), (1, Number(0.5)), (3, End)])
            );
        },
    );
    check("Each symbol is a token, with or without spaces", || {
        let mut expected: Vec<_> = "+-*/()==".chars().map(Symbol).enumerate().collect();
        expected.push((8, End));
        expect!(tokenise("+-*/()=="), Ok(expected));
        expect!(
            tokenise("1-2"),
            Ok(vec![
                (0, Number(1.0)),
                (1, Symbol('-')),
                (2, Number(2.0)),
                (3, End)
            ])
        );
    });
    check("A bad number is reported at its start", || {
        expect!(tokenise("1 + 1.2.3"), Err(Problem::BadNumber.at(4)));
        expect!(tokenise(". ?"), Err(Problem::BadNumber.at(0)));
    });
    check("Any other character is reported where it is", || {
        for (line, at) in [
            ("2 ^ 3", 2),
            ("1\t2", 1),
            ("café", 3),
            ("é", 0),
            ("a_b", 1),
            ("1,5", 1),
            ("2²", 1),
            ("? 1.2.3", 0),
            ("12:30", 2),
            ("a@b", 1),
            ("a[0]", 1),
            ("a`", 1),
            ("a{", 1),
            ("f'", 1),
            ("1 < 2", 2),
            ("1 > 2", 2),
        ] {
            expect!(
                tokenise(line),
                Err(Problem::BadCharacter.at(at)),
                "tokenise({line:?})"
            );
        }
    });
}
