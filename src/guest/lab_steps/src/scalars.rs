//! Numbers, text, tuples, and std's small structs and enums.

use crate::value::{self, field, record, Shape};
use crate::{plan, wire};
use std::borrow::Cow;
use std::cmp::{Ordering, Reverse};
use std::num::Wrapping;
use std::ops::{Range, RangeInclusive};
use std::sync::atomic;

macro_rules! numbers {
    ($tag:ident as $wide:ty: $($number:ty)*) => {$(
        impl Shape for $number {
            #[inline(always)]
            fn describe(&self) {
                let wide = *self as $wide;
                unsafe {
                    wire::word(value::$tag);
                    wire::word(wide as u64);
                    wire::word((wide >> 64) as u64);
                }
            }
        }
    )*};
}

numbers!(UNSIGNED as u128: u8 u16 u32 u64 u128 usize);
numbers!(SIGNED as i128: i8 i16 i32 i64 i128 isize);

macro_rules! words {
    ($($scalar:ty: $tag:ident, |$it:ident| $bits:expr;)*) => {$(
        impl Shape for $scalar {
            #[inline(always)]
            fn describe(&self) {
                let $it = *self;
                unsafe {
                    wire::word(value::$tag);
                    wire::word($bits);
                }
            }
        }
    )*};
}

// In this library `to_bits` is several calls deep.
words! {
    bool: BOOL, |it| it as u64;
    char: CHAR, |it| it as u64;
    f32: FLOAT, |it| std::mem::transmute::<f64, u64>(it as f64);
    f64: FLOAT, |it| std::mem::transmute::<f64, u64>(it);
}

impl Shape for str {
    fn describe(&self) {
        unsafe {
            wire::word(value::TEXT);
            let most = plan::at(plan::MOST_TEXT) as usize;
            wire::bytes(self.as_ptr(), self.len(), most);
        }
    }
}

macro_rules! tuples {
    ($($count:literal: $($part:ident $index:tt)*;)*) => {$(
        impl<$($part),*> Shape for ($($part,)*) {
            fn describe(&self) {
                record("", $count);
                $(field($index, &self.$index);)*
            }
        }
    )*};
}

tuples! {
    0: ;
    1: A 0;
    2: A 0 B 1;
    3: A 0 B 1 C 2;
    4: A 0 B 1 C 2 D 3;
    5: A 0 B 1 C 2 D 3 E 4;
    6: A 0 B 1 C 2 D 3 E 4 F 5;
    7: A 0 B 1 C 2 D 3 E 4 F 5 G 6;
    8: A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7;
    9: A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8;
    10: A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9;
    11: A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10;
    12: A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11;
}

#[inline(always)]
pub fn wrapped<T: ?Sized>(name: &str, inner: &T) {
    record(name, 1);
    field(0, inner);
}

impl<T> Shape for Option<T> {
    fn describe(&self) {
        match self {
            Some(inner) => wrapped("Some", inner),
            None => record("None", 0),
        }
    }
}

impl<T, E> Shape for Result<T, E> {
    fn describe(&self) {
        match self {
            Ok(inner) => wrapped("Ok", inner),
            Err(error) => wrapped("Err", error),
        }
    }
}

impl<T: ?Sized + ToOwned> Shape for Cow<'_, T> {
    fn describe(&self) {
        match self {
            Cow::Borrowed(inner) => wrapped("Borrowed", inner),
            Cow::Owned(inner) => wrapped("Owned", inner),
        }
    }
}

impl<T> Shape for Reverse<T> {
    fn describe(&self) {
        wrapped("Reverse", &self.0);
    }
}

impl<T> Shape for Wrapping<T> {
    fn describe(&self) {
        wrapped("Wrapping", &self.0);
    }
}

impl Shape for Ordering {
    fn describe(&self) {
        record(["Less", "Equal", "Greater"][(*self as i8 + 1) as usize], 0);
    }
}

impl<T> Shape for Range<T> {
    fn describe(&self) {
        record("Range start end", 2);
        field(0, &self.start);
        field(1, &self.end);
    }
}

impl<T> Shape for RangeInclusive<T> {
    fn describe(&self) {
        record("RangeInclusive start end", 2);
        field(0, self.start());
        field(1, self.end());
    }
}

macro_rules! atomics {
    ($($atomic:ident)*) => {$(
        impl Shape for atomic::$atomic {
            fn describe(&self) {
                self.load(atomic::Ordering::Relaxed).describe();
            }
        }
    )*};
}

atomics!(AtomicBool AtomicU8 AtomicU32 AtomicU64 AtomicUsize AtomicI32 AtomicI64 AtomicIsize);
