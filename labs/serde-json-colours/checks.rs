use crate::*;
use lab_checks::*;

fn read(text: &str) -> Result<(u8, u8, u8), String> {
    let colour = serde_json::from_str::<Colour>(&format!("\"{text}\""));
    colour
        .map(|c| (c.red, c.green, c.blue))
        .map_err(|error| error.to_string())
}

pub fn checks() {
    check("A colour is read, in either case", || {
        expect!(read("#ff8000"), Ok((255, 128, 0)));
        expect!(read("#0A1bC9"), Ok((10, 27, 201)));
    });
    check("A colour is written with six digits in lower case", || {
        given! { let colours = [Colour { red: 10, green: 0, blue: 11 }, Colour { red: 255, green: 171, blue: 205 }]; }
        expect!(
            serde_json::to_string(&colours).unwrap(),
            r##"["#0a000b","#ffabcd"]"##
        );
    });
    check("Other strings are refused", || {
        for text in [
            "", "ff8000", "xff8000", "##ff8000", "#ff800", "#ff80000", "#ff800g", "#+f8000",
            "#aéaaa",
        ] {
            let refused = read(text).is_err_and(|message| message.contains("is not a colour"));
            expect!(
                refused,
                true,
                "{text:?} is refused with \"is not a colour\""
            );
        }
    });
}
