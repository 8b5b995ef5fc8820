use crate::*;
use lab_checks::*;

fn pay(to: &str, amount: u64, memo: Option<&str>) -> Option<Command> {
    Some(Command::Pay {
        to: to.to_string(),
        amount,
        memo: memo.map(String::from),
    })
}

pub fn checks() {
    check("balance has two spellings", || {
        expect!(parse(&["balance"]), Some(Command::Balance));
        expect!(parse(&["bal"]), Some(Command::Balance));
    });
    check("An amount is from 1 to 10,000", || {
        expect!(parse(&["deposit", "1"]), Some(Command::Deposit(1)));
        expect!(parse(&["deposit", "10000"]), Some(Command::Deposit(10_000)));
        expect!(parse(&["deposit", "0"]), None);
        expect!(parse(&["deposit", "lots"]), None);
        expect!(parse(&["pay", "Bo", "10001"]), None);
        expect!(parse(&["pay", "Bo", "0", "for", "tea"]), None);
        expect!(parse(&["deposit", "10001"]), None);
        expect!(parse(&["pay", "Bo", "0"]), None);
        expect!(parse(&["pay", "Bo", "1"]), pay("Bo", 1, None));
        expect!(parse(&["pay", "Bo", "10000"]), pay("Bo", 10_000, None));
        expect!(parse(&["pay", "Bo", "lots"]), None);
        expect!(
            parse(&["pay", "Bo", "1", "for", "tea"]),
            pay("Bo", 1, Some("tea"))
        );
        expect!(
            parse(&["pay", "Bo", "10000", "for", "tea"]),
            pay("Bo", 10_000, Some("tea"))
        );
        expect!(parse(&["pay", "Bo", "10001", "for", "tea"]), None);
    });
    check("pay takes an optional memo", || {
        expect!(parse(&["pay", "Bo", "40"]), pay("Bo", 40, None));
        expect!(
            parse(&["pay", "Ada", "5", "for", "tea"]),
            pay("Ada", 5, Some("tea"))
        );
        expect!(
            parse(&["pay", "Bo", "9", "for", "tea", "for", "two"]),
            pay("Bo", 9, Some("tea for two"))
        );
    });
    check("Missing, extra and unknown words give None", || {
        expect!(parse(&[]), None);
        expect!(parse(&["borrow", "5"]), None);
        expect!(parse(&["balance", "now"]), None);
        expect!(parse(&["deposit", "5", "6"]), None);
        expect!(parse(&["pay", "Bo"]), None);
        expect!(parse(&["pay", "Bo", "40", "for"]), None);
        expect!(parse(&["pay", "Bo", "40", "with", "thanks"]), None);
        expect!(parse(&["bal", "now"]), None);
        expect!(parse(&["deposit"]), None);
    });
}
