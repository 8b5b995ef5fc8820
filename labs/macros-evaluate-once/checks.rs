use crate::*;
use lab_checks::*;

fn noted(name: &str, value: u64) -> u64 {
    print!("{name} ");
    value
}

pub fn checks() {
    check("Gives the smaller value", || {
        expect!(capped!(40, 100), 40);
        expect!(capped!(90 + 30, 100), 100);
        expect!(2.0 * capped!(2.5, 1.5), 3.0);
        expect!(capped!(String::from("pear"), String::from("fig")), "fig");
    });
    check("Evaluates each argument once, in order", || {
        for (amount, limit) in [(40, 100), (400, 100), (5, 5)] {
            let order = printed(|| capped!(noted("amount", amount), noted("limit", limit)));
            expect!(
                order.trim(),
                "amount limit",
                "the arguments evaluated by capped!({amount}, {limit})"
            );
        }
    });
}
