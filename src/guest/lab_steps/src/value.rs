//! Describes any value: its address and size, then a tag and what that tag needs.

use crate::{plan, wire};
use std::any::type_name;
use std::mem::size_of_val_raw;

pub const OPAQUE: u64 = 0;
pub const MOVED: u64 = 1;
pub const CUT: u64 = 2;
pub const UNSIGNED: u64 = 3;
pub const SIGNED: u64 = 4;
pub const FLOAT: u64 = 5;
pub const BOOL: u64 = 6;
pub const CHAR: u64 = 7;
pub const TEXT: u64 = 8;
pub const RECORD: u64 = 9;
pub const SEQUENCE: u64 = 10;
pub const MAP: u64 = 11;
pub const POINTER: u64 = 12;

/// A type whose insides can be shown. The learner's structs and enums are given an impl.
pub trait Shape {
    fn describe(&self);
}

pub trait Show {
    fn show(&self);
}

impl<T: ?Sized> Show for T {
    default fn show(&self) {
        unsafe {
            wire::word(OPAQUE);
            wire::name(type_name::<T>());
        }
    }
}

impl<T: ?Sized + Shape> Show for T {
    #[inline(always)]
    fn show(&self) {
        self.describe();
    }
}

static mut VALUES_LEFT: i64 = 0;
static mut DEPTH_LEFT: u64 = 0;
/// Whether the borrow checker has proved the references in this variable valid here.
pub static mut FOLLOWS: bool = false;
/// The moves that have taken a part of this variable, and where the plan lists its parts.
static mut HOLES: u64 = 0;
static mut PARTS: usize = 0;
/// The fields that lead here from the variable, one in each byte, counted from 1.
static mut PATH: u64 = 0;

pub unsafe fn begin() {
    VALUES_LEFT = plan::at(plan::MOST_VALUES) as i64;
    DEPTH_LEFT = plan::at(plan::MOST_DEPTH);
    crate::pointers::forget_shared();
}

#[inline(always)]
pub unsafe fn is_spent() -> bool {
    VALUES_LEFT <= 0
}

#[inline(always)]
pub unsafe fn avoid(holes: u64, parts: usize) {
    HOLES = holes;
    PARTS = parts;
}

pub unsafe fn variable<T>(place: *const (), follows: bool) {
    FOLLOWS = follows;
    wire::name(type_name::<T>());
    value(place as *const T);
}

#[inline(always)]
pub unsafe fn value<T: ?Sized>(place: *const T) {
    wire::word(place as *const () as u64);
    wire::word(size_of_val_raw(place) as u64);
    VALUES_LEFT -= 1;
    if VALUES_LEFT < 0 || DEPTH_LEFT == 0 {
        wire::word(CUT);
    } else {
        DEPTH_LEFT -= 1;
        (*place).show();
        DEPTH_LEFT += 1;
    }
}

/// Begins something that std keeps privately, such as a capacity. It has no address.
#[inline(always)]
pub unsafe fn unplaced() {
    wire::word(0);
    wire::word(0);
}

#[inline(always)]
pub unsafe fn count(number: usize) {
    unplaced();
    wire::word(UNSIGNED);
    wire::word(number as u64);
    wire::word(0);
}

/// `names` is the name of a struct or variant, and of each of the `fields` that follow.
#[inline(always)]
pub fn record(names: &str, fields: usize) {
    unsafe {
        wire::word(RECORD);
        wire::name(names);
        wire::word(fields as u64);
    }
}

pub fn field<T: ?Sized>(index: u64, place: &T) {
    unsafe {
        let (outer, holes) = (PATH, HOLES);
        if holes != 0 {
            PATH = outer << 8 | (index + 1);
            if is_hole() {
                wire::word(place as *const T as *const () as u64);
                wire::word(size_of_val_raw(place) as u64);
                wire::word(MOVED);
                PATH = outer;
                return;
            }
        }
        value(place);
        (PATH, HOLES) = (outer, holes);
    }
}

/// Whether this field has been moved. Where nothing inside it has been either, stops looking.
unsafe fn is_hole() -> bool {
    let (mut part, mut holds_one) = (PARTS, false);
    while plan::at(part) != 0 {
        if plan::at(part) & HOLES != 0 {
            let mut path = plan::at(part + 1);
            if path == PATH {
                return true;
            }
            while path != 0 && path != PATH {
                path >>= 8;
            }
            holds_one |= path != 0;
        }
        part += 2;
    }
    if !holds_one {
        HOLES = 0;
    }
    false
}

/// Begins a sequence or a map, and gives how many of its elements are to follow.
#[inline(always)]
pub unsafe fn elements(tag: u64, length: usize) -> usize {
    let most = if is_spent() {
        0
    } else {
        plan::at(plan::MOST_ELEMENTS) as usize
    };
    let shown = if length < most { length } else { most };
    wire::word(tag);
    wire::word(length as u64);
    wire::word(shown as u64);
    shown
}
