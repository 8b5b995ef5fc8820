//! C's allocator, for a program that names `std::alloc::System`. A header holds the block's layout.

use crate::allocator::{__rdl_alloc, __rdl_dealloc};
use crate::bytes::{memcpy, memset};

const HEADER: usize = 16;

unsafe fn header_of(block: usize) -> *mut [usize; 2] {
    (block - HEADER) as *mut [usize; 2]
}

unsafe fn allocate(size: usize, align: usize) -> usize {
    let start = __rdl_alloc(size.min(isize::MAX as usize) + align, align);
    if start == 0 {
        return 0;
    }
    *header_of(start + align) = [size, align];
    start + align
}

#[no_mangle]
pub unsafe extern "C" fn malloc(size: usize) -> usize {
    allocate(size, HEADER)
}

#[no_mangle]
unsafe extern "C" fn posix_memalign(block: *mut usize, align: usize, size: usize) -> i32 {
    *block = allocate(size, align.max(HEADER));
    if *block == 0 {
        libc::ENOMEM
    } else {
        0
    }
}

#[no_mangle]
unsafe extern "C" fn calloc(count: usize, each: usize) -> usize {
    let size = count.saturating_mul(each);
    match malloc(size) {
        0 => 0,
        block => memset(block, 0, size),
    }
}

#[no_mangle]
unsafe extern "C" fn realloc(block: usize, size: usize) -> usize {
    let moved = malloc(size);
    if moved != 0 && block != 0 {
        memcpy(moved, block, size.min((*header_of(block))[0]));
        free(block);
    }
    moved
}

#[no_mangle]
unsafe extern "C" fn free(block: usize) {
    if block != 0 {
        let [size, align] = *header_of(block);
        __rdl_dealloc(block - align, size + align, align);
    }
}
