use crate::*;
use lab_checks::*;

fn read(text: &str) -> Result<(String, u8, bool, bool, Option<u32>), String> {
    let all: Settings = serde_json::from_str(text).map_err(|error| error.to_string())?;
    Ok((
        all.player_name,
        all.music_volume,
        all.full_screen,
        all.repeat,
        all.last_level,
    ))
}

fn written(last_level: Option<u32>) -> String {
    let settings = Settings {
        player_name: "Kim".into(),
        music_volume: 80,
        full_screen: false,
        repeat: false,
        last_level,
    };
    // A `Value` sorts its keys.
    serde_json::to_value(settings).unwrap().to_string()
}

pub fn checks() {
    check("Every key is read", || {
        expect!(
            read(
                r#"{"playerName":"Jo","musicVolume":0,"fullScreen":true,"loop":false,"lastLevel":4}"#
            ),
            Ok(("Jo".into(), 0, true, false, Some(4)))
        );
        expect!(
            read(r#"{"playerName":"Jo","volume":35,"loop":true}"#),
            Ok(("Jo".into(), 35, false, true, None))
        );
    });
    check("Only the name is required", || {
        expect!(
            read(r#"{"playerName":"Jo"}"#),
            Ok(("Jo".into(), 80, false, false, None))
        );
        expect!(read(r#"{"musicVolume":5}"#).is_err(), true);
    });
    check("Any other key is refused", || {
        expect!(
            read(r#"{"playerName":"Jo","fulScreen":true}"#).is_err(),
            true
        );
        expect!(
            read(r#"{"playerName":"Jo","full_screen":true}"#).is_err(),
            true
        );
        expect!(read(r#"{"playerName":"Jo","repeat":true}"#).is_err(), true);
    });
    check("Everything is written, except a level that is None", || {
        expect!(
            written(None),
            r#"{"fullScreen":false,"loop":false,"musicVolume":80,"playerName":"Kim"}"#,
            "the JSON with no last level, with its keys sorted"
        );
        expect!(
            written(Some(0)),
            r#"{"fullScreen":false,"lastLevel":0,"loop":false,"musicVolume":80,"playerName":"Kim"}"#,
            "the JSON with a last level of 0, with its keys sorted"
        );
    });
}
