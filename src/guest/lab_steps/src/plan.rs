//! What may be read, and when. The compiler that is running this program has dumped its MIR. That
//! is sent to the page, which answers on stdin with the table of src/inspect/steps/read-plan.ts.

use crate::wire;

extern "C" {
    fn opendir(path: *const u8) -> *mut u8;
    fn readdir64(folder: *mut u8) -> *const u8;
    fn closedir(folder: *mut u8) -> i32;
    fn open64(path: *const u8, flags: i32, ...) -> i32;
    fn read(file: i32, bytes: *mut u8, length: usize) -> isize;
    fn close(file: i32) -> i32;
    fn strlen(text: *const u8) -> usize;
}

const FOLDER: &[u8] = b"/tmp/steps/\0";
/// Where the name is in a `dirent64`.
const NAME_OFFSET: usize = 19;
const CHUNK: usize = 1 << 16;

pub const MOST_STEPS: usize = 1;
pub const MOST_VALUES: usize = 2;
pub const MOST_ELEMENTS: usize = 3;
pub const MOST_TEXT: usize = 4;
pub const MOST_DEPTH: usize = 5;
pub const MOST_FRAMES: usize = 6;
pub const FLUSHES: usize = 7;
pub const MARKS_STDERR: usize = 8;
pub const WARY: usize = 9;
pub const SITES: usize = 10;
pub const VARIABLES: usize = 11;

static mut TABLE: *mut u64 = std::ptr::null_mut();

#[inline(always)]
pub unsafe fn at(index: usize) -> u64 {
    *TABLE.add(index)
}

pub unsafe fn load() {
    let scratch = wire::reserve::<u8>(CHUNK);
    let folder = opendir(FOLDER.as_ptr());
    while !folder.is_null() {
        let entry = readdir64(folder);
        if entry.is_null() {
            closedir(folder);
            break;
        }
        send_file(entry.add(NAME_OFFSET), scratch);
    }
    wire::begin(wire::WAITING);
    wire::send();
    // The first word is the table's length. What follows the table is the program's own input.
    read_input(scratch, 8);
    let words = scratch.cast::<usize>().read_unaligned();
    TABLE = wire::reserve(words);
    read_input(TABLE.add(1).cast(), (words - 1) * 8);
}

unsafe fn send_file(name: *const u8, scratch: *mut u8) {
    scratch.copy_from(FOLDER.as_ptr(), FOLDER.len());
    let end = scratch.add(FOLDER.len() - 1);
    end.copy_from(name, strlen(name) + 1);
    let file = open64(scratch, 0);
    loop {
        let length = read(file, scratch, CHUNK);
        if length <= 0 {
            break;
        }
        wire::begin(wire::MIR);
        wire::bytes(scratch, length as usize, CHUNK);
        wire::send();
    }
    close(file);
}

unsafe fn read_input(mut into: *mut u8, mut left: usize) {
    while left > 0 {
        let length = read(0, into, left);
        assert!(length > 0, "the tracer's table is cut short");
        into = into.add(length as usize);
        left -= length as usize;
    }
}
