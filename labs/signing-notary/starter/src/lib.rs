use parity_scale_codec::{Decode, Encode};
use scale_info::TypeInfo;
use vrs_core_sdk::{get, nucleus, post, storage};

#[derive(Encode, Decode, TypeInfo)]
pub struct Claim {
    pub serial: u64,
    /// In Unix seconds.
    pub at: u64,
    pub digest: [u8; 32],
}

#[derive(Encode, Decode, TypeInfo)]
pub struct Stamp {
    pub claim: Claim,
    pub signature: Vec<u8>,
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

    #[get]
    pub fn public_key() -> Result<Vec<u8>, String> {
        todo!("ask the network for the key")
    }

    #[post]
    pub fn stamp(digest: [u8; 32]) -> Result<Stamp, String> {
        todo!("sign a claim about {digest:?}")
    }

    #[get]
    pub fn find(digest: [u8; 32]) -> Result<Option<Stamp>, String> {
        todo!("look up {digest:?}")
    }
}
