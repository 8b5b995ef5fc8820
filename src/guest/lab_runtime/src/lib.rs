//! Linked into every program. The standard library in the page was built for a machine, not for
//! the interpreter, so it expects a system unwinder and glibc's start-up. This stands in for them.
#![feature(rustc_private, panic_unwind, c_unwind, panic_backtrace_config)]

extern crate lab_errors;
extern crate unwind;

mod start;

extern "Rust" {
    fn miri_start_panic(payload: *mut u8) -> !;
}

#[no_mangle]
unsafe extern "C-unwind" fn _Unwind_RaiseException(
    exception: *mut unwind::_Unwind_Exception,
) -> unwind::_Unwind_Reason_Code {
    miri_start_panic(exception.cast())
}

/// Says that the signal is ignored, which spares std setting up a handler that would never run.
#[no_mangle]
unsafe extern "C" fn sigaction(_signal: i32, _new: *const u8, old_handler: *mut usize) -> i32 {
    const IGNORED: usize = 1;
    if old_handler as usize != 0 {
        *old_handler = IGNORED;
    }
    0
}

#[no_mangle]
extern "C" fn getpid() -> i32 {
    1000
}
