//! Environment variables. A program starts with none.

use libc::c_char;
use std::ffi::{CStr, CString};
use std::ptr::{addr_of_mut, null, null_mut};

/// Each is `NAME=value`.
static mut VARIABLES: Vec<CString> = Vec::new();
static mut POINTERS: Vec<*const c_char> = Vec::new();

#[no_mangle]
static mut environ: *const *const c_char = null();

unsafe fn prefix_for(name: *const c_char) -> Vec<u8> {
    [CStr::from_ptr(name).to_bytes(), b"="].concat()
}

unsafe fn change(name: *const c_char, value: Option<&CStr>) -> i32 {
    let (variables, prefix) = (&mut *addr_of_mut!(VARIABLES), prefix_for(name));
    if prefix.len() == 1 || prefix[..prefix.len() - 1].contains(&b'=') {
        return crate::host::checked(-libc::EINVAL as i64) as i32;
    }
    variables.retain(|variable| !variable.as_bytes().starts_with(&prefix));
    if let Some(value) = value {
        let variable = [&prefix[..], value.to_bytes()].concat();
        variables.push(CString::from_vec_unchecked(variable));
    }
    let pointers = variables.iter().map(|variable| variable.as_ptr());
    POINTERS = pointers.chain([null()]).collect();
    environ = POINTERS.as_ptr();
    0
}

#[no_mangle]
unsafe extern "C" fn getenv(name: *const c_char) -> *const c_char {
    let name = CStr::from_ptr(name).to_bytes();
    for variable in &*addr_of_mut!(VARIABLES) {
        if let Some([b'=', ..]) = variable.as_bytes().strip_prefix(name) {
            return variable.as_ptr().add(name.len() + 1);
        }
    }
    null_mut()
}

#[no_mangle]
unsafe extern "C" fn setenv(name: *const c_char, value: *const c_char, _replace: i32) -> i32 {
    change(name, Some(CStr::from_ptr(value)))
}

#[no_mangle]
unsafe extern "C" fn unsetenv(name: *const c_char) -> i32 {
    change(name, None)
}
