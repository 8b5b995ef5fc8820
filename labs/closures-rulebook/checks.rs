use crate::*;
use lab_checks::*;

fn only_one() -> impl FnMut(u64) -> bool {
    let mut unused = true;
    move |_| std::mem::take(&mut unused)
}

fn is_odd(amount: u64) -> bool {
    amount % 2 == 1
}

pub fn checks() {
    check("No rules allow everything", || {
        expect!(Rulebook::new().review(0), Ok(()));
    });
    check("The first rule that refuses is named", || {
        given! { let mut book = Rulebook::new(); book.add("small", |n: u64| n < 10); book.add("even", |n: u64| n % 2 == 0); }
        expect!(book.review(4), Ok(()));
        expect!(book.review(7), Err("even".to_string()));
        expect!(book.review(11), Err("small".to_string()));
    });
    check(
        "Rules keep state, and are not asked after a refusal",
        || {
            given! { let mut book = Rulebook::new(); book.add("small", |n: u64| n < 10); book.add("only one", only_one()); }
            expect!(book.review(99), Err("small".to_string()));
            expect!(book.review(1), Ok(()));
            expect!(book.review(2), Err("only one".to_string()));
        },
    );
    check(
        "A rule may be a function, and its name may be borrowed",
        || {
            given! { let mut book = Rulebook::new(); let name = String::from("odd"); book.add(&name, is_odd); drop(name); }
            expect!(book.review(3), Ok(()));
            expect!(book.review(4), Err("odd".to_string()));
        },
    );
}
