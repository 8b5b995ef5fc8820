//! The words for an operating system's error, which both engines take from here: Linux's own.
#![no_std]

fn words(code: i32) -> &'static str {
    match code {
        1 => "Operation not permitted\0",
        2 => "No such file or directory\0",
        9 => "Bad file descriptor\0",
        13 => "Permission denied\0",
        17 => "File exists\0",
        20 => "Not a directory\0",
        21 => "Is a directory\0",
        22 => "Invalid argument\0",
        28 => "No space left on device\0",
        29 => "Illegal seek\0",
        32 => "Broken pipe\0",
        38 => "Function not implemented\0",
        39 => "Directory not empty\0",
        _ => "Unknown error\0",
    }
}

/// # Safety
/// `buffer` must have room for `length` bytes.
#[no_mangle]
pub unsafe extern "C" fn __xpg_strerror_r(code: i32, buffer: *mut u8, length: usize) -> i32 {
    let text = words(code);
    core::ptr::copy_nonoverlapping(text.as_ptr(), buffer, text.len().min(length));
    0
}
