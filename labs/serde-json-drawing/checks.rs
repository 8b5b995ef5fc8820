use crate::*;
use lab_checks::*;

fn lines(lines: &[&str]) -> Result<Vec<Command>, Problem> {
    read_drawing(&lines.join("\n"))
}

pub fn checks() {
    check("Each command is read", || {
        expect!(
            lines(&[
                r#"{"op":"move_to","x":0,"y":-2}"#,
                r#"{"y":6,"x":5,"op":"line_to","speed":9}"#,
                r#"{"op":"new_page"}"#
            ]),
            Ok(vec![
                Command::MoveTo { x: 0, y: -2 },
                Command::LineTo { x: 5, y: 6 },
                Command::NewPage
            ])
        );
        expect!(
            lines(&[
                r#"{"op":"pen","ink":"red"}"#,
                r#"{"op":"pen","ink":"black"}"#
            ]),
            Ok(vec![
                Command::Pen { ink: Ink::Red },
                Command::Pen { ink: Ink::Black }
            ])
        );
    });
    check("Blank lines and unknown commands are left out", || {
        expect!(
            serde_json::from_str::<Command>(r#"{"op":"beep"}"#).ok(),
            Some(Command::Unknown)
        );
        expect!(
            lines(&[
                "",
                r#"{"op":"beep","hz":440}"#,
                " \t",
                r#"{"op":"new_page"}"#
            ]),
            Ok(vec![Command::NewPage])
        );
        expect!(read_drawing(""), Ok(vec![]));
    });
    check("JSON of the wrong shape is reported with its line", || {
        expect!(
            lines(&[r#"{"op":"pen","ink":"blue"}"#]),
            Err(Problem::Shape(1))
        );
        expect!(
            lines(&["", r#"{"op":"beep"}"#, r#"{"op":"move_to","x":1}"#, "?"]),
            Err(Problem::Shape(3))
        );
        expect!(lines(&[r#"{"x":1,"y":1}"#]), Err(Problem::Shape(1)));
    });
    check("Text that is not JSON is reported with its line", || {
        expect!(lines(&["", "move 1 2"]), Err(Problem::NotJson(2)));
        expect!(lines(&[r#"{"op":"new_page""#]), Err(Problem::NotJson(1)));
    });
}
