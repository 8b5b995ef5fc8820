use crate::transaction::{ParseError, Transaction};
use lab_checks::*;

fn parses(line: &str, expected: Result<Transaction, ParseError>) {
    expect!(line.parse::<Transaction>(), expected, "{line:?}.parse()");
}

fn mint(to: &str, amount: u64) -> Transaction {
    Transaction::Mint {
        to: to.into(),
        amount,
    }
}

fn pay(from: &str, to: &str, amount: u64) -> Transaction {
    Transaction::Pay {
        from: from.into(),
        to: to.into(),
        amount,
    }
}

pub fn checks() {
    check("Reads both forms", || {
        parses("mint ada 100", Ok(mint("ada", 100)));
        parses("  pay ben\tcy   0\n", Ok(pay("ben", "cy", 0)));
        parses("mint z 18446744073709551615", Ok(mint("z", u64::MAX)));
        parses("pay az za +7", Ok(pay("az", "za", 7)));
    });
    check("Refuses other shapes", || {
        for line in [
            "",
            "mint Ada",
            "mint ada 1 2",
            "pay ada 5",
            "pay a b 1 c",
            "burn ada 5",
            "burn ada ben 5",
            "MINT ada 5",
        ] {
            parses(line, Err(ParseError::Shape));
        }
    });
    check("Names the first bad word", || {
        parses("mint Ada x", Err(ParseError::Name("Ada".into())));
        parses("pay a1 b2 5", Err(ParseError::Name("a1".into())));
        parses("pay ada zoë 5", Err(ParseError::Name("zoë".into())));
        for word in ["-40", "1.5", "18446744073709551616"] {
            parses(
                &format!("pay ada ben {word}"),
                Err(ParseError::Amount(word.into())),
            );
        }
        parses("mint ada ten", Err(ParseError::Amount("ten".into())));
        parses("pay ada Ben ten", Err(ParseError::Name("Ben".into())));
        for word in ["a`", "{", "a_b"] {
            parses(
                &format!("mint {word} 5"),
                Err(ParseError::Name(word.into())),
            );
        }
    });
    check("Writes both forms", || {
        expect!(mint("cy", 7).to_string(), "mint cy 7");
        expect!(pay("ada", "ben", 40).to_string(), "pay ada ben 40");
    });
}
