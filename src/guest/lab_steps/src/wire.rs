//! Messages to the page, which src/inspect/steps/trace-wire.ts reads. They travel in stdout among the
//! program's own output, which tells how much had been printed at each step.

use std::ptr::{copy_nonoverlapping, null_mut};

extern "C" {
    fn calloc(count: usize, size: usize) -> *mut u8;
    fn write(file: i32, bytes: *const u8, length: usize) -> isize;
}

/// Not UTF-8, so no `println!` can print it.
const MARK: u64 = u64::from_le_bytes(*b"\xff\0steps\xfe");
/// Several times what the limits on a step let it take.
const WORDS: usize = 1 << 17;
const HEADER: usize = 3;

pub const MIR: u64 = 0;
pub const WAITING: u64 = 1;
pub const STEP: u64 = 2;
pub const PANIC: u64 = 3;
pub const CUT: u64 = 4;

static mut BUFFER: *mut u64 = null_mut();
static mut NEXT: *mut u64 = null_mut();

/// Zeroed memory that does not come from the program's allocator.
pub unsafe fn reserve<T>(count: usize) -> *mut T {
    calloc(count, std::mem::size_of::<T>()).cast()
}

pub unsafe fn open() {
    BUFFER = reserve(WORDS);
}

#[inline(always)]
pub unsafe fn begin(kind: u64) {
    NEXT = BUFFER;
    word(MARK);
    word(0);
    word(kind);
}

#[inline(always)]
pub unsafe fn word(value: u64) {
    *NEXT = value;
    NEXT = NEXT.add(1);
}

/// The first `most` bytes of some text, after its whole length and the length that follows.
#[inline(always)]
pub unsafe fn bytes(start: *const u8, length: usize, most: usize) {
    let sent = if length < most { length } else { most };
    word(length as u64);
    word(sent as u64);
    copy_nonoverlapping(start, NEXT.cast(), sent);
    NEXT = NEXT.add((sent + 7) / 8);
}

#[inline(always)]
pub unsafe fn name(text: &str) {
    bytes(text.as_ptr(), text.len(), 1024);
}

pub unsafe fn send() {
    let start = BUFFER;
    let words = NEXT.offset_from(start) as usize;
    *start.add(1) = (words - HEADER) as u64;
    put(1, start.cast(), words * 8);
}

/// Shows where in stderr a step was taken.
pub unsafe fn mark_stderr() {
    put(2, b"\x01step\x02".as_ptr(), 6);
}

unsafe fn put(file: i32, mut start: *const u8, mut left: usize) {
    while left > 0 {
        let written = write(file, start, left);
        if written <= 0 {
            return;
        }
        start = start.add(written as usize);
        left -= written as usize;
    }
}
