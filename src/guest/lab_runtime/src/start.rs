//! Gives the standard library the program's arguments, and moves to the program's folder. They come
//! as environment variables, `0`, `1` and so on and `folder`, which are gone by the time of `main`.

use std::env;
use std::ffi::{c_char, c_void, CString};
use std::os::unix::ffi::OsStringExt;

extern "C" {
    /// std's own, which src/toolchain/pack/arguments.ts makes reachable.
    fn init_wrapper(count: i32, arguments: *const *const u8, environment: *const *const u8);
    fn chdir(path: *const c_char) -> i32;
    fn getenv(name: *const c_char) -> *const c_char;
}

const NOT_IMPLEMENTED: i32 = 38;

static mut STARTED: bool = false;
static mut NAME_ALONE: [*const u8; 1] = [b"main\0".as_ptr()];

/// std calls this as each thread starts, to find a guard page that does not exist here.
#[no_mangle]
pub unsafe extern "C" fn pthread_getattr_np(_thread: u64, _attributes: *mut c_void) -> i32 {
    if !STARTED {
        STARTED = true;
        // Nothing can walk the stack here, whatever `RUST_BACKTRACE` says.
        std::panic::set_backtrace_style(std::panic::BacktraceStyle::Off);
        chdir(b"/workspace\0".as_ptr().cast());
        // Most programs have no arguments, and every step here is interpreted.
        if getenv(b"0\0".as_ptr().cast()).is_null() {
            init_wrapper(1, std::ptr::addr_of!(NAME_ALONE).cast(), std::ptr::null());
        } else {
            take_environment();
        }
    }
    NOT_IMPLEMENTED
}

fn take(name: &str) -> Option<std::ffi::OsString> {
    let value = env::var_os(name);
    env::remove_var(name);
    value
}

unsafe fn take_environment() {
    let arguments: Vec<*const u8> = (0..)
        .map_while(|position: usize| take(&position.to_string()))
        .map(|text| CString::from_vec_unchecked(text.into_vec()).into_raw() as *const u8)
        .collect();
    init_wrapper(
        arguments.len() as i32,
        arguments.leak().as_ptr(),
        std::ptr::null(),
    );
    if let Some(folder) = take("folder") {
        env::set_current_dir(folder).expect("the program's folder is missing");
    }
}
