use parity_scale_codec::{Decode, Encode};
use scale_info::TypeInfo;
use serde::Deserialize;
use vrs_core_sdk::http::{self, HttpMethod, HttpRequest, HttpResponse, RequestHead};
use vrs_core_sdk::{callback, get, nucleus, post, storage, CallResult};

#[derive(Encode, Decode, TypeInfo)]
pub struct Quote {
    pub pence: u64,
    /// When the server says that this was the price, in Unix seconds.
    pub at: u64,
}

#[derive(Encode, Decode, TypeInfo)]
pub enum Fault {
    NoAnswer,
    Status(u16),
    BadJson,
    Currency,
}

const FAULT_KEY: &str = "fault";

fn quote_key(symbol: &str) -> String {
    format!("quote:{symbol}")
}

fn load<T: Decode>(key: impl AsRef<[u8]>) -> Result<Option<T>, String> {
    let bytes = storage::get(key).map_err(|e| e.to_string())?;
    bytes
        .map(|bytes| T::decode(&mut &bytes[..]).map_err(|e| e.to_string()))
        .transpose()
}

fn save(key: impl AsRef<[u8]>, value: impl Encode) -> Result<(), String> {
    storage::put(key, value.encode()).map_err(|e| e.to_string())
}

#[nucleus]
mod api {
    use super::*;

    #[post]
    pub fn refresh() -> Result<(), String> {
        let head = RequestHead {
            method: HttpMethod::Get,
            uri: "https://prices.example/latest".to_string(),
            headers: Default::default(),
        };
        let body = Vec::new();
        http::request(HttpRequest { head, body }).map_err(|e| e.to_string())?;
        Ok(())
    }

    #[get]
    pub fn quote(symbol: String) -> Result<Option<Quote>, String> {
        load(quote_key(&symbol))
    }

    #[get]
    pub fn fault() -> Result<Option<Fault>, String> {
        load(FAULT_KEY)
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct PriceList {
    currency: String,
    as_of: u64,
    prices: Vec<Entry>,
}

#[derive(Deserialize)]
struct Entry {
    symbol: String,
    pence: u64,
}

fn read(outcome: CallResult<HttpResponse>) -> Result<PriceList, Fault> {
    let response = outcome.map_err(|_| Fault::NoAnswer)?;
    if response.head.status != 200 {
        return Err(Fault::Status(response.head.status));
    }
    let list: PriceList = serde_json::from_slice(&response.body).map_err(|_| Fault::BadJson)?;
    if list.currency != "GBP" {
        return Err(Fault::Currency);
    }
    Ok(list)
}

#[callback]
fn answered(_id: u64, outcome: CallResult<HttpResponse>) -> Result<(), String> {
    let list = match read(outcome) {
        Ok(list) => list,
        Err(fault) => return save(FAULT_KEY, fault),
    };
    let at = list.as_of;
    for Entry { symbol, pence } in list.prices {
        let key = quote_key(&symbol);
        if load::<Quote>(&key)?.is_none_or(|old| old.at < at) {
            save(&key, Quote { pence, at })?;
        }
    }
    storage::del(FAULT_KEY).map_err(|e| e.to_string())
}
