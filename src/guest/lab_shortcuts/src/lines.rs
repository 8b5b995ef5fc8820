//! The common cases of writing to stdout: its lock is free, and a piece is part of a line or ends
//! one. They work on std's own lock and buffer, and leave every other case to std.
use std::io::{Result, Stdout, StdoutLock, Write};
use std::mem::transmute;
use std::ptr::addr_of_mut;

extern "C" {
    fn memrchr(bytes: *const u8, wanted: i32, len: usize) -> usize;
    fn write(file: i32, from: *const u8, len: usize) -> isize;
}

/// What a `Stdout` and a `StdoutLock` both point to, as the pinned standard library lays it out.
#[repr(C)]
struct Shared {
    owner: usize,
    borrows: isize,
    capacity: usize,
    bytes: *mut u8,
    len: usize,
    _panicked: usize,
    futex: u32,
    times_locked: u32,
}

/// The number by which std's lock knows this thread, once std has locked it here.
#[thread_local]
static mut THIS_THREAD: usize = 0;

pub(crate) struct Lines(StdoutLock<'static>);

impl Lines {
    #[inline(always)]
    pub fn lock(stdout: &Stdout) -> Self {
        // SAFETY: the fields are touched only by the thread that holds the futex.
        unsafe {
            let shared = *(stdout as *const Stdout as *const *mut Shared);
            let futex = addr_of_mut!((*shared).futex);
            if THIS_THREAD != 0 && core::intrinsics::atomic_cxchg_acquire_relaxed(futex, 0, 1).1 {
                (*shared).owner = THIS_THREAD;
                (*shared).times_locked = 1;
                return Self(transmute(shared));
            }
            let lock = stdout.lock();
            THIS_THREAD = (*shared).owner;
            Self(lock)
        }
    }
}

impl Write for Lines {
    fn write_all(&mut self, piece: &[u8]) -> Result<()> {
        // SAFETY: the lock is held, and the buffer changes only if it is not borrowed and has room.
        unsafe {
            let shared = *(self as *mut Self as *mut *mut Shared);
            let (from, count) = (piece.as_ptr(), piece.len());
            let len = (*shared).len + count;
            let ends_line = matches!(piece, [.., b'\n']);
            // An empty piece may point nowhere, which the interpreter's `memrchr` refuses.
            if count == 0
                || (*shared).borrows != 0
                || len >= (*shared).capacity
                || (!ends_line && memrchr(from, b'\n' as i32, count) != 0)
            {
                return self.0.write_all(piece);
            }
            let bytes = (*shared).bytes;
            from.copy_to_nonoverlapping(bytes.add((*shared).len), count);
            (*shared).len = len;
            if !ends_line {
                return Ok(());
            }
            let written = write(1, bytes, len);
            if written == len as isize {
                (*shared).len = 0;
                return Ok(());
            }
            if written > 0 {
                (*shared).len -= written as usize;
                bytes.offset(written).copy_to(bytes, (*shared).len);
            }
        }
        self.0.flush()
    }

    fn write(&mut self, piece: &[u8]) -> Result<usize> {
        self.0.write(piece)
    }

    fn flush(&mut self) -> Result<()> {
        self.0.flush()
    }
}
