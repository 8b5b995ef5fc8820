use parity_scale_codec::{Decode, Encode};
use scale_info::TypeInfo;
use std::time::Duration;
use vrs_core_sdk::{get, nucleus, post, set_timer, storage, timer};

#[derive(Encode, Decode, TypeInfo)]
pub struct Booking {
    pub name: String,
    /// When the hold runs out, in Unix seconds.
    pub until: u64,
    pub paid: bool,
}

fn seat_key(seat: u32) -> Vec<u8> {
    [&b"seat:"[..], &seat.to_be_bytes()].concat()
}

fn load(seat: u32) -> Result<Option<Booking>, String> {
    let bytes = storage::get(seat_key(seat)).map_err(|e| e.to_string())?;
    bytes
        .map(|bytes| Booking::decode(&mut &bytes[..]).map_err(|e| e.to_string()))
        .transpose()
}

fn save(seat: u32, booking: &Booking) -> Result<(), String> {
    storage::put(seat_key(seat), booking.encode()).map_err(|e| e.to_string())
}

fn free(seat: u32) -> Result<(), String> {
    storage::del(seat_key(seat)).map_err(|e| e.to_string())
}

#[nucleus]
mod api {
    use super::*;

    #[post]
    pub fn hold(seat: u32, name: String, seconds: u64) -> Result<(), String> {
        if load(seat)?.is_some() {
            return Err(format!("seat {seat} is taken"));
        }
        set_timer!(Duration::from_secs(seconds), expire, seat).map_err(|e| e.to_string())?;
        let booking = Booking {
            name,
            until: timer::now() + seconds,
            paid: false,
        };
        save(seat, &booking)
    }

    #[post]
    pub fn pay(seat: u32) -> Result<(), String> {
        let mut booking = load(seat)?.ok_or("that seat is not held")?;
        booking.paid = true;
        save(seat, &booking)
    }

    #[post]
    pub fn release(seat: u32) -> Result<(), String> {
        free(seat)
    }

    #[get]
    pub fn booking(seat: u32) -> Result<Option<Booking>, String> {
        load(seat)
    }
}

#[timer]
fn expire(seat: u32) -> Result<(), String> {
    match load(seat)? {
        Some(booking) if !booking.paid && booking.until <= timer::now() => free(seat),
        _ => Ok(()),
    }
}
