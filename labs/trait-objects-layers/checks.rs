use crate::*;
use lab_checks::*;

struct Half;

impl Charge for Half {
    fn on(&self, amount: u64) -> u64 {
        amount / 2
    }
}

pub fn checks() {
    check("A box is a charge", || {
        given! { let inner: Box<dyn Charge> = Box::new(Half); let capped = Capped { inner, most: 30 }; }
        expect!(capped.on(40), 20);
        expect!(capped.on(100), 30);
        expect!(total::<Box<Half>>(&Box::new(Half), 10), 15);
    });
    check("total takes objects and concrete types", || {
        expect!(total::<dyn Charge>(&Half, 10), 15);
        expect!(total::<Flat>(&Flat(2), 10), 12);
    });
    check("build wraps in order", || {
        for (words, fee) in [
            (&[][..], Some(0)),
            (&["add"], Some(5)),
            (&["add", "add", "cap"], Some(8)),
            (&["cap", "add", "add"], Some(10)),
            (&["add", "tip"], None),
            (&["Cap", "add"], None),
        ] {
            expect!(
                build(words).map(|charge| charge.on(100)),
                fee,
                "the charge on 100 from build(&{words:?})"
            );
        }
    });
}
