//! Linked into every nucleus: how its exports take arguments and give results, and what its C
//! library finds in place of a system.
#![feature(panic_info_message)]

#[doc(hidden)]
pub mod notes;
#[doc(hidden)]
pub mod system;

use std::ptr::addr_of_mut;

/// The host reads a result after the call has returned, so it is kept until the next.
static mut RESULT: Vec<u8> = Vec::new();

/// A result as a node reads it: four bytes of length, then an `Option<Vec<u8>>` in SCALE.
#[doc(hidden)]
pub fn __respond(value: Vec<u8>) -> *const u8 {
    notes::flush_output();
    // SAFETY: a nucleus has one thread.
    let result = unsafe { &mut *addr_of_mut!(RESULT) };
    *result = Vec::with_capacity(9 + value.len());
    result.extend_from_slice(&[0, 0, 0, 0, 1]);
    // No memory here holds a value that needs the longest form of a compact number.
    let (mode, width) = match value.len() {
        0..=0x3f => (0, 1),
        0x40..=0x3fff => (1, 2),
        _ => (2, 4),
    };
    result.extend_from_slice(&(value.len() << 2 | mode).to_le_bytes()[..width]);
    result.extend_from_slice(&value);
    let length = result.len() as u32 - 4;
    result[..4].copy_from_slice(&length.to_le_bytes());
    result.as_ptr()
}

/// The result `None`, for arguments that do not decode.
#[doc(hidden)]
pub fn __refuse() -> *const u8 {
    notes::flush_output();
    b"\x01\0\0\0\0".as_ptr()
}

#[doc(hidden)]
pub fn __arguments(address: *const u8, length: usize) -> &'static [u8] {
    match length {
        0 => &[],
        // SAFETY: the host wrote them, to pages of its own.
        _ => unsafe { std::slice::from_raw_parts(address, length) },
    }
}
