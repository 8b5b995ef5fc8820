use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
struct Colour {
    red: u8,
    green: u8,
    blue: u8,
}

#[derive(Debug, Serialize, Deserialize)]
struct Theme {
    text: Colour,
    accents: Vec<Colour>,
}

fn main() -> Result<(), serde_json::Error> {
    let text = r##"{ "text": "#101820", "accents": ["#FF8000"] }"##;
    let theme: Theme = serde_json::from_str(text)?;
    println!("{theme:?}");
    println!("{}", serde_json::to_string(&theme)?);
    Ok(())
}
