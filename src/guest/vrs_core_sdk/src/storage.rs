//! No function here is inlined, so that a limit met in one has the line of its call.
use crate::node::{self, ask, bytes};
use crate::CallResult;

type Entry = (Vec<u8>, Vec<u8>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Reverse,
}

impl Into<i32> for Direction {
    fn into(self) -> i32 {
        self as i32
    }
}

impl From<i32> for Direction {
    #[track_caller]
    fn from(number: i32) -> Self {
        [Self::Forward, Self::Reverse][number as usize]
    }
}

#[inline(never)]
pub fn put(key: impl AsRef<[u8]>, value: impl AsRef<[u8]>) -> CallResult<()> {
    compiled::put(key.as_ref(), value.as_ref())
}

#[inline(never)]
pub fn get(key: impl AsRef<[u8]>) -> CallResult<Option<Vec<u8>>> {
    compiled::get(key.as_ref())
}

#[inline(never)]
pub fn del(key: impl AsRef<[u8]>) -> CallResult<()> {
    compiled::del(key.as_ref())
}

#[inline(never)]
pub fn delete_range(start_key: impl AsRef<[u8]>, end_key: impl AsRef<[u8]>) -> CallResult<()> {
    compiled::delete_range(start_key.as_ref(), end_key.as_ref())
}

#[inline(never)]
pub fn search(key: impl AsRef<[u8]>, direction: Direction) -> CallResult<Option<Entry>> {
    compiled::search(key.as_ref(), direction as i32)
}

#[inline(never)]
#[track_caller]
pub fn get_range(
    start_key: impl AsRef<[u8]>,
    direction: Direction,
    limit: usize,
) -> CallResult<Vec<Entry>> {
    assert!(limit <= 1000);
    compiled::get_range(start_key.as_ref(), direction as i32, limit as u32)
}

/// Without generics, so that this is compiled once and not with every nucleus.
mod compiled {
    use super::*;

    pub fn put(key: &[u8], value: &[u8]) -> CallResult<()> {
        ask(&|reply, _| unsafe { node::storage_put(bytes(key), bytes(value), reply) })
    }

    pub fn get(key: &[u8]) -> CallResult<Option<Vec<u8>>> {
        ask(&|reply, offset| unsafe { node::storage_get(bytes(key), reply, offset) })
    }

    pub fn del(key: &[u8]) -> CallResult<()> {
        ask(&|reply, _| unsafe { node::storage_del(bytes(key), reply) })
    }

    pub fn delete_range(from: &[u8], to: &[u8]) -> CallResult<()> {
        ask(&|reply, _| unsafe { node::storage_del_range(bytes(from), bytes(to), reply) })
    }

    pub fn search(key: &[u8], way: i32) -> CallResult<Option<Entry>> {
        ask(&|reply, offset| unsafe { node::storage_get_prefix(bytes(key), way, reply, offset) })
    }

    pub fn get_range(key: &[u8], way: i32, limit: u32) -> CallResult<Vec<Entry>> {
        ask(&|reply, offset| unsafe {
            node::storage_get_range(bytes(key), way, limit, reply, offset)
        })
    }
}
