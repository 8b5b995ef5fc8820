use parity_scale_codec::{Decode, Encode};
use scale_info::TypeInfo;
use vrs_core_sdk::tss::{tss_get_public_key, tss_sign, CryptoType};
use vrs_core_sdk::{get, nucleus, post, storage, timer};

const LABEL: &[u8] = b"notary-v1";
const TWEAK: &str = "stamps";
const LAST_SERIAL: &str = "last-serial";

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

fn stamp_key(digest: &[u8; 32]) -> Vec<u8> {
    [b"stamp:".as_slice(), digest].concat()
}

#[nucleus]
mod api {
    use super::*;

    #[get]
    pub fn public_key() -> Result<Vec<u8>, String> {
        tss_get_public_key(CryptoType::Ed25519, TWEAK).map_err(|e| e.to_string())
    }

    #[post]
    pub fn stamp(digest: [u8; 32]) -> Result<Stamp, String> {
        let serial = load::<u64>(LAST_SERIAL)?.unwrap_or(0) + 1;
        let claim = Claim {
            serial,
            at: timer::now(),
            digest,
        };
        let message = [LABEL, &claim.encode()].concat();
        let signature = tss_sign(CryptoType::Ed25519, TWEAK, message).map_err(|e| e.to_string())?;

        let stamp = Stamp { claim, signature };
        save(LAST_SERIAL, serial)?;
        save(stamp_key(&digest), &stamp)?;
        Ok(stamp)
    }

    #[get]
    pub fn find(digest: [u8; 32]) -> Result<Option<Stamp>, String> {
        load(stamp_key(&digest))
    }
}
