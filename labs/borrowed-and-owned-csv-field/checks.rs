use crate::*;
use lab_checks::*;
use std::borrow::Cow;

pub fn checks() {
    check("Awkward text is quoted", || {
        expect!(csv_field("tea, milk"), r#""tea, milk""#);
        expect!(csv_field("a\nb"), "\"a\nb\"");
        expect!(csv_field(r#"say "hi""#), r#""say ""hi""""#);
        expect!(csv_field("\""), r#""""""#);
        expect!(csv_field("end\n"), "\"end\n\"");
    });
    check("Plain text is borrowed", || {
        for text in ["rent", "", "Zoë's café", " a\tb\r", "!#+-;\\"] {
            expect!(csv_field(text), text, "csv_field({text:?})");
            expect!(
                matches!(csv_field(text), Cow::Borrowed(_)),
                true,
                "csv_field({text:?}) is Cow::Borrowed"
            );
        }
    });
}
