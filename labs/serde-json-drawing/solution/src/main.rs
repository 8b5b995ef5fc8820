use serde::Deserialize;

#[derive(Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Ink {
    Black,
    Red,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(tag = "op", rename_all = "snake_case")]
enum Command {
    MoveTo {
        x: i32,
        y: i32,
    },
    LineTo {
        x: i32,
        y: i32,
    },
    Pen {
        ink: Ink,
    },
    NewPage,
    #[serde(other)]
    Unknown,
}

#[derive(Debug, PartialEq)]
enum Problem {
    Shape(usize),
    NotJson(usize),
}

fn read_drawing(text: &str) -> Result<Vec<Command>, Problem> {
    let mut commands = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        if line.trim().is_empty() {
            continue;
        }
        match serde_json::from_str(line) {
            Ok(Command::Unknown) => {}
            Ok(command) => commands.push(command),
            Err(error) if error.is_data() => return Err(Problem::Shape(number)),
            Err(_) => return Err(Problem::NotJson(number)),
        }
    }
    Ok(commands)
}

fn main() {
    let text = r#"{"op": "pen", "ink": "red"}
{"op": "beep"}
{"op": "line_to", "x": 5, "y": 5}"#;
    println!("{:?}", read_drawing(text));
}
