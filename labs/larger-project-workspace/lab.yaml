title: Wire up a workspace
level: medium
minutes: 10
task: |
  A route planner has just been split into three packages, and it no longer builds.

  | Package | Folder | Uses |
  | --- | --- | --- |
  | The program | The top folder | `geometry` and `routes` |
  | `routes` | `crates/routes` | `geometry` |
  | `geometry` | `crates/geometry` | Nothing |

  Fix the manifests and `crates/geometry/src/lib.rs`, so that the two locked files compile as they are.

  - Other crates can write `geometry::Point`, and call its `new` and `blocks_to`.
  - They cannot reach the module `geometry::point`, its function `gap`, or a point's fields.
  - What the functions compute does not change.
hints:
  - Cargo reads the manifests before any code. Each package needs a `[dependencies]` line for every crate
    that it names, even within one workspace.
  - 'The top `Cargo.toml` already says where both libraries are, under `[workspace.dependencies]`. So each
    missing line has the form `geometry.workspace = true`.'
  - '`pub(crate)` was enough while this was one crate. Make the type and its two methods `pub`, and
    re-export the type with `pub use point::Point;`.'
explanation: |
  The program needs its own line for `geometry`, although `routes` has one: a crate can name only its direct
  dependencies. Both lines lead to the same package, so there is one `Point` type, and the program can hand its
  points to `routes`.

  Splitting a crate makes you decide what its API is, because `pub(crate)` now stops at the new boundary.
  The re-export gives users a short path, and leaves you free to rename the module.
locked: [src/main.rs, crates/routes/src/lib.rs]
rejects:
  - { name: The module is private, code: 'use geometry::point as hidden;', errors: [E0603, E0432] }
  - { name: gap is not exported, code: 'use geometry::gap as hidden;', errors: [E0603, E0432] }
  - { name: The field x is private, code: 'let _ = geometry::Point::new(1, 2).x;', errors: [E0616] }
  - { name: The field y is private, code: 'let _ = geometry::Point::new(1, 2).y;', errors: [E0616] }
