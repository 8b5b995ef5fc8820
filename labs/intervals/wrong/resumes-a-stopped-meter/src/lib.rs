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

fn schedule(generation: u64, period: u64) -> Result<(), String> {
    let delay = Duration::from_secs(period);
    set_timer!(delay, tick, generation, period).map_err(|e| e.to_string())
}

fn begin_chain(period: u64) -> Result<(), String> {
    let generation = read("generation")? + 1;
    // This can be refused, so it comes before the write that ends the old chain.
    schedule(generation, period)?;
    write("generation", generation)?;
    write("period", period)
}

#[init]
fn resume() -> Result<(), String> {
    match read("period")? {
        0 => Ok(()),
        period => begin_chain(period),
    }
}

#[nucleus]
mod api {
    use super::*;

    #[post]
    pub fn start(period: u64) -> Result<(), String> {
        if period == 0 {
            return Err("the period must be at least one second".to_string());
        }
        begin_chain(period)
    }

    #[post]
    pub fn stop() -> Result<(), String> {
        write("generation", read("generation")? + 1)
    }

    #[get]
    pub fn ticks() -> Result<u64, String> {
        read("ticks")
    }
}

#[timer]
fn tick(generation: u64, period: u64) -> Result<(), String> {
    if generation != read("generation")? {
        return Ok(());
    }
    schedule(generation, period)?;
    write("ticks", read("ticks")? + 1)
}
