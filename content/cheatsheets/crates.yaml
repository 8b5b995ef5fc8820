title: Crates
description: The published crates that run on this site, what each is for, and the calls that you will want first.
order: 14
sections:
  - title: Errors
    intro: Every example here runs in the page with no `Cargo.toml`. In a project of your own, first run the `cargo add` command that is given.
    entries:
      - id: anyhow
        title: '`anyhow`: one error type for a program'
        summary: 'Holds any error, and adds what you were doing with `context`. Print the whole chain with `{:#}`. `cargo add anyhow`.'
        aliases: [add context to an error, with_context, 'bail!', 'ensure!']
        lesson: rust/application-errors
        body: |
          ```rust
          use anyhow::{Context, Result, ensure};

          fn port(text: &str) -> Result<u16> {
              let port = text.parse().with_context(|| format!("bad port {text:?}"))?;
              ensure!(port >= 1024, "port {port} is reserved");
              Ok(port)
          }

          println!("{:#}", port("http").unwrap_err());
          println!("{:#}", port("80").unwrap_err());
          ```

      - id: thiserror
        title: '`thiserror`: derive an error type'
        summary: 'Writes `Display`, `Error` and `From` for an enum that callers can match on. `cargo add thiserror`.'
        aliases: [custom error enum, derive Error, '#[from]']
        lesson: rust/application-errors
        body: |
          ```rust
          #[derive(Debug, thiserror::Error)]
          enum DiceError {
              #[error("not a number")]
              Unreadable(#[from] std::num::ParseIntError),
              #[error("a die has no side {0}")]
              NoSuchSide(u8),
          }

          println!("{}", DiceError::NoSuchSide(7));
          ```

  - title: Data and text
    entries:
      - id: serde
        title: '`serde` and `serde_json`: JSON to and from your types'
        summary: 'Derive `Deserialize` and `Serialize`, then call `from_str` and `to_string`. `cargo add serde serde_json --features serde/derive`.'
        aliases: [parse JSON into a struct, serialize a struct, serde_derive, rename_all]
        lesson: rust/serde-json
        body: |
          ```rust
          use serde::{Deserialize, Serialize};

          #[derive(Serialize, Deserialize)]
          #[serde(rename_all = "camelCase")]
          struct Book {
              page_count: u32,
              #[serde(default)]
              tags: Vec<String>,
          }

          let book: Book = serde_json::from_str(r#"{"pageCount": 320}"#).unwrap();
          println!("{}", serde_json::to_string(&book).unwrap());
          ```

      - id: serde-json-value
        title: '`serde_json::Value`: JSON of unknown shape'
        summary: 'An enum that holds any JSON. `json!` builds one, and looking up a missing key gives `Null`.'
        aliases: ['json!', untyped JSON, dynamic JSON]
        lesson: rust/serde-json
        body: |
          ```rust
          let book = serde_json::json!({ "title": "Emma", "years": [1815] });
          println!("{:?}", book["years"][0].as_u64());
          println!("{}", book["author"]);
          ```

      - id: regex
        title: '`regex`: regular expressions'
        summary: 'Finds, captures and replaces patterns in text. Making a `Regex` is slow, so make it once, outside any loop. There are no look-arounds or backreferences. `cargo add regex`.'
        aliases: [match a pattern in a string, capture groups, replace_all]
        lesson: rust/text-search
        body: |
          ```rust
          let time = regex::Regex::new("([0-9]+):([0-9]+)").unwrap();
          if let Some(found) = time.captures("leaves at 9:45") {
              println!("hour {}, minute {}", &found[1], &found[2]);
          }
          ```

      - id: itertools
        title: '`itertools`: more methods for iterators'
        summary: 'Adds `join`, `unique`, `sorted`, `counts`, `tuple_windows`, `chunk_by` and many more, once the trait `Itertools` is in scope. `cargo add itertools`.'
        aliases: [group by, combinations, permutations]
        lesson: rust/crates
        body: |
          ```rust
          use itertools::Itertools;

          let rolls = [5, 2, 5, 1];
          println!("{}", rolls.iter().unique().sorted().join(", "));
          println!("{:?}", rolls.iter().tuple_windows::<(_, _)>().collect_vec());
          ```

  - title: Random numbers and hashes
    entries:
      - id: rand
        title: '`rand`: random numbers'
        summary: '`rand::rng()` is a generator that differs on every run, and a seeded `StdRng` repeats itself, which suits tests. This site has version 0.9, and the names differ in other versions. `cargo add rand@0.9`.'
        aliases: [random_range, shuffle, choose a random element, gen_range, thread_rng]
        lesson: rust/guessing-game
        body: |
          ```rust varies
          use rand::prelude::*;

          let mut rng = rand::rng();
          let mut cards = ["ace", "king", "queen"];
          cards.shuffle(&mut rng);
          println!("{cards:?}, and a roll of {}", rng.random_range(1..=6));
          ```

      - id: sha2
        title: '`sha2`: SHA-256'
        summary: 'Computes cryptographic hashes, with the trait `Digest` in scope. It is too fast for storing passwords, so use `argon2` for those. `cargo add sha2@0.10`.'
        aliases: [sha256, checksum, cryptographic hash]
        lesson: rust/ledger
        body: |
          ```rust
          use sha2::{Digest, Sha256};

          println!("{:x}", Sha256::digest(b"level one"));
          ```

      - id: hex
        title: '`hex`: bytes as hexadecimal text'
        summary: '`encode` writes two digits for each byte, and `decode` reads them back. `cargo add hex`.'
        aliases: [hex encode, hex decode]
        body: |
          ```rust
          println!("{}", hex::encode([255, 128, 0]));
          println!("{:?}", hex::decode("ff8000"));
          ```

  - title: Async
    intro: The page has tokio's tasks, timers, channels and locks, but not its files, sockets or processes. `cargo add tokio --features full`.
    entries:
      - id: tokio
        title: '`tokio`: run async code'
        summary: '`#[tokio::main]` starts a runtime. `spawn` starts a task, `join!` waits for several futures, and `spawn_blocking` takes work that blocks.'
        aliases: [async main, run futures concurrently, 'tokio::join!']
        lesson: rust/using-async
        body: |
          ```rust
          #[tokio::main(flavor = "current_thread")]
          async fn main() {
              let task = tokio::spawn(async { 6 * 7 });
              let (answer, word) = tokio::join!(task, async { "ready" });
              println!("{answer:?} {word}");
          }
          ```

      - id: tokio-timeout
        title: '`tokio`: channels and timeouts'
        summary: '`mpsc::channel` connects tasks, `timeout` gives up on a future, and `select!` waits for the first of several.'
        aliases: [async timeout, async channel, 'tokio::select!']
        lesson: rust/using-async
        body: |
          ```rust
          use std::time::Duration;
          use tokio::{sync::mpsc, time::timeout};

          #[tokio::main(flavor = "current_thread")]
          async fn main() {
              let (sender, mut receiver) = mpsc::channel(4);
              sender.send("ping").await.unwrap();
              for _ in 0..2 {
                  let next = timeout(Duration::from_millis(5), receiver.recv());
                  println!("{:?}", next.await);
              }
          }
          ```

  - title: With Cargo on your own machine
    intro: The page does not have these.
    entries:
      - id: clap
        title: '`clap`: command-line arguments'
        summary: 'Derive `Parser` on a struct and call `parse`, to get options, `--help` and error messages. `cargo add clap --features derive`.'
        aliases: [argument parser, command-line flags]
        lesson: rust/networking

      - id: axum
        title: '`axum`: a web service'
        summary: 'A `Router` sends HTTP requests to async functions, on top of tokio. `cargo add axum`. To make requests, use `reqwest`.'
        aliases: [web server, HTTP server, REST API]
        lesson: rust/networking
