use parity_scale_codec::{Decode, Encode};
use scale_info::TypeInfo;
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

#[callback]
fn answered(_id: u64, outcome: CallResult<HttpResponse>) -> Result<(), String> {
    let Ok(response) = outcome else {
        return save(FAULT_KEY, Fault::NoAnswer);
    };
    vrs_core_sdk::println!("{}", String::from_utf8_lossy(&response.body));
    Ok(())
}
