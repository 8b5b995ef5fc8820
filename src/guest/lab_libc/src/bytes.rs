//! Copying, filling and comparing memory. Addresses are integers here, and words are read through a
//! packed struct, since the code generator would keep anything fancier on the stack.

use crate::host::{lab_memory_copy, lab_memory_fill};

#[repr(C, packed)]
struct Unaligned<T>(T);

macro_rules! at {
    ($type:ty, $address:expr) => {
        (*(($address) as *mut Unaligned<$type>)).0
    };
}

/// WebAssembly's own copy is a call into the engine, which a short one is not worth.
#[inline(always)]
unsafe fn copy(to: usize, from: usize, length: usize) {
    // Everything is read before anything is written, as the two may overlap.
    macro_rules! ends {
        ($type:ty, $($word:ident = $offset:expr),*) => {{
            $(let $word = at!($type, from + $offset);)*
            $(at!($type, to + $offset) = $word;)*
        }};
    }
    if length > 64 {
        lab_memory_copy(to as *mut u8, from as *const u8, length)
    } else if length > 32 {
        let end = length - 32;
        ends! {u64, a = 0, b = 8, c = 16, d = 24, e = end, f = end + 8, g = end + 16, h = end + 24}
    } else if length > 16 {
        ends!(u64, a = 0, b = 8, c = length - 16, d = length - 8)
    } else if length >= 8 {
        ends!(u64, a = 0, b = length - 8)
    } else if length >= 4 {
        ends!(u32, a = 0, b = length - 4)
    } else if length > 0 {
        ends!(u8, a = 0, b = length / 2, c = length - 1)
    }
}

#[no_mangle]
pub unsafe extern "C" fn memcpy(to: usize, from: usize, length: usize) -> usize {
    copy(to, from, length);
    to
}

#[no_mangle]
unsafe extern "C" fn memmove(to: usize, from: usize, length: usize) -> usize {
    copy(to, from, length);
    to
}

#[no_mangle]
pub unsafe extern "C" fn memset(to: usize, byte: i32, length: usize) -> usize {
    if length > 16 {
        lab_memory_fill(to as *mut u8, byte, length);
        return to;
    }
    let mut done = 0;
    while done < length {
        at!(u8, to + done) = byte as u8;
        done += 1;
    }
    to
}

#[inline(always)]
unsafe fn compare(first: usize, second: usize, length: usize) -> i32 {
    let mut same = 0;
    while same + 8 <= length && at!(u64, first + same) == at!(u64, second + same) {
        same += 8;
    }
    while same < length {
        let difference = at!(u8, first + same) as i32 - at!(u8, second + same) as i32;
        if difference != 0 {
            return difference;
        }
        same += 1;
    }
    0
}

#[no_mangle]
unsafe extern "C" fn memcmp(first: usize, second: usize, length: usize) -> i32 {
    compare(first, second, length)
}

#[no_mangle]
unsafe extern "C" fn bcmp(first: usize, second: usize, length: usize) -> i32 {
    compare(first, second, length)
}

#[no_mangle]
unsafe extern "C" fn memchr(start: usize, byte: i32, length: usize) -> usize {
    let mut passed = 0;
    while passed < length {
        if at!(u8, start + passed) == byte as u8 {
            return start + passed;
        }
        passed += 1;
    }
    0
}

#[no_mangle]
unsafe extern "C" fn memrchr(start: usize, byte: i32, mut length: usize) -> usize {
    while length > 0 {
        length -= 1;
        if at!(u8, start + length) == byte as u8 {
            return start + length;
        }
    }
    0
}

#[no_mangle]
unsafe extern "C" fn strlen(start: usize) -> usize {
    memchr(start, 0, usize::MAX) - start
}
