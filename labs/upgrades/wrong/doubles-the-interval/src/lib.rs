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

fn migrate_accounts() -> Result<(), String> {
    let entries = storage::get_range(ACCOUNTS, storage::Direction::Forward, 1000)
        .map_err(|e| e.to_string())?;
    let mut converted = Vec::new();
    for (key, bytes) in entries {
        if !key.starts_with(ACCOUNTS) {
            break;
        }
        let old = AccountV1::decode(&mut &bytes[..]).map_err(|e| e.to_string())?;
        let account = Account {
            owner: old.owner,
            pence: u64::from(old.pounds) * 100,
            frozen: false,
        };
        converted.push((key, account));
    }
    // Nothing is written until every record has been read.
    for (key, account) in converted {
        save(key, account)?;
    }
    Ok(())
}

#[init]
fn set_up() -> Result<(), String> {
    // Nothing says whether a timer is still pending, so always set one.
    schedule(load("due")?.unwrap_or(timer::now() + DAY))?;
    if load::<u32>("version")? == Some(1) {
        migrate_accounts()?;
    }
    save("version", 2u32)
}

#[timer]
fn close_day() -> Result<(), String> {
    schedule(timer::now() + DAY)?;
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
        load(account_key(id))
    }

    #[get]
    pub fn days() -> Result<u64, String> {
        Ok(load("days")?.unwrap_or(0))
    }
}
