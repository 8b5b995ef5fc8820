//! References, smart pointers and cells.

use crate::scalars::wrapped;
use crate::value::{self, field, record, Shape, FOLLOWS};
use crate::wire;
use std::any::type_name;
use std::cell::{Cell, OnceCell, Ref, RefCell, RefMut};
use std::mem::{size_of, size_of_val_raw};
use std::ptr::{addr_of, addr_of_mut, NonNull};
use std::{rc, sync};

pub const OWNS: u64 = 0;
pub const BORROWS: u64 = 1;
const SHARES: u64 = 2;
const WEAK: u64 = 3;
const RAW: u64 = 4;

/// Begins a pointer. With `followed`, the caller goes on to describe what it points to.
#[inline(always)]
pub unsafe fn pointer<T: ?Sized>(
    kind: u64,
    address: usize,
    size: usize,
    length: usize,
    followed: bool,
) {
    wire::word(value::POINTER);
    wire::word(kind);
    wire::word(address as u64);
    wire::word(size as u64);
    wire::word(length as u64);
    wire::name(type_name::<T>());
    wire::word(followed as u64);
}

#[inline(always)]
pub unsafe fn point_to<T: ?Sized>(kind: u64, target: *const T, followed: bool) {
    let address = target as *const () as usize;
    // The length of a slice is the second word of a pointer to it.
    let length = match size_of::<*const T>() {
        16 => *addr_of!(target).cast::<usize>().add(1),
        _ => 0,
    };
    pointer::<T>(kind, address, size_of_val_raw(target), length, followed);
    if followed {
        value::value(target);
    }
}

/// A reference that is not used again may dangle, so it is read as a raw pointer.
impl<T: ?Sized> Shape for &T {
    fn describe(&self) {
        unsafe { point_to(BORROWS, *(self as *const Self).cast::<*const T>(), FOLLOWS) }
    }
}

impl<T: ?Sized> Shape for &mut T {
    fn describe(&self) {
        unsafe { point_to(BORROWS, *(self as *const Self).cast::<*const T>(), FOLLOWS) }
    }
}

impl<T: ?Sized> Shape for *const T {
    fn describe(&self) {
        unsafe { pointer::<T>(RAW, *self as *const () as usize, 0, 0, false) }
    }
}

impl<T: ?Sized> Shape for *mut T {
    fn describe(&self) {
        self.cast_const().describe();
    }
}

impl<T: ?Sized> Shape for NonNull<T> {
    fn describe(&self) {
        self.as_ptr().describe();
    }
}

impl<T: ?Sized> Shape for Box<T> {
    fn describe(&self) {
        unsafe { point_to::<T>(OWNS, &**self, true) }
    }
}

impl<P> Shape for std::pin::Pin<P> {
    fn describe(&self) {
        wrapped("Pin", unsafe { &*(self as *const Self).cast::<P>() });
    }
}

const MOST_SHARED: usize = 64;
static mut SHARED: [usize; MOST_SHARED] = [0; MOST_SHARED];
static mut SHARED_COUNT: usize = 0;

pub unsafe fn forget_shared() {
    SHARED_COUNT = 0;
}

/// A shared value is described once in a step, which also ends a cycle.
unsafe fn is_new(address: usize) -> bool {
    let seen: *mut usize = addr_of_mut!(SHARED).cast();
    let mut index = 0;
    while index < SHARED_COUNT {
        if *seen.add(index) == address {
            return false;
        }
        index += 1;
    }
    if index < MOST_SHARED {
        *seen.add(index) = address;
        SHARED_COUNT += 1;
    }
    true
}

macro_rules! counted {
    ($($module:ident::$strong:ident)*) => {$(
        impl<T: ?Sized> Shape for $module::$strong<T> {
            fn describe(&self) {
                unsafe {
                    let target: *const T = &**self;
                    let address = target as *const () as usize;
                    let followed = is_new(address);
                    pointer::<T>(SHARES, address, size_of_val_raw(target), 0, followed);
                    if followed {
                        value::unplaced();
                        record("Counts strong weak value", 3);
                        value::count(Self::strong_count(self));
                        value::count(Self::weak_count(self));
                        value::value(target);
                    }
                }
            }
        }

        impl<T: ?Sized> Shape for $module::Weak<T> {
            fn describe(&self) {
                let address = self.as_ptr() as *const () as usize;
                // 0 is for one that never had a value, and 1 for one whose value has been dropped.
                let address = match self.strong_count() {
                    0 => (address != usize::MAX) as usize,
                    _ => address,
                };
                unsafe { pointer::<T>(WEAK, address, 0, 0, false) }
            }
        }
    )*};
}

counted!(rc::Rc sync::Arc);

impl<T: ?Sized> Shape for Cell<T> {
    fn describe(&self) {
        wrapped("Cell", unsafe { &*self.as_ptr() });
    }
}

impl<T> Shape for OnceCell<T> {
    fn describe(&self) {
        match self.get() {
            Some(inner) => wrapped("OnceCell", inner),
            None => record("empty", 0),
        }
    }
}

unsafe fn guarded<T: ?Sized>(names: &str, state: &str, inner: *const T) {
    record(names, 2);
    value::unplaced();
    record(state, 0);
    field(1, &*inner);
}

impl<T: ?Sized> Shape for RefCell<T> {
    fn describe(&self) {
        let state = if self.try_borrow_mut().is_ok() {
            "none"
        } else if self.try_borrow().is_ok() {
            "shared"
        } else {
            "mutable"
        };
        unsafe { guarded("RefCell borrow value", state, self.as_ptr()) }
    }
}

/// `get_mut` takes no lock. Only one thread is ever traced, and it is here.
macro_rules! locks {
    ($($lock:ident)*) => {$(
        impl<T: ?Sized> Shape for sync::$lock<T> {
            #[allow(invalid_reference_casting)]
            fn describe(&self) {
                let inner = unsafe { (*(self as *const Self).cast_mut()).get_mut() };
                wrapped(stringify!($lock), inner.unwrap_or_else(sync::PoisonError::into_inner));
            }
        }
    )*};
}

locks!(Mutex RwLock);

/// A guard has a destructor, so what it borrows outlives it.
macro_rules! guards {
    ($($guard:ty),*) => {$(
        impl<T: ?Sized> Shape for $guard {
            fn describe(&self) {
                unsafe { point_to::<T>(BORROWS, &**self, FOLLOWS) }
            }
        }
    )*};
}

guards!(
    Ref<'_, T>,
    RefMut<'_, T>,
    sync::MutexGuard<'_, T>,
    sync::RwLockReadGuard<'_, T>,
    sync::RwLockWriteGuard<'_, T>
);
