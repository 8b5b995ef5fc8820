#[derive(Debug, PartialEq)]
enum Ink {
    Black,
    Red,
}

#[derive(Debug, PartialEq)]
enum Command {
    MoveTo { x: i32, y: i32 },
    LineTo { x: i32, y: i32 },
    Pen { ink: Ink },
    NewPage,
    Unknown,
}

#[derive(Debug, PartialEq)]
enum Problem {
    Shape(usize),
    NotJson(usize),
}

fn read_drawing(text: &str) -> Result<Vec<Command>, Problem> {
    todo!("read a command from each line of {text}")
}

fn main() {
    let text = r#"{"op": "pen", "ink": "red"}
{"op": "beep"}
{"op": "line_to", "x": 5, "y": 5}"#;
    println!("{:?}", read_drawing(text));
}
