use crate::balances::{Balances, Refusal};
use crate::transaction::Transaction;
use lab_checks::*;

fn tx(line: &str) -> Transaction {
    line.parse().unwrap()
}

fn after(lines: &[&str]) -> Balances {
    let mut balances = Balances::default();
    for line in lines {
        expect!(balances.apply(&tx(line)), Ok(()), "applying {line}");
    }
    balances
}

pub fn checks() {
    check("Mints and pays", || {
        given! { let balances = after(&["mint ada 60", "mint ada 40", "pay ada ben 30", "pay ada ben 70"]); }
        expect!(
            ["ada", "ben", "cy"].map(|name| balances.get(name)),
            [0, 100, 0]
        );
        given! { let balances = after(&["mint max 18446744073709551614", "mint zed 1", "pay zed max 1"]); }
        expect!(balances.get("max"), u64::MAX);
    });
    check(
        "A refusal gives the first reason, and changes nothing",
        || {
            given! { let mut balances = after(&["mint ada 50", "mint max 18446744073709551615"]); }
            for (line, refusal) in [
                ("mint ada 0", Refusal::Zero),
                ("pay ada ada 0", Refusal::Zero),
                ("pay ada max 0", Refusal::Zero),
                ("pay ada ada 5", Refusal::SameAccount),
                ("pay ada ada 99", Refusal::SameAccount),
                ("pay ada max 51", Refusal::Insufficient),
                ("pay cy ada 1", Refusal::Insufficient),
                ("mint max 1", Refusal::Overflow),
                ("pay ada max 1", Refusal::Overflow),
            ] {
                expect!(balances.apply(&tx(line)), Err(refusal), "applying {line}");
                expect!(
                    [balances.get("ada"), balances.get("max")],
                    [50, u64::MAX],
                    "ada's and max's balances after {line} was refused"
                );
            }
        },
    );
    check("A batch may spend what it has just paid in", || {
        given! { let mut balances = after(&["mint ada 50"]); }
        expect!(
            balances.apply_all(&[tx("pay ada ben 20"), tx("pay ben cy 15")]),
            Ok(())
        );
        expect!(balances.apply_all(&[]), Ok(()));
        expect!(
            ["ada", "ben", "cy"].map(|name| balances.get(name)),
            [30, 5, 15]
        );
    });
    check("A refused batch changes nothing", || {
        given! {
            let mut balances = after(&["mint ada 50"]);
            let batch = ["pay ada ben 30", "pay ada cy 30", "mint cy 0"].map(tx);
        }
        expect!(balances.apply_all(&batch), Err((1, Refusal::Insufficient)));
        expect!(
            ["ada", "ben", "cy"].map(|name| balances.get(name)),
            [50, 0, 0]
        );
        expect!(balances.apply_all(&batch[2..]), Err((0, Refusal::Zero)));
    });
}
