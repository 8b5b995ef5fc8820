use crate::*;
use lab_checks::*;
use std::{cmp::Ordering, collections::BinaryHeap};

fn invoice((id, due, amount): (u32, u32, u64)) -> Invoice {
    Invoice { id, due, amount }
}

fn tries(list: &[(u32, u32, u64)], funds: u64, paid: &[u32]) {
    let mut heap: BinaryHeap<_> = list.iter().copied().map(invoice).collect();
    expect!(
        pay(&mut heap, funds),
        paid,
        "paying (id, due, amount) {list:?} with {funds}"
    );
    expect!(
        heap.len(),
        list.len() - paid.len(),
        "invoices left of {list:?} after paying with {funds}"
    );
}

pub fn checks() {
    check("The invoice to pay first is the greater", || {
        for (a, b) in [
            ((2, 1, 5), (1, 2, 9)),
            ((2, 1, 9), (1, 1, 5)),
            ((1, 1, 5), (2, 1, 5)),
        ] {
            let (a, b) = (invoice(a), invoice(b));
            expect!(a.cmp(&b), Ordering::Greater, "{a:?}.cmp(&{b:?})");
            expect!(b.cmp(&a), Ordering::Less, "{b:?}.cmp(&{a:?})");
            expect!(a > b, true, "{a:?} > {b:?}");
            expect!(b > a, false, "{b:?} > {a:?}");
            expect!(a.cmp(&a), Ordering::Equal, "{a:?}.cmp(&{a:?})");
        }
    });
    check("Invoices are paid in order", || {
        tries(&[], 10, &[]);
        tries(&[(1, 20, 50), (2, 5, 10), (3, 5, 30)], 90, &[3, 2, 1]);
    });
    check("Paying stops at the first that is too expensive", || {
        tries(&[(1, 1, 30), (2, 2, 30), (3, 3, 1)], 40, &[1]);
        tries(&[(1, 1, 30)], 0, &[]);
        tries(&[(1, 1, 30), (2, 2, 30)], 59, &[1]);
    });
}
