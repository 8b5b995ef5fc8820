use crate::*;
use lab_checks::*;
use std::collections::BTreeMap;

fn balances(pairs: &[(&str, u64)]) -> Result<BTreeMap<String, u64>, usize> {
    Ok(pairs
        .iter()
        .map(|&(name, n)| (name.to_string(), n))
        .collect())
}

pub fn checks() {
    check("Good lines are imported and blank ones skipped", || {
        expect!(
            import("bo=15\n\n  \nada=40\n"),
            balances(&[("ada", 40), ("bo", 15)])
        );
        expect!(import(""), balances(&[]));
    });
    check("The later line wins", || {
        expect!(import("bo=15\nbo=2"), balances(&[("bo", 2)]));
        expect!(
            import("bo=2\nada=1\nbo=15"),
            balances(&[("ada", 1), ("bo", 15)])
        );
    });
    check("The first bad line is reported", || {
        expect!(import("ada"), Err(1));
        expect!(import("ada=40\n\nbo=lots\ncy=-1"), Err(3));
        expect!(import("\t\n \nada"), Err(3));
    });
}
