//! The nucleus's end of the protocol in src/nucleus/source/frames.ts. It calls the C library
//! directly, because std's streams cost milliseconds when interpreted.
use std::mem::size_of;

/// Opens each frame, to tell it from whatever else the program writes to stdout.
const MARK: [u8; 8] = *b"\xff\xfeframe\xff";

#[repr(u32)]
pub enum Kind {
    Ready,
    Returned,
    BadArguments,
    Panicked,
    Print,
    Put,
    Del,
    DelRange,
    Get,
    Search,
    GetRange,
    SetTimer,
    Now,
    Http,
    Tss,
    NucleusId,
}

#[repr(C)]
struct Header {
    mark: [u8; 8],
    kind: Kind,
    number: u32,
    lengths: [u32; 2],
}

/// Each write is a message between threads of the host, so a frame that fits goes as one.
#[repr(C)]
struct Frame {
    header: Header,
    body: [u8; BODY],
}
const BODY: usize = 4096;

extern "C" {
    fn read(file: i32, into: *mut u8, len: usize) -> isize;
    fn write(file: i32, from: *const u8, len: usize) -> isize;
    fn exit(status: i32) -> !;
    fn abort() -> !;
}

unsafe fn write_raw(file: i32, mut from: *const u8, mut len: usize) {
    while len > 0 {
        let done = write(file, from, len);
        if done <= 0 {
            exit(0);
        }
        from = from.offset(done);
        len -= done as usize;
    }
}

unsafe fn read_raw(mut into: *mut u8, mut len: usize) {
    while len > 0 {
        let done = read(0, into, len);
        if done <= 0 {
            // The host has ended the call. The interpreter's report of an abort gives it the line.
            abort();
        }
        into = into.offset(done);
        len -= done as usize;
    }
}

pub(crate) fn write_all(file: i32, bytes: &[u8]) {
    // SAFETY: the pointer and the length are a slice's.
    unsafe { write_raw(file, bytes.as_ptr(), bytes.len()) }
}

pub fn send(kind: Kind, number: u32, first: &[u8], second: &[u8]) {
    static mut FRAME: Frame = Frame {
        header: Header {
            mark: MARK,
            kind: Kind::Ready,
            number: 0,
            lengths: [0; 2],
        },
        body: [0; BODY],
    };
    let (first_len, second_len) = (first.len(), second.len());
    // SAFETY: a nucleus has one thread, and the body is used only when both parts fit.
    unsafe {
        FRAME.header.kind = kind;
        FRAME.header.number = number;
        FRAME.header.lengths = [first_len as u32, second_len as u32];
        let start = std::ptr::addr_of!(FRAME).cast();
        if first_len + second_len > BODY {
            write_raw(1, start, size_of::<Header>());
            write_all(1, first);
            return write_all(1, second);
        }
        let body = std::ptr::addr_of_mut!(FRAME.body).cast::<u8>();
        body.copy_from_nonoverlapping(first.as_ptr(), first_len);
        body.add(first_len)
            .copy_from_nonoverlapping(second.as_ptr(), second_len);
        write_raw(1, start, size_of::<Header>() + first_len + second_len);
    }
}

pub(crate) fn receive() -> Vec<u8> {
    let mut len = 0u32;
    // SAFETY: each read fills exactly the memory that it is given.
    unsafe {
        read_raw((&mut len as *mut u32).cast(), 4);
        let mut bytes = Vec::with_capacity(len as usize);
        read_raw(bytes.as_mut_ptr(), len as usize);
        bytes.set_len(len as usize);
        bytes
    }
}

pub fn ask(kind: Kind, number: u32, first: &[u8], second: &[u8]) -> Vec<u8> {
    send(kind, number, first, second);
    receive()
}
