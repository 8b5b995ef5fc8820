use crate::*;
use lab_checks::*;

fn parses(text: &str, expected: Result<u64, BadMoney>) {
    expect!(
        text.parse::<Money>(),
        expected.map(Money),
        "{text:?}.parse::<Money>()"
    );
}

pub fn checks() {
    check("It prints with two digits of pence", || {
        expect!(Money(1205).to_string(), "12.05");
        expect!(Money(0).to_string(), "0.00");
        expect!(Money(u64::MAX).to_string(), "184467440737095516.15");
        expect!(Money(7).to_string(), "0.07");
        expect!(Money(1250).to_string(), "12.50");
    });
    check("Well-formed amounts parse", || {
        for (text, pence) in [
            ("12", 1200),
            ("12.5", 1250),
            ("12.05", 1205),
            ("0.29", 29),
            ("007", 700),
            ("0", 0),
            ("3.40", 340),
        ] {
            parses(text, Ok(pence));
        }
    });
    check("Anything else is malformed", || {
        for text in [
            "",
            "12.",
            ".5",
            "1.234",
            "+1",
            "-1",
            "1.+5",
            " 1",
            "1.2.3",
            "£4",
            "1a",
            "1.a",
            "1,50",
            "1.5 ",
            "1.500",
            "٤",
            ".",
            "99999999999999999999.123",
        ] {
            parses(text, Err(BadMoney::Malformed));
        }
    });
    check("The limit is exact", || {
        parses("184467440737095516.15", Ok(u64::MAX));
        for text in [
            "184467440737095516.16",
            "184467440737095517",
            "99999999999999999999",
        ] {
            parses(text, Err(BadMoney::TooLarge));
        }
    });
}
