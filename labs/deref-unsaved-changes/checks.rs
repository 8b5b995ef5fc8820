use crate::*;
use lab_checks::*;

struct Record;

impl Record {
    fn save(&self) -> &'static str {
        "the record's own save"
    }
}

pub fn checks() {
    check("Reading leaves it unchanged", || {
        given! { let mut memo = Tracked::new(String::from("rent")); }
        expect!(memo.len(), 4);
        expect!(Tracked::save(&mut memo), false);
    });
    check("Writing marks it until it is saved", || {
        given! { let mut balance = Tracked::new(40); *balance += 2; }
        expect!(*balance, 42);
        expect!(Tracked::save(&mut balance), true);
        expect!(Tracked::save(&mut balance), false);
        given! { *balance = 0; }
        expect!(Tracked::save(&mut balance), true);
        given! { let _unused: &mut i32 = &mut balance; }
        expect!(*balance, 0);
        expect!(Tracked::save(&mut balance), true);
    });
    check("The record's methods are not hidden", || {
        given! { let mut record = Tracked::new(Record); }
        expect!(record.save().to_string(), "the record's own save");
    });
}
