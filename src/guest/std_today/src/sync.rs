pub use std::sync::*;

use std::cell::Cell;
use std::fmt::{self, Debug};
use std::ops::{Deref, DerefMut};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::time::Duration;

/// The old `Once` wakes only those who could run its closure, so any other waiter has to poll.
#[inline]
fn pause() {
    std::thread::sleep(Duration::from_millis(1));
}

core_today::__extend! {
    impl[] Once {
        #[inline]
        #[track_caller]
        pub fn wait(&self) {
            const POISONED: u32 = 1;
            // SAFETY: the page's `Once` is nothing but this number.
            let state = unsafe { &*std::ptr::from_ref(self).cast::<atomic::AtomicU32>() };
            while !self.is_completed() {
                let poisoned = state.load(atomic::Ordering::Acquire) == POISONED;
                assert!(!poisoned, "Once instance has previously been poisoned");
                pause();
            }
        }

        #[inline]
        pub fn wait_force(&self) {
            while !self.is_completed() {
                pause();
            }
        }
    }

    impl[T] OnceLock<T> {
        pub fn wait(&self) -> &T {
            loop {
                match self.get() {
                    Some(value) => return value,
                    None => pause(),
                }
            }
        }
    }
}

/// The old one keeps its state private, and so could not be given `get` and the others.
pub struct LazyLock<T, F = fn() -> T> {
    value: OnceLock<T>,
    make: Cell<Option<F>>,
}

// SAFETY: `make` is touched only inside `get_or_init`, by one thread at a time.
unsafe impl<T: Sync + Send, F: Send> Sync for LazyLock<T, F> {}
impl<T: RefUnwindSafe + UnwindSafe, F: UnwindSafe> RefUnwindSafe for LazyLock<T, F> {}

impl<T, F: FnOnce() -> T> LazyLock<T, F> {
    pub const fn new(f: F) -> LazyLock<T, F> {
        LazyLock {
            value: OnceLock::new(),
            make: Cell::new(Some(f)),
        }
    }

    pub fn force(this: &LazyLock<T, F>) -> &T {
        this.value.get_or_init(|| match this.make.take() {
            Some(make) => make(),
            None => panic!("LazyLock instance has previously been poisoned"),
        })
    }

    pub fn force_mut(this: &mut LazyLock<T, F>) -> &mut T {
        LazyLock::force(this);
        this.value.get_mut().unwrap()
    }
}

impl<T, F> LazyLock<T, F> {
    pub fn get(this: &LazyLock<T, F>) -> Option<&T> {
        this.value.get()
    }

    pub fn get_mut(this: &mut LazyLock<T, F>) -> Option<&mut T> {
        this.value.get_mut()
    }
}

impl<T, F: FnOnce() -> T> Deref for LazyLock<T, F> {
    type Target = T;

    fn deref(&self) -> &T {
        LazyLock::force(self)
    }
}

impl<T, F: FnOnce() -> T> DerefMut for LazyLock<T, F> {
    fn deref_mut(&mut self) -> &mut T {
        LazyLock::force_mut(self)
    }
}

impl<T: Default> Default for LazyLock<T> {
    fn default() -> LazyLock<T> {
        LazyLock::new(T::default)
    }
}

impl<T: Debug, F> Debug for LazyLock<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut tuple = f.debug_tuple("LazyLock");
        match self.value.get() {
            Some(value) => tuple.field(value).finish(),
            None => tuple.field(&format_args!("<uninit>")).finish(),
        }
    }
}
