use crate::*;
use lab_checks::*;

struct Tick;

impl From<Tick> for Field {
    fn from(_: Tick) -> Field {
        Field::Number(1)
    }
}

pub fn checks() {
    check("Numbers keep their value", || {
        expect!(Field::from(-7_i64), Field::Number(-7));
        expect!(Field::from(u32::MAX), Field::Number(4_294_967_295));
        expect!(Field::from(i64::MIN), Field::Number(i64::MIN));
    });
    check("Both kinds of string become text", || {
        expect!(Field::from(""), Field::Text(String::new()));
        expect!(
            Field::from("tea".to_string()),
            Field::Text("tea".to_string())
        );
        expect!(Field::from(" Tea "), Field::Text(" Tea ".to_string()));
    });
    check("Options convert what they hold", || {
        expect!(Field::from(Some("rent")), Field::Text("rent".to_string()));
        expect!(Field::from(None::<String>), Field::Blank);
        expect!(Field::from(Some(Some(3_u32))), Field::Number(3));
        expect!(Field::from(Some(Tick)), Field::Number(1));
    });
}
