title: Let users pay only for what they use
level: medium
minutes: 10
task: |
  The library in `crates/pulse` analyses heart rates. It has one feature, `chart`, and everybody who uses
  it compiles all the rest. Give it two more, in its `Cargo.toml` and its `src/lib.rs`.

  | Feature | Provides | Also turns on |
  | --- | --- | --- |
  | `stats` | The module `stats` | Nothing |
  | `summary` | The function `summary` | `stats`, which it calls |

  `features()` gives the names of those that are on, with `stats` before `summary`. The locked files build the
  library in two ways, and both are checked:

  - The program turns the default features off and asks only for `summary`. It must get `summary` and
    `stats`, and no `chart`.
  - `crates/bare` compiles the same `lib.rs` with no features at all. That must leave just `is_resting` and `features`.
hints:
  - Add two lines to the `[features]` table in `crates/pulse/Cargo.toml`. Each is a feature's name, and a
    list of the other features that it turns on.
  - 'Put `#[cfg(feature = "stats")]` on the module, and do likewise for `summary`. Without its attribute,
    `summary` would call a module that is not there.'
  - '`summary = ["stats"]` is what brings in the module. In `features`, push each name under an
    `if cfg!(feature = "…")`.'
explanation: |
  The manifest says which features exist and how they depend on each other, and `#[cfg]` says which code
  belongs to each. Because `summary` lists `stats`, a user need not know that one calls the other.

  `features` uses the macro `cfg!`, since it only needs a `bool`. The items use the attribute, since they have to
  disappear. Two builds cannot try every combination. On your own machine, also run
  `cargo check -p pulse --features stats`, and the same with `--all-features`.
locked: [Cargo.toml, src/main.rs, crates/bare/Cargo.toml]
rejects:
  - { name: chart is not compiled without its feature, code: 'pulse::chart(&[60]);', errors: [E0425] }
  - { name: stats is not compiled without its feature, code: 'bare::stats::peak(&[60]);', errors: [E0433] }
  - { name: summary is not compiled without its feature, code: 'bare::summary(&[60]);', errors: [E0425] }
