use crate::*;
use lab_checks::*;
use lab_checks::*;

codes! { Status { Missing = 404, Fine = 200, Broken = 500, Last = 65535, } }
codes! { Lone { Only = 0 } }

pub fn checks() {
    check("code gives each variant's number", || {
        expect!(Status::Missing.code(), 404);
        expect!(Status::Fine.code(), 200);
        expect!(Lone::Only.code(), 0);
        expect!(Status::Last.code(), u16::MAX);
    });
    check("from_code finds the variant, or none", || {
        expect!(Status::from_code(500), Some(Status::Broken));
        expect!(Status::from_code(1), None::<Status>);
        expect!(Lone::from_code(0), Some(Lone::Only));
        expect!(Status::from_code(404), Some(Status::Missing));
        expect!(Status::from_code(405), None::<Status>);
    });
    check(
        "name gives the variant's name, and the enum is Copy",
        || {
            given! { let status = Status::Fine; }
            expect!((status.name(), status.code()), ("Fine", 200));
            expect!(Lone::Only.name(), "Only");
        },
    );
}
