title: Nucleus SDK
description: The attributes, storage, timers, HTTP and errors of vrs-core-sdk 0.2, on one page.
order: 13
sections:
  - title: The crate
    entries:
      - id: manifest
        title: The `Cargo.toml` of a nucleus
        summary: A nucleus is a `cdylib` library with the SDK, the SCALE codec and `scale-info` as dependencies.
        aliases: [vrs-core-sdk, nucleus dependencies, new nucleus]
        lesson: nucleus/hello-nucleus
        body: |
          ```toml
          [package]
          name = "tip-jar"
          version = "0.1.0"
          edition = "2021"

          [lib]
          crate-type = ["cdylib"]

          [dependencies]
          vrs-core-sdk = "0.2"
          parity-scale-codec = { version = "3", features = ["derive"] }
          scale-info = { version = "2.11", features = ["derive"] }
          ```

      - id: build
        title: Building the `.wasm`
        summary: The module goes in `target/wasm32-unknown-unknown/release/`. On that target `usize` has 32 bits, and std's clock, threads and files do not work.
        aliases: [compile a nucleus, nucleus wasm]
        lesson: nucleus/shipping
        body: |
          ```sh
          rustup target add wasm32-unknown-unknown
          cargo build --release --target wasm32-unknown-unknown
          ```

      - id: re-exports
        title: '`codec`, `scale_info` and `lazy_static`'
        summary: The SDK re-exports these three crates, the first being `parity-scale-codec`. A static lasts from call to call, but an upgrade or a restart resets it.
        aliases: [vrs_core_sdk::codec, statics in a nucleus]
        lesson: nucleus/read-only
        body: |
          ```rust nucleus
          use std::collections::BTreeMap;
          use vrs_core_sdk::codec::Encode;
          use vrs_core_sdk::lazy_static::lazy_static;
          use vrs_core_sdk::{get, nucleus};

          lazy_static! {
              static ref FEES: BTreeMap<&'static str, u32> =
                  BTreeMap::from([("card", 20), ("cheque", 150)]);
          }

          #[nucleus]
          mod api {
              use super::*;

              #[get]
              pub fn encoded_fee(method: String) -> Vec<u8> {
                  FEES.get(method.as_str()).encode()
              }
          }
          ```

  - title: Entry points
    intro: A marked function cannot be generic or be called from other Rust code. Its parameters need `Decode` and its result needs `Encode`.
    entries:
      - id: nucleus
        title: '`#[nucleus]`'
        summary: Goes on one inline module, and lists the `#[get]` and `#[post]` functions in it as the ABI. Their types need `TypeInfo`. Endpoints outside it work, but are not listed.
        aliases: [nucleus attribute, nucleus module, export the ABI]
        lesson: nucleus/abi-forms
        body: |
          ```rust nucleus
          use parity_scale_codec::{Decode, Encode};
          use scale_info::TypeInfo;
          use vrs_core_sdk::{get, nucleus, post, storage};

          #[derive(Encode, Decode, TypeInfo)]
          pub struct Rate {
              pub currency: String,
              pub basis_points: u32,
          }

          #[nucleus]
          mod api {
              use super::*;

              #[post]
              pub fn set_rate(rate: Rate) -> Result<(), String> {
                  storage::put("rate", rate.encode()).map_err(|e| e.to_string())
              }

              #[get]
              pub fn rate() -> Result<Rate, String> {
                  let bytes = storage::get("rate").map_err(|e| e.to_string())?;
                  let bytes = bytes.ok_or("no rate is set")?;
                  Rate::decode(&mut &bytes[..]).map_err(|e| e.to_string())
              }
          }
          ```

      - id: get
        title: '`#[get]`'
        summary: An endpoint that only reads. In it, writes and `http::request` return `Err(ReadOnly)`, and `set_timer!` returns a `TimerError`. Nothing panics.
        aliases: [read-only endpoint, query a nucleus]
        lesson: nucleus/read-only

      - id: post
        title: '`#[post]`'
        summary: An endpoint that may also write to storage, set timers and send requests. It is not told who called.
        aliases: [writing endpoint, change nucleus state]
        lesson: nucleus/hello-nucleus

      - id: init
        title: '`#[init]`'
        summary: Runs after the first deploy, every upgrade and every restart, and is not told which. Look in storage for what is already done, and set timers again every time. If it fails, the code is deployed all the same.
        aliases: [run on deploy, nucleus constructor, migrate storage]
        lesson: nucleus/upgrades
        body: |
          ```rust nucleus
          use parity_scale_codec::Encode;
          use vrs_core_sdk::{init, storage, CallResult};

          #[init]
          fn set_up() -> CallResult<()> {
              if storage::get("version")?.is_none() {
                  storage::put("reserve", 1_000u64.encode())?;
                  storage::put("version", 1u32.encode())?;
              }
              Ok(())
          }
          ```

      - id: timer
        title: '`#[timer]`'
        summary: A handler that `set_timer!` can name. It may do what a `#[post]` may, and nobody receives its result.
        aliases: [timer handler]
        lesson: nucleus/delayed-call

      - id: callback
        title: '`#[callback]`'
        summary: 'The one function that receives the outcome of every HTTP request, as `(id: u64, outcome: CallResult<HttpResponse>)`.'
        aliases: [HTTP callback, handle an HTTP response]
        lesson: nucleus/price-feed

      - id: derives
        title: '`#[derive(Encode, Decode, TypeInfo)]`'
        summary: '`value.encode()` gives SCALE bytes, `T::decode(&mut &bytes[..])` reads them, and `TypeInfo` describes the type in the ABI. Arguments travel as one encoded tuple.'
        aliases: [serialise for storage, encode arguments]
        lesson: nucleus/scale-codec

  - title: Storage
    intro: Keys and values are anything that is `AsRef<[u8]>`. Keys sort byte by byte, so write numbers in them with `to_be_bytes`, after a prefix.
    entries:
      - id: node-keys
        title: The node's own keys
        summary: The node stores each upload, post, timer and HTTP answer in the nucleus's storage, under its number as a big-endian `u64`. It overwrites a bare `u64` key of yours, and `search` and `get_range` meet its keys below every text key.
        aliases: [event log, unknown key in storage]
        lesson: nucleus/key-design

      - id: storage-put
        title: '`storage::put(key, value)`'
        summary: Stores the value, replacing any that the key had. Returns `CallResult<()>`.
        aliases: [write to storage, save a value, save data, persist state between calls]
        lesson: nucleus/hello-nucleus

      - id: storage-get
        title: '`storage::get(key)`'
        summary: Returns `CallResult<Option<Vec<u8>>>`. A missing key is `Ok(None)`.
        aliases: [read from storage, load a value]
        lesson: nucleus/hello-nucleus

      - id: storage-del
        title: '`storage::del(key)`'
        summary: Removes the key, if it is there. Returns `CallResult<()>`.
        aliases: [delete a key, remove from storage]
        lesson: nucleus/hello-nucleus

      - id: storage-search
        title: '`storage::search(key, direction)`'
        summary: Returns the nearest entry as `CallResult<Option<(Vec<u8>, Vec<u8>)>>`. It seeks and does not filter, so check the prefix of what it finds.
        aliases: [last key, highest id, next id, seek]
        lesson: nucleus/next-id
        body: |
          ```rust nucleus
          use vrs_core_sdk::storage::{self, Direction};
          use vrs_core_sdk::{nucleus, post};

          fn key(id: u64) -> Vec<u8> {
              [&b"memo:"[..], &id.to_be_bytes()].concat()
          }

          fn last_id() -> Result<Option<u64>, String> {
              let found = storage::search(key(u64::MAX), Direction::Reverse)
                  .map_err(|e| e.to_string())?;
              Ok(found.and_then(|(key, _)| {
                  let id = key.strip_prefix(b"memo:")?.try_into().ok()?;
                  Some(u64::from_be_bytes(id))
              }))
          }

          #[nucleus]
          mod api {
              use super::*;

              #[post]
              pub fn push(memo: String) -> Result<u64, String> {
                  let id = last_id()?.unwrap_or(0) + 1;
                  storage::put(key(id), memo).map_err(|e| e.to_string())?;
                  Ok(id)
              }

              #[post]
              pub fn pop() -> Result<(), String> {
                  let id = last_id()?.ok_or("there are no memos")?;
                  storage::del(key(id)).map_err(|e| e.to_string())
              }
          }
          ```

      - id: storage-get-range
        title: '`storage::get_range(key, direction, limit)`'
        summary: Returns up to `limit` entries as `CallResult<Vec<(Vec<u8>, Vec<u8>)>>`, running on past any prefix. A limit over 1,000 panics.
        aliases: [list keys, scan storage, iterate over storage, paginate]
        lesson: nucleus/pagination
        body: |
          ```rust nucleus
          use vrs_core_sdk::storage::{self, Direction};
          use vrs_core_sdk::{get, init, nucleus, post};

          #[init]
          fn set_up() {
              for key in ["payee:ada", "payee:bo", "rate"] {
                  storage::put(key, "").unwrap();
              }
          }

          #[nucleus]
          mod api {
              use super::*;

              #[get]
              pub fn payees() -> Result<Vec<String>, String> {
                  let entries = storage::get_range("payee:", Direction::Forward, 50)
                      .map_err(|e| e.to_string())?;
                  Ok(entries
                      .iter()
                      .map_while(|(key, _)| key.strip_prefix(b"payee:"))
                      .map(|name| String::from_utf8_lossy(name).into_owned())
                      .collect())
              }

              #[post]
              pub fn forget_payees() -> Result<(), String> {
                  // `;` is the byte after `:`.
                  storage::delete_range("payee:", "payee;").map_err(|e| e.to_string())
              }
          }
          ```

      - id: direction
        title: '`storage::Direction`'
        summary: '`Forward` starts at the first key at or after the given one. `Reverse` starts at the last key at or before it.'
        aliases: [Direction::Forward, Direction::Reverse]
        lesson: nucleus/next-id

      - id: storage-delete-range
        title: '`storage::delete_range(start, end)`'
        summary: Removes every key from `start` up to `end`, which is left out. Returns `CallResult<()>`, a `KvStorageError` if `start` sorts after `end`.
        aliases: [delete by prefix, clear storage]
        lesson: nucleus/pagination

  - title: Time
    entries:
      - id: set-timer
        title: '`set_timer!(delay, handler, arguments…)`'
        summary: Calls the handler once, after a `Duration` that is cut to whole seconds. Returns `CallResult<()>`, an `Err` for over 365 days or 1 MiB of arguments. The name and argument types are not checked until it fires, and a restart loses it.
        aliases: [call later, schedule a call, setTimeout]
        lesson: nucleus/delayed-call
        body: |
          ```rust nucleus
          use std::time::Duration;
          use vrs_core_sdk::{nucleus, post, println, set_timer, timer};

          #[nucleus]
          mod api {
              use super::*;

              #[post]
              pub fn lend(to: String, pence: u64) -> Result<(), String> {
                  set_timer!(Duration::from_secs(30), remind, to, pence)
                      .map_err(|e| e.to_string())
              }
          }

          #[timer]
          fn remind(to: String, pence: u64) {
              println!("at {}, {to} owes {pence}", timer::now());
          }
          ```

      - id: now
        title: '`timer::now()`'
        summary: The time in Unix seconds, as a `u64`. Use it in place of `SystemTime` and `Instant`.
        aliases: [current time in a nucleus, timestamp]
        lesson: nucleus/delayed-call

      - id: interval
        title: Repeating and cancelling a timer
        summary: The SDK has neither. To repeat, the handler sets the next timer. To cancel, change something in storage that the handler reads first, such as a generation number. After a restart, `#[init]` must begin the chain again. With no delay, a chain fires once a second.
        aliases: [setInterval, cron, periodic task, run every minute, stop a timer]
        lesson: nucleus/intervals

  - title: The outside
    entries:
      - id: http-request
        title: '`http::request(request)`'
        summary: Has the node send a request, and returns its id at once as `CallResult<u64>`. Only `https` is allowed, with no space in the address. The outcome goes to the `#[callback]`, as an `Err` after 60 seconds with no answer.
        aliases: [fetch from a nucleus, call an API, oracle]
        lesson: nucleus/price-feed
        body: |
          ```rust nucleus
          use std::collections::BTreeMap;
          use vrs_core_sdk::http::{self, HttpMethod, HttpRequest, HttpResponse, RequestHead};
          use vrs_core_sdk::{callback, eprintln, nucleus, post, println, CallResult};

          #[nucleus]
          mod api {
              use super::*;

              #[post]
              pub fn notify(text: String) -> Result<u64, String> {
                  let kind = ("content-type".to_string(), "text/plain".to_string());
                  let head = RequestHead {
                      method: HttpMethod::Post,
                      uri: "https://hooks.example/paid".to_string(),
                      headers: BTreeMap::from([kind]),
                  };
                  let body = text.into_bytes();
                  http::request(HttpRequest { head, body }).map_err(|e| e.to_string())
              }
          }

          #[callback]
          fn answered(id: u64, outcome: CallResult<HttpResponse>) {
              match outcome {
                  Ok(HttpResponse { head, body }) => {
                      println!("{id}: {} {:?} {body:?}", head.status, head.headers)
                  }
                  Err(error) => eprintln!("{id}: {error}"),
              }
          }
          ```

      - id: http-request-type
        title: '`HttpRequest`, `RequestHead` and `HttpMethod`'
        summary: 'A request is a `head` and a `body: Vec<u8>`. The head has `method`, `uri: String` and `headers: BTreeMap<String, String>`. The methods are `Get`, `Post`, `Put`, `Patch`, `Delete`, `Head`, `Options`, `Trace` and `Connect`.'
        lesson: nucleus/price-feed

      - id: http-response
        title: '`HttpResponse` and `ResponseHead`'
        summary: 'A response is a `head` and a `body: Vec<u8>`. The head has `status: u16` and `headers`, whose names are in lower case. A 404 or a 500 arrives as `Ok`.'
        aliases: [HTTP status]
        lesson: nucleus/price-feed

      - id: json-response
        title: Parsing a JSON response
        summary: Add `serde`, with its `derive` feature, and `serde_json` to the manifest. Check the status, then call `serde_json::from_slice(&response.body)` for a type that derives `Deserialize`. Storage and endpoints still use SCALE.
        aliases: [serde_json in a nucleus, JSON in a callback]
        lesson: nucleus/price-feed

      - id: print
        title: The SDK's `println!`
        summary: Writes to the node's log, as do its `print!`, `eprint!` and `eprintln!`. The standard macros of the same names print nothing on a node. Import the SDK's by name in each module that uses them, since through `use super::*` they clash with the standard ones.
        aliases: [log from a nucleus, debug a nucleus, vrs_core_sdk::println]
        lesson: nucleus/shipping

      - id: nucleus-id
        title: '`nucleus_id()`, `NucleusId` and `AccountId`'
        summary: "`nucleus_id()` gives this nucleus's id. `NucleusId` is another name for `AccountId`, which is 32 bytes and converts to and from `[u8; 32]`."
        aliases: [AccountId32, own address]
        body: |
          ```rust nucleus
          use vrs_core_sdk::{get, nucleus, nucleus_id, AccountId, NucleusId};

          #[nucleus]
          mod api {
              use super::*;
              use vrs_core_sdk::{eprint, print};

              #[get]
              pub fn is_me(bytes: [u8; 32]) -> bool {
                  let me: NucleusId = nucleus_id();
                  print!("I am {me:?}");
                  let same = AccountId::from(bytes) == me;
                  if !same {
                      eprint!("that is another account");
                  }
                  same
              }
          }
          ```

      - id: tss
        title: '`tss::tss_get_public_key` and `tss::tss_sign`'
        summary: Threshold signing by the network. Each takes a `CryptoType` and a tweak of bytes, the second a message too, and returns `CallResult<Vec<u8>>`. In this page they use local keys, which are for practice only.
        aliases: [sign a message, threshold signature, public key of a nucleus]
        lesson: nucleus/signing
        body: |
          ```rust nucleus
          use vrs_core_sdk::tss::{tss_get_public_key, tss_sign, CryptoType};
          use vrs_core_sdk::{nucleus, post, CallResult};

          fn sign_receipt() -> CallResult<(Vec<u8>, Vec<u8>)> {
              let key = tss_get_public_key(CryptoType::Ed25519, "receipts")?;
              let signature = tss_sign(CryptoType::Ed25519, "receipts", "paid")?;
              Ok((key, signature))
          }

          #[nucleus]
          mod api {
              use super::*;

              #[post]
              pub fn receipt() -> Result<(Vec<u8>, Vec<u8>), String> {
                  sign_receipt().map_err(|e| e.to_string())
              }
          }
          ```

      - id: crypto-type
        title: '`tss::CryptoType`'
        summary: The signature scheme. As a `u8`, from 0, they are `P256`, `Ed25519`, `Secp256k1`, `Secp256k1Tr`, `Ed448`, `Ristretto255` and `EcdsaSecp256k1`. A lone node has two, as this page does. `Ed25519` gives a key of 32 bytes and a signature of 64. `EcdsaSecp256k1` signs a 32-byte hash, and gives a compressed key and 65 bytes (r, s, v).
        aliases: [signature schemes]
        lesson: nucleus/signing

  - title: When things fail
    entries:
      - id: call-result
        title: '`CallResult<T>`'
        summary: Short for `Result<T, RuntimeError>`. The error has no `TypeInfo`, so an endpoint in a `#[nucleus]` module converts it, as with `.map_err(|e| e.to_string())`.
        aliases: [TypeInfo is not implemented for RuntimeError]
        lesson: nucleus/hello-nucleus

      - id: runtime-error
        title: '`error::RuntimeError`'
        summary: One of `ReadOnly`, `DecodeReturnValueError` and `MemoryAccessOutOfBounds`, or with a message, `KvStorageError`, `HttpError`, `TimerError` and `TssError`. It has `Display` but not `PartialEq` or `Error`.
        aliases: [Write is not allowed in Read-only mode, timer queue is full]
        lesson: nucleus/read-only
        body: |
          ```rust nucleus
          use vrs_core_sdk::error::RuntimeError;
          use vrs_core_sdk::{get, nucleus, storage};

          #[nucleus]
          mod api {
              use super::*;

              #[get]
              pub fn is_read_only() -> bool {
                  matches!(storage::put("probe", ""), Err(RuntimeError::ReadOnly))
              }
          }
          ```

      - id: what-survives
        title: What survives an `Err`, a panic, an upgrade and a restart
        summary: Storage is never rolled back, so check everything before the first write.
        aliases: [rollback, transaction, panic in a nucleus]
        lesson: nucleus/token-transfer
        body: |
          | After | Storage | Timers | Statics |
          | --- | --- | --- | --- |
          | An `Err` | Kept | Kept | Kept |
          | A panic | Kept | Those set in that call are dropped | Kept |
          | An upgrade | Kept | Kept | Reset |
          | A restart | Kept | Lost, with the open requests | Reset |

  - title: Calling a node
    entries:
      - id: rpc
        title: '`nucleus_get`, `nucleus_post` and `nucleus_abi`'
        summary: A node's JSON-RPC methods. The first two take the nucleus's id, the endpoint's name and the encoded arguments in hexadecimal. The third takes only the id. `nucleus-lab node` serves them on your own machine.
        aliases: [call a nucleus with curl]
        lesson: nucleus/shipping

      - id: error-codes
        title: Error codes of a call
        summary: These mean that the endpoint did not return. An `Err` that it returns is an ordinary result.
        aliases: ['-32070', '-32076', '-32077', '-32079']
        lesson: nucleus/shipping
        body: |
          | Code | Cause |
          | --- | --- |
          | -32042 | No nucleus has this id |
          | -32070 | No such endpoint |
          | -32071 | The module exports no memory |
          | -32072 | The arguments are over 64 MiB |
          | -32075 | The result lies outside the module's memory |
          | -32076 | A panic or another trap |
          | -32077 | The arguments or the result do not decode |
          | -32079 | Nothing is deployed |

      - id: abi
        title: The `abi` module
        summary: What `#[nucleus]` uses to build the ABI, and a client to read it. A `JsonAbi` has `functions`, each an `ApiEntry` with a name, a method and type ids, and `types`, each an `AbiType`. A nucleus need not name it, and in this page cannot.
        aliases: [JsonAbi, ApiRegistry, ApiEntry]
        lesson: nucleus/abi-forms
