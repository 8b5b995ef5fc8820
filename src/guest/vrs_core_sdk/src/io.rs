use crate::codec::Encode;
use crate::node::{self, bytes};
use crate::NucleusId;

pub fn nucleus_id() -> NucleusId {
    let mut id = [0; 32];
    unsafe { node::get_nucleus_id(id.as_mut_ptr()) };
    id.into()
}

pub fn _print(text: String) {
    unsafe { node::stdout_print(bytes(&text.encode())) }
}

pub fn _eprint(text: String) {
    unsafe { node::stderr_print(bytes(&text.encode())) }
}

#[macro_export]
macro_rules! print {
    () => {};
    ($($format:tt)+) => { $crate::io::_print(::std::format!($($format)+)) };
}

#[macro_export]
macro_rules! eprint {
    () => {};
    ($($format:tt)+) => { $crate::io::_eprint(::std::format!($($format)+)) };
}

#[macro_export]
macro_rules! println {
    () => { $crate::println!("") };
    ($($format:tt)+) => { $crate::io::_print(::std::format!($($format)+) + "\n") };
}

#[macro_export]
macro_rules! eprintln {
    () => { $crate::eprintln!("") };
    ($($format:tt)+) => { $crate::io::_eprint(::std::format!($($format)+) + "\n") };
}
