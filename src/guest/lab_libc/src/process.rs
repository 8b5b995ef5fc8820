//! A program's start and its ends.

use crate::host::*;
use std::ptr::null;

extern "C" {
    /// rustc writes this around the program's own `main`.
    fn main(count: i32, arguments: *const *const u8) -> i32;
    /// std's, which glibc would call.
    fn init_wrapper(count: i32, arguments: *const *const u8, environment: *const *const u8);
}

#[no_mangle]
unsafe extern "C" fn run_program() {
    let text = vec![0; host_arguments(std::ptr::null_mut(), 0) as usize].leak();
    host_arguments(text.as_mut_ptr(), text.len());
    let arguments = text.split_inclusive(|&byte| byte == 0);
    let arguments = Vec::leak(arguments.map(<[u8]>::as_ptr).collect());
    init_wrapper(arguments.len() as i32, arguments.as_ptr(), null());
    std::panic::set_backtrace_style(std::panic::BacktraceStyle::Off);
    let status = main(arguments.len() as i32, arguments.as_ptr());
    crate::threads::drop_thread_locals();
    exit(status)
}

#[no_mangle]
unsafe extern "C" fn exit(status: i32) -> ! {
    host_end(End::Exit, status)
}

#[no_mangle]
unsafe extern "C" fn abort() -> ! {
    host_end(End::Abort, 0)
}

/// The message has been printed. Compiled code cannot unwind, so it ends as it would have after that.
#[no_mangle]
unsafe extern "C" fn __rust_start_panic() -> ! {
    host_panicked();
    std::process::exit(101)
}

/// Stands for all of std's code for backtraces, which is large and could find nothing.
#[no_mangle]
unsafe extern "C" fn lab_no_backtrace() -> ! {
    host_end(End::Backtrace, 0)
}

/// std's code for unwinding is still linked where it follows a call that never returns.
#[no_mangle]
unsafe extern "C" fn _Unwind_Resume() -> ! {
    abort()
}

#[no_mangle]
unsafe extern "C" fn __rust_panic_cleanup() -> ! {
    abort()
}

#[no_mangle]
extern "C" fn getpid() -> i32 {
    1000
}

#[no_mangle]
unsafe extern "C" fn getrandom(buffer: *mut u8, length: usize) -> usize {
    host_random(buffer, length);
    length
}
