use parity_scale_codec::{Decode, Encode};
use std::time::Duration;
use vrs_core_sdk::{get, init, nucleus, post, set_timer, storage, timer};

/// The number stored under `key`, or 0 if there is none.
fn read(key: &str) -> Result<u64, String> {
    match storage::get(key).map_err(|e| e.to_string())? {
        Some(bytes) => u64::decode(&mut &bytes[..]).map_err(|e| e.to_string()),
        None => Ok(0),
    }
}

fn write(key: &str, number: u64) -> Result<(), String> {
    storage::put(key, number.encode()).map_err(|e| e.to_string())
}

fn schedule(period: u64) -> Result<(), String> {
    set_timer!(Duration::from_secs(period), tick).map_err(|e| e.to_string())?;
    write("period", period)?;
    write("due", timer::now() + period)
}

#[init]
fn resume() -> Result<(), String> {
    let due = read("due")?;
    if due == 0 || due == u64::MAX {
        return Ok(());
    }
    let delay = Duration::from_secs(due.saturating_sub(timer::now()));
    set_timer!(delay, tick).map_err(|e| e.to_string())
}

#[nucleus]
mod api {
    use super::*;

    #[post]
    pub fn start(period: u64) -> Result<(), String> {
        if period == 0 {
            return Err("the period must be at least one second".to_string());
        }
        schedule(period)
    }

    #[post]
    pub fn stop() -> Result<(), String> {
        write("due", u64::MAX)
    }

    #[get]
    pub fn ticks() -> Result<u64, String> {
        read("ticks")
    }
}

#[timer]
fn tick() -> Result<(), String> {
    if timer::now() < read("due")? {
        return Ok(());
    }
    schedule(read("period")?)?;
    write("ticks", read("ticks")? + 1)
}
