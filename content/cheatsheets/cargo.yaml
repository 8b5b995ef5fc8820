title: Cargo
description: Cargo's commands, the options for tests, and what goes in Cargo.toml.
order: 11
sections:
  - title: Build and run
    entries:
      - id: new
        title: '`cargo new` and `cargo init`'
        summary: '`cargo new atlas` makes a package in a new folder, and `cargo init` in the current one. Add `--lib` for a library.'
        aliases: [create a project, start a new project, new library]
        lesson: rust/why-rust
        body: |
          ```sh
          cargo new atlas
          cargo new --lib atlas-core
          ```

      - id: run
        title: '`cargo run`'
        summary: Builds the program if needed and runs it. Arguments after `--` go to the program.
        aliases: [run a program, pass arguments to cargo run, run an example]
        lesson: rust/why-rust
        body: |
          ```sh
          cargo run -- cities.csv
          cargo run --bin import
          cargo run --example route
          ```

      - id: build
        title: '`cargo build`'
        summary: Compiles into `target/debug/`. `cargo build --release` optimises into `target/release/`, and by default leaves out overflow checks.
        aliases: [compile, release build, --release, optimised build]
        lesson: rust/why-rust

      - id: check
        title: '`cargo check`'
        summary: Reports compiler errors without generating code, so it is faster than a build. `--all-targets` includes tests and examples.
        aliases: [type check without building]
        lesson: rust/why-rust

      - id: target
        title: '`cargo build --target`'
        summary: Builds for another platform, once `rustup target add` has installed its standard library. The result goes in `target/<platform>/`.
        aliases: [cross-compile, build for WebAssembly, wasm32-unknown-unknown]
        lesson: rust/larger-project
        body: |
          ```sh
          rustup target add wasm32-unknown-unknown
          cargo build --release --target wasm32-unknown-unknown
          ```

      - id: clean
        title: '`cargo clean`'
        summary: Deletes `target/`. `cargo clean -p name` removes only what was built for one package.
        aliases: [delete the target folder, free disk space]
        lesson: rust/larger-project

  - title: Dependencies
    entries:
      - id: add
        title: '`cargo add` and `cargo remove`'
        summary: '`cargo add name` writes a dependency into `Cargo.toml`, and `cargo remove name` takes it out.'
        aliases: [add a dependency, install a library, use a crate]
        lesson: rust/crates
        body: |
          ```sh
          cargo add serde --features derive
          cargo add anyhow@1
          cargo add --dev serde_json
          cargo add --path ../atlas-core
          cargo remove anyhow
          ```

      - id: update
        title: '`cargo update`'
        summary: Moves `Cargo.lock` to the newest versions that `Cargo.toml` allows. Name a package to update only that, and add `--precise` to choose its version.
        aliases: [upgrade dependencies, pin a version]
        lesson: rust/crates
        body: |
          ```sh
          cargo update --dry-run
          cargo update anyhow --precise 1.0.86
          ```

      - id: tree
        title: '`cargo tree`'
        summary: Shows the dependency graph. `cargo tree -i name` shows what needs a package, and `cargo tree -d` lists packages present in several versions.
        aliases: [dependency graph, why is this crate included, duplicate versions]
        lesson: rust/crates

      - id: search
        title: '`cargo search` and `cargo info`'
        summary: '`cargo search words` finds crates in the registry. `cargo info name`, from Rust 1.82, shows a crate''s version, licence and features.'
        aliases: [find a crate, list a crate's features]
        lesson: rust/crates

      - id: offline
        title: '`--locked`, `--offline` and `cargo vendor`'
        summary: '`--locked` fails instead of changing `Cargo.lock`, and `--offline` uses only what is downloaded. `cargo fetch` downloads the dependencies in advance, and `cargo vendor` copies the sources into your project and prints the settings that make Cargo use them.'
        aliases: [reproducible build, build without a network, cargo fetch, --frozen]
        lesson: rust/crates

      - id: install
        title: '`cargo install`'
        summary: Builds a crate's programs and puts them in `~/.cargo/bin`. `cargo install --path .` installs your own. For a library, you want `cargo add`.
        aliases: [install a binary, cargo uninstall]
        lesson: rust/networking

      - id: publish
        title: '`cargo publish`'
        summary: Uploads a version to crates.io, after `cargo login`. It cannot be overwritten. `cargo yank` stops new projects from choosing a version, but does not delete it.
        aliases: [release a crate, cargo login, cargo package, cargo yank]
        lesson: rust/larger-project
        body: |
          ```sh
          cargo package --list
          cargo publish --dry-run
          cargo yank --version 0.1.0
          ```

  - title: Tests
    intro: Options before `--` are for Cargo. Options after it are for the test program.
    entries:
      - id: test
        title: '`cargo test`'
        summary: Runs the unit tests, the integration tests in `tests/` and a library's documentation examples. `--no-fail-fast` continues after one of those groups fails.
        aliases: [run all tests, --no-fail-fast]
        lesson: rust/tests

      - id: test-filter
        title: 'Run one test: `cargo test name`'
        summary: Runs the tests whose full name contains the text. `-- --exact` requires the whole name, and `-- --skip text` leaves tests out.
        aliases: [run a single test, filter tests, --exact, --skip]
        lesson: rust/tests
        body: |
          ```sh
          cargo test distance
          cargo test tests::distance_rounds_up -- --exact
          cargo test -- --skip slow
          cargo test -- --list
          ```

      - id: test-output
        title: 'See what tests print: `cargo test -- --no-capture`'
        summary: A passing test's output is hidden. `-- --no-capture` prints it as it happens, and `-- --show-output` afterwards. Before Rust 1.88, the first is spelt `--nocapture`.
        aliases: [--nocapture, --show-output, println in tests]
        lesson: rust/tests

      - id: test-ignored
        title: 'Run ignored tests: `cargo test -- --ignored`'
        summary: Runs only the tests marked `#[ignore]`. `-- --include-ignored` runs them with the rest.
        aliases: ['#[ignore]', --include-ignored]
        lesson: rust/tests

      - id: test-threads
        title: 'Run tests one at a time: `cargo test -- --test-threads=1`'
        summary: Tests run in parallel by default. Use one thread when they share a file or other state.
        aliases: [serial tests, sequential tests]
        lesson: rust/tests

      - id: test-kinds
        title: 'Run one kind of test: `--lib`, `--test` and `--doc`'
        summary: '`cargo test --lib` runs the library''s unit tests, `cargo test --test routes` runs `tests/routes.rs`, and `cargo test --doc` the documentation examples.'
        aliases: [run integration tests, run doctests]
        lesson: rust/tests

      - id: bench
        title: '`cargo bench`'
        summary: Builds the targets in `benches/` with optimisation and runs them. `#[bench]` is unstable, so on stable Rust use a benchmarking crate and set `harness = false` on the target.
        aliases: [benchmark]
        lesson: rust/networking

  - title: Tools
    entries:
      - id: fmt
        title: '`cargo fmt`'
        summary: Formats every file in the standard style. `cargo fmt --check` changes nothing, and fails if a file is not formatted.
        aliases: [rustfmt, format code]
        lesson: rust/tools

      - id: clippy
        title: '`cargo clippy`'
        summary: Looks for likely mistakes and needless code. `cargo clippy --all-targets -- -D warnings` makes any finding a failure, and `--fix` applies what it can.
        aliases: [linter, lint]
        lesson: rust/tools

      - id: fix
        title: '`cargo fix`'
        summary: Applies the compiler's suggestions. `cargo fix --edition` prepares the code for the next edition; then change `edition` in `Cargo.toml`.
        aliases: [migrate to a new edition, apply suggestions]
        lesson: rust/tools

      - id: doc
        title: '`cargo doc`'
        summary: '`cargo doc --open` builds and shows the documentation of your crate and its dependencies; `--no-deps` leaves the dependencies out. `rustup doc --std` opens the standard library''s documentation.'
        aliases: [rustdoc, generate documentation, offline docs]
        lesson: rust/tools

      - id: explain
        title: '`rustc --explain`'
        summary: '`rustc --explain E0382` prints the long explanation of an error code.'
        aliases: [explain an error code]
        lesson: rust/why-rust

      - id: backtrace
        title: '`RUST_BACKTRACE=1`'
        summary: 'With this environment variable set, a panic prints the calls that led to it: `RUST_BACKTRACE=1 cargo run`.'
        aliases: [stack trace, backtrace of a panic]
        lesson: rust/networking

      - id: rustup
        title: '`rustup`'
        summary: Installs and switches compilers. `rustup update` gets the latest, `cargo +nightly …` picks a compiler for one command, and a `rust-toolchain.toml` file picks one for a project.
        aliases: [update Rust, install nightly, toolchain, rust-toolchain.toml]
        lesson: rust/why-rust
        body: |
          ```sh
          rustup show
          rustup toolchain install nightly
          rustup component add rust-analyzer
          ```

  - title: The manifest
    entries:
      - id: package
        title: '`[package]` in `Cargo.toml`'
        summary: Names the package, and gives its version and edition. `rust-version` is the oldest compiler that it supports.
        aliases: [manifest, edition, rust-version, MSRV]
        lesson: rust/why-rust
        body: |
          ```toml
          [package]
          name = "atlas"
          version = "0.1.0"
          edition = "2024"
          rust-version = "1.85"
          ```

      - id: dependencies
        title: '`[dependencies]`'
        summary: Lists the crates that you use, by version, `path` or `git` address. `[dev-dependencies]` are only for tests, examples and benchmarks, and `[build-dependencies]` for `build.rs`.
        aliases: [dev-dependencies, build-dependencies, path dependency, git dependency]
        lesson: rust/crates
        body: |
          ```toml
          [dependencies]
          anyhow = "1"
          serde = { version = "1", features = ["derive"] }
          atlas-core = { path = "../atlas-core" }

          [dev-dependencies]
          serde_json = "1"
          ```

      - id: versions
        title: Version requirements
        summary: '`"1.2.3"` means that version or any later compatible one: below 2.0.0. Write `"=1.2.3"` for exactly one.'
        aliases: [semver, caret requirement, tilde requirement]
        lesson: rust/crates
        body: |
          | Written | At least | Below |
          | --- | --- | --- |
          | `"1.2.3"` or `"^1.2.3"` | 1.2.3 | 2.0.0 |
          | `"0.2.3"` | 0.2.3 | 0.3.0 |
          | `"0.0.3"` | 0.0.3 | 0.0.4 |
          | `"~1.2.3"` | 1.2.3 | 1.3.0 |
          | `"1.*"` | 1.0.0 | 2.0.0 |

      - id: lock
        title: '`Cargo.lock`'
        summary: Records the exact version of every dependency, so that each build uses the same ones. Cargo writes it; commit it, and do not edit it.
        aliases: [lock file, lockfile]
        lesson: rust/crates

      - id: features
        title: '`[features]`'
        summary: Names optional parts, which code tests with `#[cfg(feature = "json")]`. Choose them with `--features json`, `--all-features` or `--no-default-features`.
        aliases: [feature flags, optional dependency, --features, --no-default-features]
        lesson: rust/larger-project
        body: |
          ```toml
          [dependencies]
          serde_json = { version = "1", optional = true }

          [features]
          default = ["json"]
          json = ["dep:serde_json"]
          ```

      - id: profiles
        title: '`[profile.release]`'
        summary: Sets how a release build is compiled; `[profile.dev]` does so for debug builds. In a workspace, only the root's profiles count.
        aliases: [opt-level, LTO, overflow-checks, smaller binary, panic = "abort"]
        lesson: rust/larger-project
        body: |
          ```toml
          [profile.release]
          opt-level = "s"         # favour size over speed
          lto = true              # optimise across crates
          overflow-checks = true  # panic instead of wrapping
          strip = true            # leave out symbols
          ```

      - id: targets
        title: '`[lib]`, `[[bin]]` and the folder layout'
        summary: Cargo finds `src/lib.rs`, `src/main.rs`, `src/bin/`, `tests/`, `examples/`, `benches/` and `build.rs` by itself. These tables change a target's name, path or kind.
        aliases: [project structure, crate-type, several binaries, build.rs]
        lesson: rust/larger-project
        body: |
          ```toml
          [lib]
          crate-type = ["cdylib", "rlib"]

          [[bin]]
          name = "import"
          path = "tools/import.rs"
          ```

      - id: workspace
        title: '`[workspace]`'
        summary: Groups packages under one `Cargo.lock` and `target/`. Pick one with `-p name` or all with `--workspace`. A member inherits a dependency with `anyhow.workspace = true`.
        aliases: [monorepo, several crates in one repository, --workspace]
        lesson: rust/larger-project
        body: |
          ```toml
          [workspace]
          members = ["atlas", "atlas-core"]
          resolver = "3"

          [workspace.dependencies]
          anyhow = "1"
          ```

      - id: lints
        title: '`[lints]`'
        summary: Sets lint levels for the whole package.
        aliases: [forbid unsafe code, configure Clippy]
        lesson: rust/tools
        body: |
          ```toml
          [lints.rust]
          unsafe_code = "forbid"

          [lints.clippy]
          unwrap_used = "warn"
          ```
