//! An account id for the real serde: its SS58 address, as a string. This file is added to a second
//! build of src/guest/vrs_core_sdk, which a nucleus gets when it uses the real serde.

use crate::AccountId;
use serde::de::Error;

const DIGITS: &[u8] = b"123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
const NETWORK: u8 = 42;

/// The first two bytes of the BLAKE2b-512 of a short message.
fn checksum(body: &[u8]) -> [u8; 2] {
    const START: [u64; 8] = [
        0x6a09e667f3bcc908,
        0xbb67ae8584caa73b,
        0x3c6ef372fe94f82b,
        0xa54ff53a5f1d36f1,
        0x510e527fade682d1,
        0x9b05688c2b3e6c1f,
        0x1f83d9abfb41bd6b,
        0x5be0cd19137e2179,
    ];
    /// Each round takes the message's words in the order of these hexadecimal digits.
    const ORDERS: [u64; 10] = [
        0x0123456789abcdef,
        0xea489fd61c02b753,
        0xb8c052fdae367194,
        0x7931dcbe265a40f8,
        0x905724afe1bc683d,
        0x2c6a0b834d75fe19,
        0xc51fed4a0763928b,
        0xdb7ec13950f4862a,
        0x6fe9b308c2d714a5,
        0xa2847615fb9e3cd0,
    ];
    let message = [b"SS58PRE", body].concat();
    let mut words = [0u64; 16];
    for (at, &byte) in message.iter().enumerate() {
        words[at / 8] |= (byte as u64) << (at % 8 * 8);
    }
    let first = START[0] ^ 0x0101_0040;
    let mut v = [START, START].concat();
    v[0] = first;
    v[12] ^= message.len() as u64;
    v[14] = !v[14];
    for order in ORDERS.iter().cycle().take(12) {
        for step in 0..16 {
            let (a, slant) = (step / 2 % 4, step / 8);
            let [b, c, d] = [1, 2, 3].map(|row| 4 * row + (a + row * slant) % 4);
            let word = words[(order >> (60 - 4 * step) & 15) as usize];
            let (wide, narrow) = [(32, 24), (16, 63)][step % 2];
            v[a] = v[a].wrapping_add(v[b]).wrapping_add(word);
            v[d] = (v[d] ^ v[a]).rotate_right(wide);
            v[c] = v[c].wrapping_add(v[d]);
            v[b] = (v[b] ^ v[c]).rotate_right(narrow);
        }
    }
    ((first ^ v[0] ^ v[8]) as u16).to_le_bytes()
}

/// A number's digits in another base, highest first. Leading zeros stay.
fn rebased(digits: &[u8], from: u32, to: u32) -> Vec<u8> {
    let mut lowest_first = Vec::new();
    for &digit in digits {
        let mut carried = digit as u32;
        for place in &mut lowest_first {
            carried += *place as u32 * from;
            (*place, carried) = ((carried % to) as u8, carried / to);
        }
        while carried > 0 {
            lowest_first.push((carried % to) as u8);
            carried /= to;
        }
    }
    lowest_first.extend(digits.iter().take_while(|&&digit| digit == 0));
    lowest_first.into_iter().rev().collect()
}

fn address_of(id: &[u8]) -> String {
    let mut bytes = [&[NETWORK], id].concat();
    bytes.extend(checksum(&bytes));
    rebased(&bytes, 256, 58)
        .iter()
        .map(|&digit| DIGITS[digit as usize] as char)
        .collect()
}

fn id_of(address: &str) -> Result<AccountId, &'static str> {
    let digit = |letter| {
        DIGITS
            .iter()
            .position(|&each| each == letter)
            .map(|at| at as u8)
    };
    let digits: Option<Vec<u8>> = address.bytes().take(64).map(digit).collect();
    let bytes = rebased(&digits.ok_or("BadBase58")?, 58, 256);
    // The number of a network takes one byte or two.
    let start = if bytes.first() < Some(&64) { 1 } else { 2 };
    if bytes.len() != start + 34 {
        return Err("BadLength");
    }
    let (body, sum) = bytes.split_at(start + 32);
    if sum != checksum(body) {
        return Err("InvalidChecksum");
    }
    AccountId::try_from(&body[start..]).map_err(|()| "BadLength")
}

impl serde::Serialize for AccountId {
    fn serialize<S: serde::Serializer>(&self, format: S) -> Result<S::Ok, S::Error> {
        format.serialize_str(&address_of(self.as_ref()))
    }
}

impl<'de> serde::Deserialize<'de> for AccountId {
    fn deserialize<D: serde::Deserializer<'de>>(format: D) -> Result<Self, D::Error> {
        id_of(&String::deserialize(format)?).map_err(D::Error::custom)
    }
}
