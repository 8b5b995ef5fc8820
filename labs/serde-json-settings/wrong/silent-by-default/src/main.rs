use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Settings {
    player_name: String,
    #[serde(default, alias = "volume")]
    music_volume: u8,
    #[serde(default)]
    full_screen: bool,
    #[serde(default, rename = "loop")]
    repeat: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    last_level: Option<u32>,
}

fn usual_volume() -> u8 {
    80
}

fn main() -> Result<(), serde_json::Error> {
    let text = r#"{ "playerName": "Kim", "loop": true }"#;
    let settings: Settings = serde_json::from_str(text)?;
    println!("{}", serde_json::to_string_pretty(&settings)?);
    Ok(())
}
