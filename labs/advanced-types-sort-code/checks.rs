use crate::sort_code::parse;
use lab_checks::*;

pub fn checks() {
    check("Six digits are shown in pairs", || {
        expect!(parse("040075").unwrap().to_string(), "04-00-75");
        expect!(parse("987654").unwrap().to_string(), "98-76-54");
    });
    check("Anything else is refused", || {
        for text in [
            "",
            "12345",
            "1234567",
            "12345x",
            "+12345",
            " 12345",
            "04-00-75",
            "١٢٣",
            "١٢٣٤٥٦",
            "12345a",
            "/12345",
            "123:45",
            "123456 ",
            "123456\n",
        ] {
            expect!(parse(text).is_none(), true, "parse({text:?}).is_none()");
        }
    });
}
