title: Read a game's settings
level: easy
minutes: 10
task: |
  Add attributes to `Settings`, so that `serde_json` reads and writes it like this:

  | Field | Key in JSON | If the key is absent |
  | --- | --- | --- |
  | `player_name` | `playerName` | An error |
  | `music_volume` | `musicVolume` | 80 |
  | `full_screen` | `fullScreen` | `false` |
  | `repeat` | `loop` | `false` |
  | `last_level` | `lastLevel` | `None` |

  - Old files call the volume `volume`. Accept that too, but always write `musicVolume`.
  - Any other key is an error, so that a player notices a spelling mistake.
  - When writing, leave `lastLevel` out if it is `None`. Write all the other keys always.

  Keep the fields and their types as they are.
hints:
  - Two attributes go on the struct, `rename_all` and `deny_unknown_fields`. The rest go on fields, and
    several can share one `#[serde(…)]`, with commas between them.
  - A plain `default` would make the volume 0. Name a function that returns 80.
  - 'The volume needs `#[serde(default = "usual_volume", alias = "volume")]`, and the level needs
    `#[serde(skip_serializing_if = "Option::is_none")]`.'
explanation: |
  The struct keeps Rust's names, and all knowledge of the file's format is in the attributes. `loop` is a
  keyword, which is the usual reason for `rename`.

  Defaults and aliases are how a format changes without breaking old files: give every new field a
  default, and keep a field's old name as an alias. Putting `default` on the whole struct would be shorter,
  but would also accept a file with no player's name.
