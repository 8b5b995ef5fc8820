use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Settings {
    player_name: String,
    music_volume: u8,
    full_screen: bool,
    repeat: bool,
    last_level: Option<u32>,
}

fn main() -> Result<(), serde_json::Error> {
    let text = r#"{ "playerName": "Kim", "loop": true }"#;
    let settings: Settings = serde_json::from_str(text)?;
    println!("{}", serde_json::to_string_pretty(&settings)?);
    Ok(())
}
