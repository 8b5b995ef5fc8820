use crate::*;
use lab_checks::*;

fn pairs(map: std::collections::BTreeMap<String, u64>) -> String {
    format!("{map:?}")
}

/// Unlike its parent, this module sees none of the answer's imports.
mod elsewhere {
    pub fn count() -> usize {
        balances! { "ada" => 1 }.len()
    }
}

pub fn checks() {
    check("Builds a map from expressions", || {
        expect!(
            pairs(balances! { "ben" => 5 + 10, "ada" => 40 }),
            r#"{"ada": 40, "ben": 15}"#
        );
        expect!(
            balances! { format!("till {}", 2) => 7 }.get("till 2"),
            Some(&7)
        );
    });
    check("Takes a trailing comma, or nothing at all", || {
        expect!(balances! { "ada" => 1, "ben" => 2, }.len(), 2);
        expect!(balances! {}.len(), 0);
    });
    check("Adds up a repeated name", || {
        expect!(
            balances! { "ada" => 40, "ben" => 1, "ada" => 2 }.get("ada"),
            Some(&42)
        );
    });
    check("Evaluates each expression once", || {
        given! {
            let (mut names, mut amounts) = (vec!["ada", "ben"], vec![1, 2]);
            let map = balances! { names.pop().unwrap() => amounts.pop().unwrap() };
        }
        expect!(
            (map.get("ben"), names.len(), amounts.len()),
            (Some(&2), 1, 1)
        );
    });
    check("Works in a module that has not imported BTreeMap", || {
        expect!(
            elsewhere::count(),
            1,
            "the length of a map of one pair, made in another module"
        );
    });
}
