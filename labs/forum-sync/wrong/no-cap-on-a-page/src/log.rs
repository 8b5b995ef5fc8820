use crate::store;
use parity_scale_codec::{Decode, Encode};
use scale_info::TypeInfo;
use vrs_core_sdk::storage::{self, Direction};

const PREFIX: &[u8] = b"log:";
const MOST_ENTRIES: u32 = 1000;

// The surrogate knows these two types by their names and fields.
#[derive(Encode, Decode, TypeInfo)]
pub enum Action {
    Create,
    Update,
    Delete,
}

#[derive(Encode, Decode, TypeInfo)]
pub struct Change {
    pub number: u64,
    pub action: Action,
    pub key: Vec<u8>,
}

fn key(number: u64) -> Vec<u8> {
    [PREFIX, &number.to_be_bytes()].concat()
}

/// Adds an entry for the record that is stored under `record_key`.
pub fn append(action: Action, record_key: Vec<u8>) -> Result<(), String> {
    let number = store::next_number("log")?;
    let change = Change {
        number,
        action,
        key: record_key,
    };
    store::write(&key(number), &change)
}

/// The entries that follow number `after`, oldest first.
pub fn page(after: u64, limit: u32) -> Result<Vec<Change>, String> {
    let Some(first) = after.checked_add(1) else {
        return Ok(Vec::new());
    };
    let limit = limit.min(MOST_ENTRIES) as usize;
    storage::get_range(key(first), Direction::Forward, limit)
        .map_err(|e| e.to_string())?
        .iter()
        .take_while(|(key, _)| key.starts_with(PREFIX))
        .map(|(_, value)| Change::decode(&mut &value[..]).map_err(|e| e.to_string()))
        .collect()
}
