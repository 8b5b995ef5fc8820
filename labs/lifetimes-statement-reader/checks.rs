use crate::*;
use lab_checks::*;

fn tries(statement: &str, wanted: &[(&str, &str)]) {
    let mut entries: Vec<(&str, &str)> = Vec::new();
    let mut reader = Reader::new(statement);
    for _ in 0..10 {
        let Some(entry) = reader.read() else { break };
        entries.push((entry.payee, entry.memo));
    }
    drop(reader);
    expect!(
        entries,
        wanted,
        "the (payee, memo) of each entry in {statement:?}"
    );
}

pub fn checks() {
    check("Entries come in order, and outlive the reader", || {
        tries("Ada:rent", &[("Ada", "rent")]);
        tries("Ada:rent;Bo:books;", &[("Ada", "rent"), ("Bo", "books")]);
    });
    check("A memo may be empty or hold a colon", || {
        tries("Cy:;Di:at 9:30", &[("Cy", ""), ("Di", "at 9:30")]);
        tries(":tip; Ed : tea ", &[("", "tip"), (" Ed ", " tea ")]);
    });
    check("Pieces with no colon are skipped", || {
        tries("", &[]);
        tries(";junk;;Bo:tea;end", &[("Bo", "tea")]);
    });
}
