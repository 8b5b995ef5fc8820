title: Let users pay only for what they use
level: medium
minutes: 12
task: |
  The library in `crates/pulse` analyses heart rates. Everybody who uses it compiles all of it. Give it
  three features, in its `Cargo.toml` and its `src/lib.rs`.

  | Feature | Provides | Also turns on |
  | --- | --- | --- |
  | `stats` | The module `stats` | Nothing |
  | `summary` | The function `summary` | `stats`, which it calls |
  | `chart` | The function `chart` | Nothing |

  `is_resting` needs no feature. `features()` gives the names of those that are on, in the order of the table.

  The program's `Cargo.toml` is locked. It turns the default features off and asks only for `summary`, and
  that is the combination that is checked: the program must get `summary` and `stats`, and no `chart`.
hints:
  - Add a `[features]` table to `crates/pulse/Cargo.toml`. Each line is a feature's name, and a list of the
    other features that it turns on.
  - 'Put `#[cfg(feature = "chart")]` on the function `chart`, and do likewise for the other two items.'
  - '`summary = ["stats"]` is what brings in the module. In `features`, push each name under an
    `if cfg!(feature = "…")`.'
explanation: |
  The manifest says which features exist and how they depend on each other, and `#[cfg]` says which code
  belongs to each. Because `summary` lists `stats`, a user need not know that one calls the other.

  `features` uses the macro `cfg!`, since it only needs a `bool`. The items use the attribute, since they have to
  disappear. On your own machine, `cargo check -p pulse --no-default-features` and the same with
  `--all-features` would try the two extremes.
locked: [Cargo.toml, src/main.rs]
rejects:
  - { name: chart is not compiled without its feature, code: 'pulse::chart(&[60]);', errors: [E0425] }
