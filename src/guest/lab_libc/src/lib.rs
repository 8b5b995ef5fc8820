//! The C library of compiled code: as much of it as std needs for one thread. A function that is
//! missing here fails the link, and the program is then interpreted.
#![feature(rustc_private, panic_backtrace_config)]

extern crate libc;

mod allocator;
mod bytes;
mod clock;
mod division;
mod environment;
mod files;
mod host;
mod malloc;
mod pages;
mod process;
mod threads;
