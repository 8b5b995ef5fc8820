//! Threshold signing.
use crate::node::{self, ask, bytes};
use crate::CallResult;

macro_rules! crypto_types {
    ($($name:ident = $index:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[repr(u8)]
        pub enum CryptoType {
            $($name = $index,)*
        }

        crate::scale!(CryptoType $(($name = $index) {} {})*);

        scale_info::TypeInfo! {
            [] CryptoType [] []
            (concat!(r#"{"name":"CryptoType","variants":["#, crypto_types!(@list $($name)*), "]}"))
            [$($index,)*] []
        }

        impl TryFrom<u8> for CryptoType {
            type Error = String;

            fn try_from(index: u8) -> Result<Self, String> {
                match index {
                    $($index => Ok(Self::$name),)*
                    _ => Err(format!("Invalid crypto type id: {index}")),
                }
            }
        }
    };
    (@list $first:ident $($name:ident)*) => {
        concat!(r#"{"name":""#, stringify!($first), $(r#""},{"name":""#, stringify!($name),)* r#""}"#)
    };
}

crypto_types! {
    P256 = 0,
    Ed25519 = 1,
    Secp256k1 = 2,
    Secp256k1Tr = 3,
    Ed448 = 4,
    Ristretto255 = 5,
    EcdsaSecp256k1 = 6,
}

impl From<CryptoType> for u8 {
    fn from(kind: CryptoType) -> u8 {
        kind as u8
    }
}

pub fn tss_get_public_key(kind: CryptoType, tweak: impl AsRef<[u8]>) -> CallResult<Vec<u8>> {
    let tweak = bytes(tweak.as_ref());
    ask(&|reply, _| unsafe { node::tss_get_public_key_host_fn(kind as u32, tweak, reply) })
}

pub fn tss_sign(
    kind: CryptoType,
    tweak: impl AsRef<[u8]>,
    message: impl AsRef<[u8]>,
) -> CallResult<Vec<u8>> {
    let (tweak, message) = (bytes(tweak.as_ref()), bytes(message.as_ref()));
    ask(&|reply, _| unsafe { node::tss_sign_host_fn(kind as u32, tweak, message, reply) })
}
