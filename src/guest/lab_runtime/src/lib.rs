//! Linked into every program. The standard library in the page was built for a machine, not for
//! the interpreter, so it expects a system unwinder and glibc's start-up. This stands in for them.
#![feature(rustc_private, panic_unwind, c_unwind, panic_backtrace_config)]

extern crate lab_errors;
extern crate unwind;

mod start;

extern "Rust" {
    fn miri_start_panic(payload: *mut u8) -> !;
}

/// Set by a program in which a panic must run no destructor, as in a nucleus.
pub static mut INSTEAD_OF_UNWINDING: Option<fn() -> !> = None;

#[no_mangle]
unsafe extern "C-unwind" fn _Unwind_RaiseException(
    exception: *mut unwind::_Unwind_Exception,
) -> unwind::_Unwind_Reason_Code {
    if let Some(instead) = INSTEAD_OF_UNWINDING {
        instead()
    }
    miri_start_panic(exception.cast())
}

#[no_mangle]
extern "C" fn getpid() -> i32 {
    1000
}
