//! Bodies that the interpreter runs in place of three of the standard library's, to the same effect
//! in fewer steps. src/toolchain/pack/shortcuts.ts knows them by position: they come first in this
//! file, in this order.
#![feature(core_intrinsics, thread_local)]
#![allow(internal_features)]

/// For `<Stdout as Write>::write_fmt`, which is where `print!` ends up.
pub fn write_formatted(
    stdout: &mut std::io::Stdout,
    text: std::fmt::Arguments<'_>,
) -> std::io::Result<()> {
    std::io::Write::write_fmt(&mut lines::Lines::lock(stdout), text)
}

/// For `sys::init`, which sets up signal handlers. No signal is ever delivered here.
pub fn prepare_process(_argc: isize, _argv: *const *const u8, _sigpipe: u8) {}

/// For `guard::init`, whose result only one of those handlers reads.
pub fn find_stack_guard() -> Option<std::ops::Range<usize>> {
    extern "C" {
        fn pthread_getattr_np(thread: u64, attributes: *mut std::ffi::c_void) -> i32;
    }
    unsafe { pthread_getattr_np(0, std::ptr::null_mut()) };
    None
}

mod lines;
