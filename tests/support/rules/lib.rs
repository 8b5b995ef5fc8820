//! One endpoint for each thing that the host does. Both engines run it.
use parity_scale_codec::{Compact, Decode, Encode};
use scale_info::TypeInfo;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Encode, Decode, TypeInfo)]
pub struct Memo(String);

#[derive(Encode, Decode, TypeInfo)]
pub enum Entry {
    Open,
    Paid(u128),
    Split(i8, Box<Entry>),
    Moved { to: [u8; 4], memo: Option<Memo> },
}

#[derive(Encode, Decode, TypeInfo)]
pub struct Ledger {
    entries: Vec<Entry>,
    totals: BTreeMap<String, i64>,
    owners: BTreeMap<u16, bool>,
    tags: BTreeSet<u8>,
    height: Compact<u64>,
    limit: Option<Option<u32>>,
}

#[vrs_core_sdk::nucleus]
pub mod nucleus {
    use super::Ledger;
    use std::sync::atomic::{AtomicU32, Ordering};
    use std::time::Duration;
    use vrs_core_sdk::http::{self, HttpMethod, HttpRequest, HttpResponse, RequestHead};
    use vrs_core_sdk::storage::{self, Direction};
    use vrs_core_sdk::{callback, get, init, post, set_timer, timer, tss, CallResult};

    static CALLS: AtomicU32 = AtomicU32::new(0);

    fn shown<T>(result: CallResult<T>) -> Result<T, String> {
        result.map_err(|error| format!("{error:?}"))
    }

    fn direction(forward: bool) -> Direction {
        match forward {
            true => Direction::Forward,
            false => Direction::Reverse,
        }
    }

    fn request(uri: String) -> CallResult<u64> {
        let headers = [("accept".to_string(), "text/plain".to_string())].into();
        let method = HttpMethod::Post;
        http::request(HttpRequest {
            head: RequestHead {
                method,
                uri,
                headers,
            },
            body: b"price?".to_vec(),
        })
    }

    #[init]
    pub fn start() {
        vrs_core_sdk::println!("starting at {}", timer::now());
        if storage::get("wants interval").unwrap().is_some() {
            set_timer!(Duration::from_secs(10), every, 10u64).unwrap();
        }
        assert!(storage::get("init must fail").unwrap().is_none());
    }

    #[get]
    pub fn echo(ledger: Ledger) -> Ledger {
        ledger
    }

    #[post]
    pub fn put(key: Vec<u8>, value: Vec<u8>) {
        storage::put(key, value).unwrap();
    }

    #[post]
    pub fn del(key: Vec<u8>) {
        storage::del(key).unwrap();
    }

    #[post]
    pub fn del_range(from: Vec<u8>, to: Vec<u8>) {
        storage::delete_range(from, to).unwrap();
    }

    #[post]
    pub fn try_del_range(from: Vec<u8>, to: Vec<u8>) -> Result<(), String> {
        shown(storage::delete_range(from, to))
    }

    #[get]
    pub fn read(key: Vec<u8>) -> Option<Vec<u8>> {
        storage::get(key).unwrap()
    }

    #[get]
    pub fn search(key: Vec<u8>, forward: bool) -> Option<Vec<u8>> {
        let found = storage::search(key, direction(forward)).unwrap();
        found.map(|(key, _)| key)
    }

    #[get]
    pub fn range(key: Vec<u8>, forward: bool, limit: u32) -> Vec<(Vec<u8>, Vec<u8>)> {
        storage::get_range(key, direction(forward), limit as usize).unwrap()
    }

    #[get]
    pub fn write_in_get() -> Vec<Result<(), String>> {
        vec![
            shown(storage::put("k", "v")),
            shown(storage::del("k")),
            shown(storage::delete_range("a", "z")),
            shown(request("https://example.com".into()).map(drop)),
            shown(set_timer!(Duration::from_secs(1), mark, 1u8)),
        ]
    }

    struct WritesWhenDropped;

    impl Drop for WritesWhenDropped {
        fn drop(&mut self) {
            storage::put("dropped", "").unwrap();
        }
    }

    #[post]
    pub fn fail(by_panic: bool) -> Result<(), String> {
        let _guard = WritesWhenDropped;
        CALLS.fetch_add(1, Ordering::Relaxed);
        storage::put("written", "").unwrap();
        set_timer!(Duration::from_secs(5), mark, 1u8).unwrap();
        assert!(!by_panic, "as asked");
        Err("refused".into())
    }

    #[get]
    pub fn panic_with_large_frame() {
        let frame = std::hint::black_box([1u8; 100_000]);
        assert_eq!(frame[0], 0);
    }

    #[get]
    pub fn calls() -> u32 {
        CALLS.load(Ordering::Relaxed)
    }

    #[post]
    pub fn mark_in(millis: u64, tag: u8) -> Result<(), String> {
        shown(set_timer!(Duration::from_millis(millis), mark, tag))
    }

    #[post]
    pub fn bad_timers() -> Result<(), String> {
        set_timer!(Duration::from_secs(1), nobody).unwrap();
        set_timer!(Duration::from_secs(1), mark).unwrap();
        let large = "x".repeat(1024 * 1024);
        shown(set_timer!(Duration::from_secs(1), mark, large))
    }

    #[timer]
    pub fn mark(tag: u8) {
        storage::put([b'm', tag], timer::now().to_string()).unwrap();
        vrs_core_sdk::print!("mark ");
        vrs_core_sdk::println!("{tag}");
    }

    #[post]
    pub fn start_interval(seconds: u64) {
        set_timer!(Duration::from_secs(seconds), every, seconds).unwrap();
    }

    #[timer]
    pub fn every(seconds: u64) {
        set_timer!(Duration::from_secs(seconds), every, seconds).unwrap();
    }

    #[post]
    pub fn fetch(uri: String) -> Result<u64, String> {
        shown(request(uri))
    }

    #[post]
    pub fn send(uri: String, name: String, value: String) -> Result<u64, String> {
        let head = RequestHead {
            method: HttpMethod::Get,
            uri,
            headers: [(name, value)].into(),
        };
        shown(http::request(HttpRequest { head, body: vec![] }))
    }

    #[get]
    pub fn signed(kind: u8, tweak: String, message: String) -> Result<(Vec<u8>, Vec<u8>), String> {
        let kind = tss::CryptoType::try_from(kind)?;
        let key = shown(tss::tss_get_public_key(kind, &tweak))?;
        Ok((key, shown(tss::tss_sign(kind, &tweak, message))?))
    }

    #[callback]
    pub fn answered(id: u64, response: CallResult<HttpResponse>) {
        let text = match response {
            Ok(HttpResponse { head, body }) => {
                let body = String::from_utf8(body).unwrap();
                format!("{} {:?} {body}", head.status, head.headers)
            }
            Err(error) => error.to_string(),
        };
        storage::put(format!("answer {id}"), text).unwrap();
    }

    #[get]
    pub fn identity() -> (Vec<u8>, Result<Vec<u8>, String>) {
        let id = vrs_core_sdk::codec::Encode::encode(&vrs_core_sdk::nucleus_id());
        (id, shown(tss::tss_sign(tss::CryptoType::P256, "", "")))
    }

    #[post]
    pub fn put_large(key: Vec<u8>, repeats: u32) {
        storage::put(key, "abcdefg".repeat(repeats as usize)).unwrap();
    }
}

#[vrs_core_sdk::get]
pub fn outside_the_abi(number: u16) -> u16 {
    number + 1
}
