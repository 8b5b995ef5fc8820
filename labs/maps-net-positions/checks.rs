use crate::*;
use lab_checks::*;

fn tries(transfers: &[(&str, &str, i64)], wanted: &[(&str, i64)]) {
    let positions = net(transfers);
    let mut sorted: Vec<_> = positions.iter().map(|(k, v)| (k.as_str(), *v)).collect();
    sorted.sort();
    expect!(sorted, wanted, "net(&{transfers:?}), sorted by name");
}

pub fn checks() {
    check("One transfer makes two positions", || {
        tries(&[], &[]);
        tries(&[("A", "B", 40)], &[("A", -40), ("B", 40)]);
    });
    check("Transfers add up", || {
        tries(
            &[("A", "B", 40), ("B", "C", 15), ("A", "B", 1)],
            &[("A", -41), ("B", 26), ("C", 15)],
        );
    });
    check("A position of zero is listed", || {
        tries(&[("A", "B", 5), ("B", "A", 5)], &[("A", 0), ("B", 0)]);
        tries(&[("A", "A", 9)], &[("A", 0)]);
        tries(&[("A", "B", 0)], &[("A", 0), ("B", 0)]);
    });
}
