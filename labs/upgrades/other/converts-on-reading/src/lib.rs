use parity_scale_codec::{Decode, Encode};
use scale_info::TypeInfo;
use std::time::Duration;
use vrs_core_sdk::{get, init, nucleus, post, set_timer, storage, timer};

const ACCOUNTS: &[u8] = b"account:";
const DAY: u64 = 86_400;

#[derive(Encode, Decode, TypeInfo)]
pub struct Account {
    pub owner: String,
    pub pence: u64,
    pub frozen: bool,
}

/// What version 1 stored.
#[derive(Decode)]
struct AccountV1 {
    owner: String,
    pounds: u32,
}

fn account_key(id: u32) -> Vec<u8> {
    [ACCOUNTS, &id.to_be_bytes()].concat()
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

fn schedule(due: u64) -> Result<(), String> {
    let delay = Duration::from_secs(due.saturating_sub(timer::now()));
    set_timer!(delay, close_day).map_err(|e| e.to_string())
}

#[init]
fn set_up() -> Result<(), String> {
    schedule(load("due")?.unwrap_or(timer::now() + DAY))
}

#[timer]
fn close_day() -> Result<(), String> {
    let due = load("due")?.unwrap_or(timer::now());
    if timer::now() < due {
        // Another timer has closed this day, and has set the next.
        return Ok(());
    }
    schedule(due + DAY)?;
    save("due", due + DAY)?;
    save("days", load::<u64>("days")?.unwrap_or(0) + 1)
}

#[nucleus]
mod api {
    use super::*;

    #[post]
    pub fn open(id: u32, owner: String, pence: u64) -> Result<(), String> {
        let account = Account {
            owner,
            pence,
            frozen: false,
        };
        save(account_key(id), account)
    }

    #[get]
    pub fn account(id: u32) -> Result<Option<Account>, String> {
        // An old record is always too short to decode as a new one.
        load(account_key(id)).or_else(|_| {
            let old = load::<AccountV1>(account_key(id))?;
            Ok(old.map(|old| Account {
                owner: old.owner,
                pence: u64::from(old.pounds) * 100,
                frozen: false,
            }))
        })
    }

    #[get]
    pub fn days() -> Result<u64, String> {
        Ok(load("days")?.unwrap_or(0))
    }
}
