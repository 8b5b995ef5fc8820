use parity_scale_codec::{Decode, Encode};
use scale_info::TypeInfo;
use std::collections::BTreeMap;
use std::time::Duration;
use vrs_core_sdk::http::{self, HttpMethod, HttpRequest, HttpResponse, RequestHead};
use vrs_core_sdk::{callback, get, nucleus, post, set_timer, storage, timer, CallResult};

#[derive(Encode, Decode, TypeInfo)]
pub struct Quote {
    pub pence: u64,
    /// When the answer came, in Unix seconds.
    pub at: u64,
}

fn quote_key(symbol: &str) -> String {
    format!("quote:{symbol}")
}

fn load<T: Decode>(key: &str) -> Result<Option<T>, String> {
    let bytes = storage::get(key).map_err(|e| e.to_string())?;
    bytes
        .map(|bytes| T::decode(&mut &bytes[..]).map_err(|e| e.to_string()))
        .transpose()
}

fn save(key: &str, value: impl Encode) -> Result<(), String> {
    storage::put(key, value.encode()).map_err(|e| e.to_string())
}

/// Sends a GET request, and gives its id.
fn send(uri: String) -> Result<u64, String> {
    let head = RequestHead {
        method: HttpMethod::Get,
        uri,
        headers: BTreeMap::new(),
    };
    let body = Vec::new();
    http::request(HttpRequest { head, body }).map_err(|e| e.to_string())
}

const RETRY_SECONDS: [u64; 3] = [5, 10, 20];

/// What an open request is for.
#[derive(Encode, Decode)]
struct Attempt {
    symbol: String,
    failures: u8,
}

fn request_key(id: u64) -> String {
    format!("request:{id}")
}

fn ask(attempt: Attempt) -> Result<(), String> {
    let id = send(format!("https://prices.example/{}", attempt.symbol))?;
    save(&request_key(id), attempt)
}

fn pence_in(outcome: CallResult<HttpResponse>) -> Option<u64> {
    let response = outcome.ok()?;
    if !(200..300).contains(&response.head.status) {
        return None;
    }
    String::from_utf8(response.body).ok()?.trim().parse().ok()
}

#[nucleus]
mod api {
    use super::*;

    #[post]
    pub fn refresh(symbol: String) -> Result<(), String> {
        let capitals = symbol.bytes().all(|byte| byte.is_ascii_uppercase());
        if !capitals || !(1..=8).contains(&symbol.len()) {
            return Err("a symbol is 1 to 8 capital letters".to_string());
        }
        ask(Attempt {
            symbol,
            failures: 0,
        })
    }

    #[get]
    pub fn quote(symbol: String) -> Result<Option<Quote>, String> {
        load(&quote_key(&symbol))
    }
}

#[callback]
fn answered(id: u64, outcome: CallResult<HttpResponse>) -> Result<(), String> {
    let key = request_key(id);
    let Some(mut attempt) = load::<Attempt>(&key)? else {
        return Ok(());
    };
    storage::del(&key).map_err(|e| e.to_string())?;

    if let Some(pence) = pence_in(outcome) {
        let at = timer::now();
        return save(&quote_key(&attempt.symbol), Quote { pence, at });
    }
    let Some(&seconds) = RETRY_SECONDS.get(usize::from(attempt.failures)) else {
        return Ok(());
    };
    attempt.failures += 1;
    set_timer!(Duration::from_secs(seconds), retry, attempt).map_err(|e| e.to_string())
}

#[timer]
fn retry(attempt: Attempt) -> Result<(), String> {
    ask(attempt)
}
