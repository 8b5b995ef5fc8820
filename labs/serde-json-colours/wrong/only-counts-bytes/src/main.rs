use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
struct Colour {
    red: u8,
    green: u8,
    blue: u8,
}

fn parse(text: &str) -> Option<Colour> {
    let digits = text.strip_prefix('#')?;
    if digits.len() != 6 {
        return None;
    }
    let pair = |at: usize| u8::from_str_radix(&digits[at..at + 2], 16).ok();
    Some(Colour {
        red: pair(0)?,
        green: pair(2)?,
        blue: pair(4)?,
    })
}

impl TryFrom<String> for Colour {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        parse(&text).ok_or_else(|| format!("{text:?} is not a colour"))
    }
}

impl From<Colour> for String {
    fn from(Colour { red, green, blue }: Colour) -> String {
        format!("#{red:02x}{green:02x}{blue:02x}")
    }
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
