//! Files and folders, which the host keeps.

use crate::host::*;
use libc::{c_char, dirent64, iovec, stat64 as Status};
use std::ptr::null_mut;

const LONGEST_PATH: usize = 4096;

/// C functions that are one call of the host.
macro_rules! forward {
    ($($name:ident($($parameter:ident: $type:ty),*) => $call:expr;)*) => {$(
        #[no_mangle]
        unsafe extern "C" fn $name($($parameter: $type),*) -> i64 {
            checked($call)
        }
    )*};
}

forward! {
    open64(path: *const c_char, flags: i32) => host_open(path, flags, libc::AT_FDCWD);
    close(file: i32) => host_close(file);
    read(file: i32, buffer: *mut u8, length: usize) => host_read(file, buffer, length);
    write(file: i32, buffer: *const u8, length: usize) => host_write(file, buffer, length);
    lseek64(file: i32, offset: i64, from: i32) => host_seek(file, offset, from);
    ftruncate64(file: i32, length: i64) => host_resize(file, length);
    fsync(file: i32) => host_describe(file).min(0);
    fdatasync(file: i32) => host_describe(file).min(0);
    mkdir(path: *const c_char) => host_make_folder(path);
    rmdir(path: *const c_char) => host_remove(path, 1);
    unlink(path: *const c_char) => host_remove(path, 0);
    rename(from: *const c_char, to: *const c_char) => host_rename(from, to);
    chdir(path: *const c_char) => host_enter(path);
}

/// Reading or writing less than all is allowed, so one of the parts is enough.
unsafe fn first_part(parts: *const iovec, count: i32) -> (*mut u8, usize) {
    let parts = std::slice::from_raw_parts(parts, count as usize);
    let part = parts.iter().find(|part| part.iov_len > 0);
    part.map_or((null_mut(), 0), |part| (part.iov_base.cast(), part.iov_len))
}

#[no_mangle]
unsafe extern "C" fn readv(file: i32, parts: *const iovec, count: i32) -> i64 {
    let (buffer, length) = first_part(parts, count);
    read(file, buffer, length)
}

#[no_mangle]
unsafe extern "C" fn writev(file: i32, parts: *const iovec, count: i32) -> i64 {
    let (buffer, length) = first_part(parts, count);
    write(file, buffer, length)
}

#[no_mangle]
unsafe extern "C" fn isatty(_file: i32) -> i32 {
    checked(-libc::ENOTTY as i64);
    0
}

#[no_mangle]
unsafe extern "C" fn fstat64(file: i32, status: *mut Status) -> i64 {
    let described = checked(host_describe(file));
    status.write_bytes(0, 1);
    (*status).st_size = described / 2;
    (*status).st_mode = match described % 2 {
        0 => libc::S_IFREG | 0o644,
        _ => libc::S_IFDIR | 0o755,
    };
    described.min(0)
}

#[no_mangle]
unsafe extern "C" fn stat64(path: *const c_char, status: *mut Status) -> i64 {
    fstatat64(libc::AT_FDCWD, path, status)
}

#[no_mangle]
unsafe extern "C" fn fstatat64(folder: i32, path: *const c_char, status: *mut Status) -> i64 {
    let file = checked(host_open(path, libc::O_RDONLY, folder)) as i32;
    if file >= 0 {
        fstat64(file, status);
        return close(file);
    }
    -1
}

#[no_mangle]
unsafe extern "C" fn lstat64(path: *const c_char, status: *mut Status) -> i64 {
    stat64(path, status)
}

#[no_mangle]
unsafe extern "C" fn getcwd(buffer: *mut c_char, room: usize) -> *mut c_char {
    match checked(host_resolve(b".\0".as_ptr().cast(), buffer, room)) {
        -1 => null_mut(),
        _ => buffer,
    }
}

#[no_mangle]
unsafe extern "C" fn realpath(path: *const c_char, _own_buffer: usize) -> *mut c_char {
    let mut whole = [0; LONGEST_PATH];
    match checked(host_resolve(path, whole.as_mut_ptr(), whole.len())) {
        -1 => null_mut(),
        length => {
            let copy = crate::malloc::malloc(length as usize) as *mut c_char;
            copy.copy_from(whole.as_ptr(), length as usize);
            copy
        }
    }
}

/// Each read of a folder gives one entry: its type, and its name ended by a zero.
struct Listing {
    file: i32,
    entry: dirent64,
}

#[no_mangle]
unsafe extern "C" fn opendir(path: *const c_char) -> Option<Box<Listing>> {
    let file = open64(path, libc::O_DIRECTORY) as i32;
    let entry = std::mem::zeroed();
    (file >= 0).then(|| Box::new(Listing { file, entry }))
}

#[no_mangle]
unsafe extern "C" fn readdir64(listing: *mut Listing) -> *mut dirent64 {
    let entry = std::ptr::addr_of_mut!((*listing).entry);
    let room = 1 + (*entry).d_name.len();
    match read(
        (*listing).file,
        std::ptr::addr_of_mut!((*entry).d_type),
        room,
    ) {
        1.. => entry,
        _ => null_mut(),
    }
}

#[no_mangle]
unsafe extern "C" fn closedir(listing: Box<Listing>) -> i64 {
    close(listing.file)
}

#[no_mangle]
extern "C" fn dirfd(listing: &Listing) -> i32 {
    listing.file
}
