//! Rust's default allocator. It is told each block's size again when that is freed, so blocks need
//! no header. Small ones come in classes, each with a list of the free; large ones are pages.

use crate::bytes::{memcpy, memset};
use crate::host::{host_end, End};
use crate::pages::{self, PAGE};

const STEP: usize = 16;
/// Up to here there is a class for every step, and above it four for each doubling.
const FINE: usize = 256;
const LARGEST_SMALL: usize = 16384;
const CLASSES: usize = 40;
/// Small blocks are cut from one stretch of this size after another.
const STRETCH: usize = 65536;

static mut FREE: [usize; CLASSES] = [0; CLASSES];
static mut UNCUT: usize = 0;
static mut UNCUT_END: usize = 0;

#[inline(always)]
fn is_small(size: usize, align: usize) -> bool {
    size <= LARGEST_SMALL && align <= STEP
}

/// The number of a size's class, and the size of that class.
#[inline(always)]
fn class_of(size: usize) -> (usize, usize) {
    let last = size - 1;
    if size <= FINE {
        return (last / STEP, (last | (STEP - 1)) + 1);
    }
    let shift = 61 - last.leading_zeros() as usize;
    let quarters = last >> shift;
    (shift * 4 + quarters - 12, (quarters + 1) << shift)
}

#[inline(always)]
unsafe fn list_of(class: usize) -> *mut usize {
    (std::ptr::addr_of_mut!(FREE) as usize + class * 8) as *mut usize
}

#[inline(never)]
unsafe fn cut(size: usize) -> usize {
    if UNCUT + size > UNCUT_END {
        let stretch = pages::take(STRETCH);
        if stretch == 0 {
            return 0;
        }
        UNCUT = stretch;
        UNCUT_END = stretch + STRETCH;
    }
    UNCUT += size;
    UNCUT - size
}

#[inline(never)]
unsafe fn take_large(size: usize, align: usize) -> usize {
    let (size, slack) = (pages::rounded(size), align.max(PAGE) - PAGE);
    let start = pages::take(size + slack);
    if start == 0 {
        return 0;
    }
    let aligned = (start + align - 1) & !(align - 1);
    pages::give_back(start, aligned - start);
    pages::give_back(aligned + size, slack - (aligned - start));
    aligned
}

#[no_mangle]
pub unsafe extern "C" fn __rdl_alloc(size: usize, align: usize) -> usize {
    if !is_small(size, align) {
        return take_large(size, align);
    }
    let (class, size) = class_of(size);
    let list = list_of(class);
    let block = *list;
    if block == 0 {
        return cut(size);
    }
    *list = *(block as *const usize);
    block
}

#[no_mangle]
pub unsafe extern "C" fn __rdl_dealloc(block: usize, size: usize, align: usize) {
    if !is_small(size, align) {
        return pages::give_back(block, pages::rounded(size));
    }
    let list = list_of(class_of(size).0);
    *(block as *mut usize) = *list;
    *list = block;
}

#[no_mangle]
unsafe extern "C" fn __rdl_alloc_zeroed(size: usize, align: usize) -> usize {
    let block = __rdl_alloc(size, align);
    if block != 0 {
        memset(block, 0, size);
    }
    block
}

unsafe fn resize_in_place(block: usize, old: usize, align: usize, new: usize) -> bool {
    match (is_small(old, align), is_small(new, align)) {
        (true, true) => class_of(old).0 == class_of(new).0,
        (false, false) => {
            let (old, new) = (pages::rounded(old), pages::rounded(new));
            if new > old {
                return pages::extend(block + old, new - old);
            }
            pages::give_back(block + new, old - new);
            true
        }
        _ => false,
    }
}

#[no_mangle]
unsafe extern "C" fn __rdl_realloc(block: usize, old: usize, align: usize, new: usize) -> usize {
    if resize_in_place(block, old, align, new) {
        return block;
    }
    let moved = __rdl_alloc(new, align);
    if moved != 0 {
        memcpy(moved, block, if old < new { old } else { new });
        __rdl_dealloc(block, old, align);
    }
    moved
}

/// What std calls when an allocation has failed that the program cannot do without.
#[no_mangle]
unsafe extern "C" fn __rg_oom(_size: usize, _align: usize) -> ! {
    host_end(End::OutOfMemory, 0)
}
