use crate::*;
use lab_checks::*;

/// Whether `change` hands back the same heap bytes that it was given.
fn keeps_its_text(change: impl FnOnce(String) -> String) -> bool {
    let mut roomy = String::with_capacity(4096);
    roomy.push_str("March\n");
    let before = (roomy.as_ptr(), roomy.capacity());
    let after = change(roomy);
    (after.as_ptr(), after.capacity()) == before
}

pub fn checks() {
    check("add_line appends one line", || {
        expect!(add_line(String::from("May\n"), 40), "May\npaid 40\n");
        expect!(add_line(String::new(), 7), "paid 7\n");
    });
    check("add_all appends in order and skips zeros", || {
        expect!(
            add_all(String::new(), [3, 1, 2]),
            "paid 3\npaid 1\npaid 2\n"
        );
        expect!(add_all(String::from("May\n"), [0, 9, 0]), "May\npaid 9\n");
    });
    check("The statement is moved, never copied", || {
        let kept = keeps_its_text(|statement| add_line(statement, 5));
        expect!(kept, true, "add_line hands back the String it was given");
        let kept = keeps_its_text(|statement| add_all(statement, [1, 2, 3]));
        expect!(kept, true, "add_all hands back the String it was given");
    });
}
