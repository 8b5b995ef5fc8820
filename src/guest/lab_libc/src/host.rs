//! What lies outside the crate. src/toolchain/compiled/imports.ts has the host's side.

use libc::c_char;

// Each of these is one WebAssembly instruction, which src/link/glue.ts writes.
extern "C" {
    pub fn lab_memory_copy(to: *mut u8, from: *const u8, length: usize);
    pub fn lab_memory_fill(to: *mut u8, byte: i32, length: usize);
    /// The number of pages before, or -1.
    pub fn lab_memory_grow(pages: usize) -> i32;
}

// Those that give a number give a negative `errno` when they fail.
extern "C" {
    pub fn host_end(how: End, status: i32) -> !;
    pub fn host_panicked();
    /// Gives the length of all the arguments, each ended by a zero, whether or not they fit.
    pub fn host_arguments(buffer: *mut u8, room: usize) -> i64;
    pub fn host_random(buffer: *mut u8, length: usize);
    pub fn host_nanoseconds(since_1970: i32) -> i64;
    pub fn host_sleep(nanoseconds: i64);

    pub fn host_open(path: *const c_char, flags: i32, from_folder: i32) -> i64;
    pub fn host_close(file: i32) -> i64;
    pub fn host_read(file: i32, buffer: *mut u8, length: usize) -> i64;
    pub fn host_write(file: i32, buffer: *const u8, length: usize) -> i64;
    pub fn host_seek(file: i32, offset: i64, from: i32) -> i64;
    pub fn host_resize(file: i32, length: i64) -> i64;
    /// Twice the size, plus one for a folder.
    pub fn host_describe(file: i32) -> i64;
    pub fn host_make_folder(path: *const c_char) -> i64;
    pub fn host_remove(path: *const c_char, folder: i32) -> i64;
    pub fn host_rename(from: *const c_char, to: *const c_char) -> i64;
    pub fn host_enter(path: *const c_char) -> i64;
    /// Writes the whole path of something that exists, ended by a zero.
    pub fn host_resolve(path: *const c_char, buffer: *mut c_char, room: usize) -> i64;
}

#[repr(i32)]
pub enum End {
    Exit,
    Abort,
    OutOfMemory,
    Deadlock,
    Backtrace,
}

static mut ERRNO: i32 = 0;

#[no_mangle]
unsafe extern "C" fn __errno_location() -> *mut i32 {
    std::ptr::addr_of_mut!(ERRNO)
}

/// An answer of the host's, as C gives one: -1, with the cause in `errno`.
pub unsafe fn checked(answer: i64) -> i64 {
    if answer >= 0 {
        return answer;
    }
    ERRNO = -answer as i32;
    -1
}

pub unsafe fn not_implemented() -> i64 {
    checked(-libc::ENOSYS as i64)
}
