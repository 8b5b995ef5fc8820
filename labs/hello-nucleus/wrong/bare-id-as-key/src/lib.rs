use parity_scale_codec::{Decode, Encode};
use scale_info::TypeInfo;
use vrs_core_sdk::{get, nucleus, post, storage};

#[derive(Encode, Decode, TypeInfo)]
pub struct User {
    pub id: u64,
    pub name: String,
}

fn user_key(id: u64) -> Vec<u8> {
    id.to_be_bytes().to_vec()
}

#[nucleus]
mod api {
    use super::*;

    #[post]
    pub fn add_user(user: User) -> Result<(), String> {
        let key = user_key(user.id);
        if storage::get(&key).map_err(|e| e.to_string())?.is_some() {
            return Err(format!("id {} is taken", user.id));
        }
        storage::put(&key, user.encode()).map_err(|e| e.to_string())
    }

    #[get]
    pub fn get_user(id: u64) -> Result<Option<User>, String> {
        let Some(bytes) = storage::get(user_key(id)).map_err(|e| e.to_string())? else {
            return Ok(None);
        };
        let user = User::decode(&mut &bytes[..]).map_err(|e| e.to_string())?;
        Ok(Some(user))
    }
}
