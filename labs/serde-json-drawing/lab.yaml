title: Read a drawing, line by line
level: medium
minutes: 14
task: |
  A plotter is sent one JSON object on each line:

  ```json
  {"op": "move_to", "x": 0, "y": -2}
  {"op": "line_to", "x": 5, "y": 5}
  {"op": "pen", "ink": "red"}
  {"op": "new_page"}
  ```

  Make `Command` and `Ink` deserialisable from these. The inks are `"black"` and `"red"`. An `op` with any
  other name becomes `Command::Unknown`, since newer programs send commands that this plotter lacks.
  Keys that a command does not need are ignored.

  Then write `read_drawing(text: &str) -> Result<Vec<Command>, Problem>`. It skips lines that are empty or
  only white space, and gives the commands in order, without the `Unknown` ones. At the first bad line
  it returns that line's number, counting all lines from 1:

  - `Problem::Shape(line)` if the error's `is_data()` is true, as for a missing field or an unknown ink;
  - `Problem::NotJson(line)` for any other error, including a line that ends too soon.
hints:
  - '`Command` needs `tag` and `rename_all`, and its last variant needs `#[serde(other)]`. `Ink` needs a derive
    and a `rename_all` of its own.'
  - Each line is parsed alone, so the error's own `line()` is always 1. Count the lines yourself, before
    you skip any.
  - 'Match on `serde_json::from_str(line)`, with arms for `Ok(Command::Unknown)`, `Ok(command)`,
    `Err(error) if error.is_data()` and `Err(_)`.'
explanation: |
  The enum is the whole description of the format, and no code looks at a key by name. `other` is narrow
  on purpose: it forgives an unknown `op`, but a known command with a missing field is still an error.
  Skipping every line that fails to parse would hide real damage.

  One object to a line is called JSON Lines. It is popular for logs and streams, because a reader can
  handle each line as it arrives.
