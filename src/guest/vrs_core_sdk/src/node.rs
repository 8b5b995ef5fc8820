//! A node's functions. src/nucleus/wasm/thread-protocol.ts has the host's side.
use crate::codec::Decode;
use crate::error::RuntimeError;
use crate::{CallResult, BUFFER_LEN, NO_MORE_DATA};
use std::ptr::addr_of_mut;

/// An address and a length, which C passes as two arguments.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Bytes(*const u8, usize);

pub fn bytes(slice: &[u8]) -> Bytes {
    Bytes(slice.as_ptr(), slice.len())
}

type Reply = *mut u8;

extern "C" {
    pub fn storage_put(key: Bytes, value: Bytes, reply: Reply) -> i32;
    pub fn storage_del(key: Bytes, reply: Reply) -> i32;
    pub fn storage_del_range(from: Bytes, to: Bytes, reply: Reply) -> i32;
    pub fn storage_get(key: Bytes, reply: Reply, offset: u32) -> i32;
    pub fn storage_get_prefix(key: Bytes, direction: i32, reply: Reply, offset: u32) -> i32;
    pub fn storage_get_range(key: Bytes, way: i32, limit: u32, reply: Reply, offset: u32) -> i32;
    pub fn timer_set_delay(seconds: u32, handler: Bytes, arguments: Bytes) -> i32;
    pub fn now_timestamp() -> u64;
    pub fn http_request(request: Bytes, reply: Reply) -> i32;
    pub fn stdout_print(text: Bytes);
    pub fn stderr_print(text: Bytes);
    pub fn get_nucleus_id(reply: Reply);
    pub fn tss_get_public_key_host_fn(kind: u32, tweak: Bytes, reply: Reply) -> i32;
    pub fn tss_sign_host_fn(kind: u32, tweak: Bytes, message: Bytes, reply: Reply) -> i32;
}

/// Calls an import with a buffer and an offset until the whole of its reply has come.
pub fn ask<T: Decode>(import: &dyn Fn(Reply, u32) -> i32) -> CallResult<T> {
    static mut BUFFER: [u8; BUFFER_LEN] = [0; BUFFER_LEN];
    // SAFETY: a nucleus has one thread, and no import calls back into it.
    let buffer = unsafe { &mut *addr_of_mut!(BUFFER) };
    let mut long = Vec::new();
    while import(buffer.as_mut_ptr(), long.len() as u32) != NO_MORE_DATA {
        long.extend_from_slice(buffer);
    }
    if !long.is_empty() {
        long.extend_from_slice(buffer);
    }
    let mut reply: &[u8] = if long.is_empty() { buffer } else { &long };
    Decode::decode(&mut reply).unwrap_or(Err(RuntimeError::DecodeReturnValueError))
}
