use parity_scale_codec::{Decode, Encode};
use scale_info::TypeInfo;
use std::time::Duration;
use vrs_core_sdk::storage::{self, Direction};
use vrs_core_sdk::{get, init, nucleus, post, println, set_timer, timer};

const STARTING_POINTS: u64 = 100;
/// After a bid, the others have at least this many seconds to answer it.
const TIME_TO_ANSWER: u64 = 30;

const LAST_ID: &str = "last-lot";
/// The prefix of an index of the open lots. Each value is a lot's id.
const OPEN: &str = "open:";

#[derive(Encode, Decode, TypeInfo)]
pub struct Account {
    pub free: u64,
    pub held: u64,
}

#[derive(Encode, Decode, TypeInfo)]
pub struct Bid {
    pub bidder: String,
    pub points: u64,
}

#[derive(Encode, Decode, TypeInfo)]
pub struct Lot {
    pub seller: String,
    pub title: String,
    pub ends: u64,
    pub best: Option<Bid>,
    pub closed: bool,
}

impl Account {
    fn release(&mut self, points: u64) {
        self.held -= points;
        self.free += points;
    }
}

fn account_key(name: &str) -> String {
    format!("account:{name}")
}

fn lot_key(id: u64) -> String {
    format!("lot:{id}")
}

fn open_key(id: u64) -> String {
    format!("{OPEN}{id}")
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

fn member(name: &str) -> Result<Account, String> {
    load(account_key(name))?.ok_or_else(|| format!("{name} is not a member"))
}

fn stored_lot(id: u64) -> Result<Lot, String> {
    load(lot_key(id))?.ok_or_else(|| format!("there is no lot {id}"))
}

fn ensure(holds: bool, otherwise: &str) -> Result<(), String> {
    holds.then_some(()).ok_or_else(|| otherwise.to_string())
}

fn look_again(id: u64, at: u64) -> Result<(), String> {
    let delay = Duration::from_secs(at.saturating_sub(timer::now()));
    set_timer!(delay, lot_due, id).map_err(|e| e.to_string())
}

#[nucleus]
mod api {
    use super::*;

    #[post]
    pub fn join(name: String) -> Result<(), String> {
        ensure((1..=16).contains(&name.len()), "a name has 1 to 16 bytes")?;
        let key = account_key(&name);
        ensure(load::<Account>(&key)?.is_none(), "that name is taken")?;
        save(
            key,
            Account {
                free: STARTING_POINTS,
                held: 0,
            },
        )
    }

    #[get]
    pub fn account(name: String) -> Result<Option<Account>, String> {
        load(account_key(&name))
    }

    #[post]
    pub fn open(seller: String, title: String, seconds: u64) -> Result<u64, String> {
        member(&seller)?;
        ensure(!title.is_empty(), "a lot needs a title")?;
        ensure(
            (60..=86_400).contains(&seconds),
            "a lot lasts from a minute to a day",
        )?;
        let id = load::<u64>(LAST_ID)?.unwrap_or(0) + 1;
        let lot = Lot {
            seller,
            title,
            ends: timer::now() + seconds,
            best: None,
            closed: false,
        };
        look_again(id, lot.ends)?;

        save(LAST_ID, id)?;
        save(lot_key(id), lot)?;
        save(open_key(id), id)?;
        Ok(id)
    }

    #[get]
    pub fn lot(id: u64) -> Result<Option<Lot>, String> {
        load(lot_key(id))
    }

    #[post]
    pub fn bid(id: u64, bidder: String, points: u64) -> Result<(), String> {
        let now = timer::now();
        let mut lot = stored_lot(id)?;
        let mut account = member(&bidder)?;
        ensure(!lot.closed && now < lot.ends, "that lot has closed")?;
        ensure(bidder != lot.seller, "a seller cannot bid")?;
        let to_beat = lot.best.as_ref().map_or(0, |best| best.points);
        ensure(points > to_beat, "the bid is too low")?;

        let mut outbid = None;
        match lot.best.take() {
            Some(best) if best.bidder == bidder => account.release(best.points),
            Some(best) => {
                let mut other = member(&best.bidder)?;
                other.release(best.points);
                outbid = Some((best.bidder, other));
            }
            None => {}
        }
        account.free = account.free.checked_sub(points).ok_or("too few points")?;
        account.held += points;
        if lot.ends < now + TIME_TO_ANSWER {
            lot.ends = now + TIME_TO_ANSWER;
            look_again(id, lot.ends)?;
        }

        if let Some((name, other)) = outbid {
            save(account_key(&name), other)?;
        }
        save(account_key(&bidder), account)?;
        lot.best = Some(Bid { bidder, points });
        save(lot_key(id), lot)
    }
}

fn close_if_due(id: u64) -> Result<(), String> {
    let mut lot = stored_lot(id)?;
    if lot.closed || timer::now() < lot.ends {
        return Ok(());
    }
    if let Some(Bid { bidder, points }) = &lot.best {
        // A seller cannot bid, so these are two different accounts.
        let (mut winner, mut seller) = (member(bidder)?, member(&lot.seller)?);
        winner.held -= points;
        seller.free += points;
        save(account_key(bidder), winner)?;
        save(account_key(&lot.seller), seller)?;
    }
    lot.closed = true;
    save(lot_key(id), lot)?;
    storage::del(open_key(id)).map_err(|e| e.to_string())
}

#[timer]
fn lot_due(id: u64) {
    if let Err(error) = close_if_due(id) {
        println!("could not close lot {id}: {error}");
    }
}

fn set_timers_again() -> Result<(), String> {
    let mut from = OPEN.as_bytes().to_vec();
    loop {
        let found = storage::search(&from, Direction::Forward).map_err(|e| e.to_string())?;
        let Some((key, value)) = found.filter(|(key, _)| key.starts_with(OPEN.as_bytes())) else {
            return Ok(());
        };
        let id = u64::decode(&mut &value[..]).map_err(|e| e.to_string())?;
        look_again(id, stored_lot(id)?.ends)?;
        from = key;
        from.push(0);
    }
}

#[init]
fn started() {
    if let Err(error) = set_timers_again() {
        println!("could not set the timers: {error}");
    }
}
