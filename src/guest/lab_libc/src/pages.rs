//! Large blocks, in whole pages. Free ones form a list in order of address, and neighbours merge.

use crate::host::lab_memory_grow;

pub const PAGE: usize = 4096;
const WASM_PAGE: usize = 65536;
/// Each growth of the memory is slow, and memory that is not touched costs nothing.
const LEAST_GROWTH: usize = 1 << 20;
const ALL_ADDRESSES: usize = 1 << 32;

/// Stands at the start of the free block that it describes.
struct Free {
    size: usize,
    next: *mut Free,
}

static mut LIST: Free = Free {
    size: 0,
    next: std::ptr::null_mut(),
};

pub fn rounded(size: usize) -> usize {
    (size + PAGE - 1) & !(PAGE - 1)
}

unsafe fn end_of(block: *mut Free) -> usize {
    block as usize + (*block).size
}

/// The last free block below `address`, or the head of the list.
unsafe fn before(address: usize) -> *mut Free {
    let mut block = std::ptr::addr_of_mut!(LIST);
    while !(*block).next.is_null() && ((*block).next as usize) < address {
        block = (*block).next;
    }
    block
}

unsafe fn merge_with_next(block: *mut Free) {
    let next = (*block).next;
    if (*block).size > 0 && end_of(block) == next as usize {
        (*block).size += (*next).size;
        (*block).next = (*next).next;
    }
}

pub unsafe fn give_back(address: usize, size: usize) {
    if size == 0 {
        return;
    }
    let (previous, block) = (before(address), address as *mut Free);
    (*block).size = size;
    (*block).next = (*previous).next;
    (*previous).next = block;
    merge_with_next(block);
    merge_with_next(previous);
}

/// Takes the first `size` bytes of the block after `previous`.
unsafe fn take_after(previous: *mut Free, size: usize) -> usize {
    let block = (*previous).next;
    let (left, next) = ((*block).size - size, (*block).next);
    (*previous).next = next;
    if left > 0 {
        let rest = (block as usize + size) as *mut Free;
        *rest = Free { size: left, next };
        (*previous).next = rest;
    }
    block as usize
}

/// The host may grow the memory too, so new pages need not follow the last ones.
unsafe fn grow(size: usize) -> bool {
    let pages = size.max(LEAST_GROWTH).div_ceil(WASM_PAGE);
    let first = lab_memory_grow(pages);
    if first >= 0 {
        give_back(first as usize * WASM_PAGE, pages * WASM_PAGE);
    }
    first >= 0
}

unsafe fn memory_end() -> usize {
    lab_memory_grow(0) as usize * WASM_PAGE
}

/// The address of `size` bytes, or 0.
pub unsafe fn take(size: usize) -> usize {
    loop {
        let mut previous = std::ptr::addr_of_mut!(LIST);
        while !(*previous).next.is_null() {
            if (*(*previous).next).size >= size {
                return take_after(previous, size);
            }
            previous = (*previous).next;
        }
        let at_end = end_of(previous) == memory_end();
        if size >= ALL_ADDRESSES || !grow(size - if at_end { (*previous).size } else { 0 }) {
            return 0;
        }
    }
}

/// Takes the `more` bytes that follow a block's `end`, if they can be had.
pub unsafe fn extend(end: usize, more: usize) -> bool {
    loop {
        let previous = before(end);
        let next = (*previous).next;
        let free = if next as usize == end {
            (*next).size
        } else {
            0
        };
        if free >= more {
            take_after(previous, more);
            return true;
        }
        if more >= ALL_ADDRESSES || end + free != memory_end() || !grow(more - free) {
            return false;
        }
    }
}
