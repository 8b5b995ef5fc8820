//! What lab_libc asks of a program's host, answered as std answers for `wasm32-unknown-unknown`:
//! there is no clock, no file and no second thread.

use crate::notes::{tell, Kind};

const ENOSYS: i64 = 38;
pub const NO_SUCH_CALL: i64 = -ENOSYS;

extern "C" {
    fn lab_trap() -> !;
}

pub fn check_in() -> u64 {
    tell(Kind::CheckIn, 0, &[]).unwrap_or(i32::MAX as u64)
}

pub fn trap() -> ! {
    // SAFETY: it is the instruction `unreachable`.
    unsafe { lab_trap() }
}

/// `how` is lab_libc's `End`.
pub fn end(how: u32) -> ! {
    tell(Kind::End, how, &[]);
    trap()
}

pub fn write(address: *const u8, length: usize) -> usize {
    tell(Kind::Output, 0, crate::__arguments(address, length));
    length
}

/// Every node must come to the same result, so the seed of a `HashMap` is always the same.
pub fn fill(address: *mut u8, length: usize) {
    // SAFETY: lab_libc passes a buffer of that length.
    unsafe { address.write_bytes(0, length) }
}

pub fn clock() -> ! {
    panic!("a nucleus cannot read the system's clock: use `timer::now()`")
}

pub fn sleep() -> ! {
    panic!("a nucleus cannot sleep: use `set_timer!`")
}

pub fn thread() -> ! {
    panic!("a nucleus cannot start a thread")
}

/// Defines the symbols in the nucleus's own crate. In the library that all modules are linked with,
/// they would take the place of a program's imports.
#[doc(hidden)]
#[macro_export]
macro_rules! __system {
    () => {
        $crate::__system! {
            lab_watch() -> *const u32 = $crate::notes::watch();
            lab_check_in() -> u64 = $crate::system::check_in();
            host_panicked() -> () = $crate::system::trap();
            host_end(how: u32) -> () = $crate::system::end(how);
            host_write(_file: i32, at: *const u8, length: usize) -> usize =
                $crate::system::write(at, length);
            host_random(at: *mut u8, length: usize) -> () = $crate::system::fill(at, length);
            host_nanoseconds() -> () = $crate::system::clock();
            host_sleep() -> () = $crate::system::sleep();
            host_read() -> i64 = 0;
            dlsym() -> usize = 0;
        }
        $crate::__system! {
            $crate::system::NO_SUCH_CALL => host_open host_close host_seek host_resize
            host_describe host_make_folder host_remove host_rename host_enter host_resolve
        }
        $crate::__system! {
            $crate::system::thread() => pthread_attr_init pthread_attr_setstacksize pthread_create
            pthread_attr_getguardsize pthread_join pthread_detach pthread_setname_np
        }
    };
    ($($name:ident($($parameters:tt)*) -> $output:ty = $value:expr;)*) => {
        const _: () = {$(
            #[no_mangle]
            extern "C" fn $name($($parameters)*) -> $output {
                $value
            }
        )*};
    };
    ($value:expr => $($name:ident)*) => {
        $crate::__system! { $($name() -> i64 = $value;)* }
    };
}
